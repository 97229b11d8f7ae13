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
    for (span, &height) in tree.spans().zip(&heights) {
        // The window at x is x..x + k. It has `slope * x + width` of the span's bars.
        let (start, end, k) = (span.start as i64, span.end as i64, k as i64);
        let (full, leaving) = (start.min(end - k), start.max(end - k) + 1);
        for (slope, width, from, to) in [
            (1, k - start, start - k + 1, full),
            (0, k.min(end - start), full, leaving),
            (-1, end, leaving, end),
        ] {
            let height = i64::from(height);
            let line = Line { slope: slope * height, intercept: width * height };
            let window = |x: i64| x.clamp(0, windows as i64) as usize;
            areas.add(line, window(from)..window(to));
        }
    }
    io.row((0..windows).map(|x| areas.highest(x)));
}
