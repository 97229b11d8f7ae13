//! HDU 1506's generator and brute force.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_BARS: usize = 100_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    // The judge does not bound the number of cases.
    for _ in 0..g.cases(30, 500_000) {
        let n = g.len(1..=MAX_BARS);
        input.line([n].into_iter().chain(g.array(n, 0..=1_000_000_000)));
    }
    input.line([0]);
}

/// Tries every run of bars.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    while let n @ 1.. = input.read::<usize>() {
        let heights: Vec<u64> = input.vec(n);
        let mut best = 0;
        for first in 0..n {
            let mut lowest = u64::MAX;
            for (width, &height) in (1..).zip(&heights[first..]) {
                lowest = lowest.min(height);
                best = best.max(lowest * width);
            }
        }
        answer.line([best]);
    }
}

fn main() {
    Kit::new(MAX_BARS, generate, brute_force).shapes(shapes::ARRAYS).shapes(shapes::CASES).run();
}
