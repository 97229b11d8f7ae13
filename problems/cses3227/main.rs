//! CSES 3227. In a window, a node of the min-tree offers its height times the part of its span that
//! lies inside. As the window slides, that rises, stays level and falls: three pieces of lines.

mod li_chao;

use std::ops::Range;

use cartesian::CartesianTree;
use judge_io::Count;
use li_chao::{Envelope, Line};
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, k: Count }
    io.ensure((1..=n).contains(&k), "k is not between 1 and n");
    let heights: Vec<u32> = io.ints(n);

    let windows = n - k + 1;
    let mut areas = Envelope::new(windows);
    let tree = CartesianTree::min(&heights);
    let window = |x: i64| x.clamp(0, windows as i64) as usize;
    let k = k as i64;
    for (span, &height) in tree.spans().zip(&heights) {
        let height = i64::from(height);
        // For x in `xs`, the window x..x + k has `slope * x + bars` of the span's bars.
        let mut offer = |xs: Range<i64>, slope: i64, bars: i64| {
            let line = Line { slope: slope * height, intercept: bars * height };
            areas.add(line, window(xs.start)..window(xs.end));
        };
        let (start, end) = (span.start as i64, span.end as i64);
        let level = start.min(end - k)..start.max(end - k) + 1;
        offer(start - k + 1..level.start, 1, k - start);
        offer(level.end..end, -1, end);
        offer(level, 0, k.min(end - start));
    }
    io.row((0..windows).map(|x| areas.highest(x)));
}
