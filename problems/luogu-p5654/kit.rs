//! Luogu P5654's generator and brute force.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX: usize = 500_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let (n, queries) = (g.len(1..=MAX), g.len_up_to(1..=MAX));
    input.line([n, queries]);
    input.line(g.permutation(n));
    input.line((0..n).map(|_| g.value(-1_000_000_000..=1_000_000_000)));
    for _ in 0..queries {
        let range = g.range(n);
        input.line([range.start + 1, range.end]);
    }
}

/// The statement's own recursion, on pairs of a value and a weight.
fn worth(items: &[(usize, i64)]) -> i64 {
    match (0..items.len()).max_by_key(|&at| items[at].0) {
        Some(top) => items[top].1 + worth(&items[..top]).max(worth(&items[top + 1..])),
        None => 0,
    }
}

fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let (n, queries): (usize, usize) = (input.read(), input.read());
    let items: Vec<(usize, i64)> = input.vec(n).into_iter().zip(input.vec(n)).collect();
    for _ in 0..queries {
        answer.line([worth(&items[input.read::<usize>() - 1..input.read()])]);
    }
}

fn main() {
    Kit::new(MAX, generate, brute_force)
        .shapes(shapes::PERMUTATIONS)
        .shapes(shapes::RANGES)
        .shapes(&["mountain+long-ranges"])
        .run();
}
