//! The generator and brute force of lc-dynamic-tree-vertex-add-subtree-sum.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX: usize = 200_000;
const TOP: usize = 1_000_000_000;

/// Each vertex's parent stays less than it, so any such move leaves a tree. The names hide that.
fn generate(g: &mut Gen, input: &mut Writer) {
    let (n, queries) = (g.len(1..=MAX), g.len_up_to(1..=MAX));
    input.line([n, queries]);
    input.line(g.array(n, 0..=TOP));
    let (mut parents, names) = (g.parents(n), g.permutation(n));
    let edge = |g: &mut Gen, child: usize, parent: usize| {
        let mut ends = vec![names[child] - 1, names[parent] - 1];
        ends.rotate_left(g.int(0..=1));
        ends
    };
    for child in g.permutation(n - 1) {
        input.line(edge(g, child, parents[child - 1]));
    }
    let reach = if g.is("path") || g.is("near-path") { 4 } else { n };
    for query in 0..queries {
        let only_moves = g.is("mostly-moves") && query % 16 != 7;
        let kind = if n == 1 { 1 } else { g.int(0..=if only_moves { 0 } else { 2 }) };
        let mut line = vec![kind];
        if kind == 1 {
            line.extend([g.int(0..=n - 1), g.value(0..=TOP)]);
        } else {
            let child = g.int(1..=n - 1);
            line.extend(edge(g, child, parents[child - 1]));
            if kind == 0 {
                parents[child - 1] = g.int(child.saturating_sub(reach)..=child - 1);
                line.extend(edge(g, child, parents[child - 1]));
            }
        }
        input.line(line);
    }
}

/// Searches a list of edges for each sum.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let (n, queries): (usize, usize) = (input.read(), input.read());
    let mut weights: Vec<usize> = input.vec(n);
    let mut edges: Vec<[usize; 2]> = (1..n).map(|_| [input.read(), input.read()]).collect();
    for _ in 0..queries {
        match (input.read::<u8>(), input.read::<usize>(), input.read::<usize>()) {
            (0, u, v) => {
                edges.retain(|&edge| edge != [u, v] && edge != [v, u]);
                edges.push([input.read(), input.read()]);
            }
            (1, vertex, amount) => weights[vertex] += amount,
            (_, v, parent) => {
                let (mut pending, mut total) = (vec![(v, parent)], 0);
                while let Some((vertex, from)) = pending.pop() {
                    total += weights[vertex];
                    let here = edges.iter().filter(|edge| edge.contains(&vertex));
                    let others = here.map(|[a, b]| a + b - vertex).filter(|&other| other != from);
                    pending.extend(others.map(|other| (other, vertex)));
                }
                answer.line([total]);
            }
        }
    }
}

fn main() {
    Kit::new(MAX, generate, brute_force)
        .shapes(shapes::TREES)
        .shapes(&["mostly-moves", "near-path+mostly-moves"])
        .run();
}
