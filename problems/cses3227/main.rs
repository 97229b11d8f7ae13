//! CSES 3227. In a window, a node of the min-tree offers its height times the part of its span that
//! lies inside. As the window slides, that rises, stays level and falls: three pieces of lines.

use std::ops::Range;

use cartesian::CartesianTree;
use judge_io::Count;
use proconio::input;

#[derive(Clone, Copy, Default)]
struct Line {
    slope: i64,
    intercept: i64,
}

impl Line {
    fn at(self, x: usize) -> i64 {
        self.slope * x as i64 + self.intercept
    }
}

/// A Li Chao tree: the highest line at x is among those on the way from the leaf of x to the root.
struct Envelope {
    leaves: usize,
    lines: Vec<Line>,
}

impl Envelope {
    fn new(len: usize) -> Self {
        let leaves = len.next_power_of_two();
        Self { leaves, lines: vec![Line::default(); 2 * leaves] }
    }

    /// Cuts `xs` into the ranges of whole nodes, each as wide as its start allows.
    fn add(&mut self, line: Line, mut xs: Range<usize>) {
        while xs.start < xs.end {
            let mut width = 1 << (xs.start | self.leaves).trailing_zeros();
            while width > xs.len() {
                width /= 2;
            }
            self.sink(line, xs.start, width);
            xs.start += width;
        }
    }

    /// A node keeps the line that is higher at its middle. The other can win on one side at most.
    fn sink(&mut self, mut line: Line, mut start: usize, mut width: usize) {
        loop {
            let kept = &mut self.lines[(self.leaves + start) >> width.trailing_zeros()];
            let (middle, last) = (start + width / 2, start + width - 1);
            if line.at(middle) > kept.at(middle) {
                std::mem::swap(kept, &mut line);
            }
            if line.at(last) > kept.at(last) {
                start = middle;
            } else if line.at(start) <= kept.at(start) {
                return;
            }
            width /= 2;
        }
    }

    fn highest(&self, x: usize) -> i64 {
        let levels = 0..=self.leaves.trailing_zeros();
        levels.map(|level| self.lines[(self.leaves + x) >> level].at(x)).fold(0, i64::max)
    }
}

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
