//! POJ 2796. No value is negative, so the best range with a given minimum is its whole span.

use cartesian::CartesianTree;
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count }
    let values: Vec<u32> = io.ints(n);
    let mut sums = vec![0; n + 1];
    for (i, &value) in values.iter().enumerate() {
        sums[i + 1] = sums[i] + u64::from(value);
    }
    let tree = CartesianTree::min(&values);
    let candidates = tree.spans().zip(&values).map(|(span, &least)| {
        (u128::from(sums[span.end] - sums[span.start]) * u128::from(least), span)
    });
    let best = candidates.max_by_key(|candidate| candidate.0);
    let (score, span) = io.or_fail(best.ok_or("there must be at least one value"));
    writeln!(io, "{}", score);
    io.row([span.start + 1, span.end]);
}
