//! HDU 6044's generator and brute force.

use ac_library::ModInt1000000007 as Mint;
use casegen::{shapes, Gen, Kit, Reader, Writer};
use itertools::Itertools;

const MAX_VALUES: usize = 1_000_000;

/// The widest range around each value that has it as its minimum: from 1, and inclusive.
fn widest_ranges(values: &[usize]) -> Vec<(usize, usize)> {
    let mut ranges = vec![(1, values.len()); values.len()];
    let mut open: Vec<usize> = Vec::new();
    for (i, &value) in values.iter().enumerate() {
        let kept = open.partition_point(|&earlier| values[earlier] < value);
        open.drain(kept..).for_each(|earlier| ranges[earlier].1 = i);
        ranges[i].0 = open.last().map_or(1, |earlier| earlier + 2);
        open.push(i);
    }
    ranges
}

/// The ranges of a permutation. `one-redrawn` replaces one, which seldom leaves a permutation.
fn generate(g: &mut Gen, input: &mut Writer) {
    for _ in 0..g.cases(3, 600_000) {
        let n = g.len(1..=MAX_VALUES);
        let mut ranges = widest_ranges(&g.permutation(n));
        if g.is("one-redrawn") {
            let i = g.int(1..=n);
            ranges[i - 1] = (g.int(1..=i), g.int(i..=n));
        }
        input.line([n]);
        input.line(ranges.iter().map(|range| range.0));
        input.line(ranges.iter().map(|range| range.1));
    }
}

/// Counts the orders of the values after the first `skipped`. Short ones are all tried. In a longer
/// one the least goes where the range is the whole, and the rest are dealt to its two sides.
fn count(ranges: &[(usize, usize)], skipped: usize) -> Mint {
    let n = ranges.len();
    if n <= 6 {
        let shift = |(l, r)| (l + skipped, r + skipped);
        let fits =
            |values: &Vec<usize>| widest_ranges(values).into_iter().map(shift).eq(ranges.to_vec());
        return Mint::new((0..n).permutations(n).filter(fits).count());
    }
    let places = ranges.iter().positions(|&range| range == (skipped + 1, skipped + n));
    let with_least_at = |at: usize| {
        let deals: Mint = (1..=at).map(|i| Mint::new(n - i) / i).product();
        deals * count(&ranges[..at], skipped) * count(&ranges[at + 1..], skipped + at + 1)
    };
    places.map(with_least_at).sum()
}

fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let mut case = 0;
    while input.has_more() {
        let n: usize = input.read();
        let ranges = input.vec(n).into_iter().zip(input.vec(n)).collect_vec();
        case += 1;
        answer.line([format!("Case #{case}: {}", count(&ranges, 0))]);
    }
}

fn main() {
    Kit::new(MAX_VALUES, generate, brute_force)
        .shapes(&["one-redrawn", "many-tiny-cases+one-redrawn"])
        .shapes(shapes::PERMUTATIONS)
        .shapes(shapes::CASES)
        .run();
}
