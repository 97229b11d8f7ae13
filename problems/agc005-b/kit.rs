//! AGC 005 B's generator and brute force.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_VALUES: usize = 200_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX_VALUES);
    input.line([n]);
    input.line(g.permutation(n));
}

/// Finds the minimum of every range.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let n: usize = input.read();
    let values: Vec<u64> = input.vec(n);
    let ranges = (1..=n).flat_map(|len| values.windows(len));
    answer.line([ranges.filter_map(|range| range.iter().min()).sum::<u64>()]);
}

fn main() {
    Kit::new(MAX_VALUES, generate, brute_force).shapes(shapes::PERMUTATIONS).run();
}
