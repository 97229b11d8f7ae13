//! CSES 2416. Each value is raised to its prefix maximum, and a range's prefix maxima are the left
//! spine of its max-tree.

use cartesian::{RangeCartesianTree, Side};
use judge_io::{range_from_one, Count};
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, queries: Count }
    let values: Vec<u64> = io.ints_in(n, 0..=1_000_000_000);
    let mut before = vec![0];
    values.iter().for_each(|value| before.push(before[before.len() - 1] + value));

    let trees = RangeCartesianTree::max(&values);
    let level = |position: usize, len: usize| values[position] * len as u64;
    let raised = trees.spine_sums(Side::Left, |node| level(node.position, node.stretch.len()));
    io.answer_each(queries, |[a, b]| {
        let range = range_from_one(a, b, n)?;
        let top = trees.root_position(range.clone());
        let total = raised.below_root(range.clone()) + level(top, range.end - top);
        Ok(total - (before[range.end] - before[range.start]))
    });
}
