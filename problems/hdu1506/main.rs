//! HDU 1506. A node is the lowest bar of its span, so its rectangle is its height times that width.

use std::ops::Range;

use cartesian::{CartesianTree, Min};
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    // It is kept from case to case, because there may be millions of tiny ones.
    let mut tree = CartesianTree::default();
    while io.has_more() {
        input! { from &mut io, n: Count }
        if n == 0 {
            break;
        }
        let heights: Vec<u32> = io.ints(n);
        tree.rebuild(&heights, Min);
        let area = |(span, &height): (Range<usize>, &u32)| span.len() as u64 * u64::from(height);
        io.line(tree.spans().zip(&heights).map(area).max().unwrap_or(0));
    }
}
