//! HDU 1506. A node is the lowest bar of its span, so its rectangle is its height times that width.

use std::ops::Range;

use cartesian::CartesianTree;
use judge_io::Count;
use proconio::input;

fn largest_rectangle(heights: &[u32]) -> u64 {
    let tree = CartesianTree::min(heights);
    let area = |(span, &height): (Range<usize>, &u32)| span.len() as u64 * u64::from(height);
    tree.spans().zip(heights).map(area).max().unwrap_or(0)
}

fn main() {
    let mut io = judge_io::stdio();
    while io.has_more() {
        input! { from &mut io, n: Count }
        if n == 0 {
            break;
        }
        let heights = io.ints(n);
        io.line(largest_rectangle(&heights));
    }
}
