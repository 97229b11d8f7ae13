//! ABC 282 Ex's generator and brute force.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_VALUES: usize = 200_000;

fn cost(a: &[u64], b: &[u64]) -> u64 {
    a.iter().min().expect("a range is not empty") + b.iter().sum::<u64>()
}

/// The limit is within 1 of some range's cost, where mistakes show. `small-a` keeps every minimum
/// within the limit, so that no search is skipped.
fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX_VALUES);
    let highest_a = if g.is("small-a") { 1_000_000_000 } else { 100_000_000_000_000 };
    let highest_b = if g.is("zero-one-b") { 1 } else { 1_000_000_000 };
    let a = g.array(n, 0..=highest_a);
    let b: Vec<u64> = (0..n).map(|_| g.value(0..=highest_b)).collect();
    let range = g.range(n);
    let limit = (cost(&a[range.clone()], &b[range]) + g.int(0..=2)).saturating_sub(1);
    input.line([n as u64, limit.min(300_000_000_000_000)]);
    input.line(a);
    input.line(b);
}

/// Tests every range.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let (n, limit): (usize, u64) = (input.read(), input.read());
    let (a, b) = (input.vec(n), input.vec(n));
    let ranges = (1..=n).flat_map(|len| a.windows(len).zip(b.windows(len)));
    answer.line([ranges.filter(|(a, b)| cost(a, b) <= limit).count()]);
}

fn main() {
    Kit::new(MAX_VALUES, generate, brute_force)
        .shapes(&["zero-one-b", "small-a+balanced-min", "small-a+balanced-min+short-ranges"])
        .shapes(shapes::ARRAYS)
        .run();
}
