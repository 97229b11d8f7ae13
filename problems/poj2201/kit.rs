//! POJ 2201's generator and brute force.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_PAIRS: usize = 50_000;

/// The shape is that of the priorities once the keys are sorted.
fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX_PAIRS);
    let mut keys = g.distinct(n, -30_000..=30_000);
    keys.sort_unstable();
    let mut pairs: Vec<_> = keys.into_iter().zip(g.distinct(n, -30_000..=30_000)).collect();
    (0..n).for_each(|i| pairs.swap(i, g.int(0..=i)));
    input.line([n]);
    pairs.into_iter().for_each(|(key, priority)| input.line([key, priority]));
}

/// Inserts the keys into a plain search tree, least priority first, which makes it a heap.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let n: usize = input.read();
    let pairs: Vec<(i32, i32)> = (0..n).map(|_| (input.read(), input.read())).collect();
    let mut nodes: Vec<usize> = (1..=n).collect();
    nodes.sort_by_key(|node| pairs[node - 1].1);
    // Each node's parent, left child and right child.
    let mut links = vec![[0; 3]; n + 1];
    for &node in &nodes[1..] {
        let side = |above: usize| if pairs[node - 1].0 < pairs[above - 1].0 { 1 } else { 2 };
        let mut above = nodes[0];
        while links[above][side(above)] != 0 {
            above = links[above][side(above)];
        }
        links[above][side(above)] = node;
        links[node][0] = above;
    }
    answer.line(["YES"]);
    links[1..].iter().for_each(|row| answer.line(row));
}

fn main() {
    Kit::new(MAX_PAIRS, generate, brute_force).shapes(shapes::PERMUTATIONS).run();
}
