//! HDU 6305's generator and brute force.

use std::cmp::Reverse;

use ac_library::ModInt1000000007 as Mint;
use casegen::{shapes, Gen, Kit, Reader, Writer};
use itertools::Itertools;

const MAX_VALUES: usize = 1_000_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let cases = g.cases(3, 600_000);
    input.line([cases]);
    for _ in 0..cases {
        let n = g.len(1..=MAX_VALUES);
        input.line([n]);
        input.line(g.array(n, 1..=n));
    }
}

fn leftmost_maximum(range: &[usize]) -> Option<usize> {
    range.iter().position_min_by_key(|&value| Reverse(value))
}

fn factorial(n: usize) -> Mint {
    (1..=n).map(Mint::new).product()
}

/// How many permutations have each range's maximum where `values` has it. Short ones are all tried.
/// In a longer one the greatest goes to its place, and the rest are dealt to its two sides.
fn similar_permutations(values: &[usize]) -> Mint {
    let n = values.len();
    if n <= 6 {
        let is_similar = |other: &Vec<usize>| {
            let mut ranges = (1..=n).flat_map(|len| values.windows(len).zip(other.windows(len)));
            ranges.all(|(ours, theirs)| leftmost_maximum(ours) == leftmost_maximum(theirs))
        };
        return Mint::new((0..n).permutations(n).filter(is_similar).count());
    }
    let top = leftmost_maximum(values).expect("there are values");
    let deals = factorial(n - 1) / factorial(top) / factorial(n - 1 - top);
    deals * similar_permutations(&values[..top]) * similar_permutations(&values[top + 1..])
}

/// All orders of the draws are equally likely, and the kth least draw averages k / (n + 1).
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    for _ in 0..input.read() {
        let n: usize = input.read();
        let mean_sum = Mint::new((1..=n).sum::<usize>()) / (n + 1);
        answer.line([mean_sum * similar_permutations(&input.vec(n)) / factorial(n)]);
    }
}

fn main() {
    Kit::new(MAX_VALUES, generate, brute_force).shapes(shapes::ARRAYS).shapes(shapes::CASES).run();
}
