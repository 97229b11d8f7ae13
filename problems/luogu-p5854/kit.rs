//! Luogu P5854's generator and brute force.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_VALUES: usize = 10_000_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX_VALUES);
    input.line([n]);
    input.line(g.permutation(n));
}

/// A child is the least of the greater values that stand in a row beside its parent.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let n = input.read();
    let values: Vec<u32> = input.vec(n);
    let (mut left_sum, mut right_sum) = (0, 0);
    for node in 1..=n {
        let value = |other: &usize| values[other - 1];
        let is_greater = |other: &usize| value(other) > value(&node);
        let left = (1..node).rev().take_while(is_greater).min_by_key(value).unwrap_or(0);
        let right = (node + 1..=n).take_while(is_greater).min_by_key(value).unwrap_or(0);
        left_sum ^= node as u64 * (left as u64 + 1);
        right_sum ^= node as u64 * (right as u64 + 1);
    }
    answer.line([left_sum, right_sum]);
}

fn main() {
    Kit::new(MAX_VALUES, generate, brute_force).shapes(shapes::PERMUTATIONS).run();
}
