//! Codeforces 1117G's generator and brute force.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX: usize = 1_000_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let (n, queries) = (g.len(1..=MAX), g.len_up_to(1..=MAX));
    input.line([n, queries]);
    input.line(g.permutation(n));
    let ranges: Vec<_> = (0..queries).map(|_| g.range(n)).collect();
    input.line(ranges.iter().map(|range| range.start + 1));
    input.line(ranges.iter().map(|range| range.end));
}

/// The statement's own recursion.
fn total(values: &[usize]) -> usize {
    match (0..values.len()).max_by_key(|&at| values[at]) {
        Some(top) => values.len() + total(&values[..top]) + total(&values[top + 1..]),
        None => 0,
    }
}

fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let (n, queries): (usize, usize) = (input.read(), input.read());
    let (values, firsts): (Vec<usize>, Vec<usize>) = (input.vec(n), input.vec(queries));
    answer.line(firsts.into_iter().map(|first| total(&values[first - 1..input.read()])));
}

fn main() {
    Kit::new(MAX, generate, brute_force).shapes(shapes::PERMUTATIONS).shapes(shapes::RANGES).run();
}
