//! Codeforces 1117G. In a range's max-tree, each subtree is the whole, or has its root on a spine,
//! or hangs from a spine as it does in the full tree.

use std::ops::Range;

use cartesian::{RangeCartesianTree, Side, SpineNode};
use itertools::process_results;
use judge_io::{range_from_one, Count};
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, queries: Count }
    let trees = RangeCartesianTree::max(&io.permutation(n));
    let (firsts, lasts) = (io.ints::<u32>(queries), io.ints::<u32>(queries));

    let sizes = trees.tree().fold_all(0, |top, left, right| top.span.len() as i64 + left + right);
    let hanging = |node: &SpineNode| node.hanging.map_or(0, |top| sizes[top]);
    // A left spine node's subtree runs from the range's start to its own stretch's end.
    let left = trees.spine_sums(Side::Left, |node| hanging(&node) + node.stretch.end as i64);
    let right = trees.spine_sums(Side::Right, |node| hanging(&node) - node.stretch.start as i64);

    let total = |range: Range<usize>| {
        let count = |side| trees.spine_len(side, range.clone()) as i64 - 1;
        let on_left = left.below_root(range.clone()) - count(Side::Left) * range.start as i64;
        let on_right = right.below_root(range.clone()) + count(Side::Right) * range.end as i64;
        range.len() as i64 + on_left + on_right
    };

    let ranges =
        firsts.into_iter().zip(lasts).map(|(l, r)| range_from_one(l as usize, r as usize, n));
    let printed = process_results(ranges, |ranges| io.row(ranges.map(total)));
    io.or_fail(printed);
}
