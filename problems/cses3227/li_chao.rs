//! The highest of many pieces of lines, at each whole x.

use std::ops::Range;

#[derive(Clone, Copy, Default)]
pub struct Line {
    pub slope: i64,
    pub intercept: i64,
}

impl Line {
    fn at(self, x: usize) -> i64 {
        self.slope * x as i64 + self.intercept
    }
}

/// A Li Chao tree: the highest line at x is among those on the way from the leaf of x to the root.
pub struct Envelope {
    leaves: usize,
    lines: Vec<Line>,
}

impl Envelope {
    pub fn new(len: usize) -> Self {
        let leaves = len.next_power_of_two();
        Self { leaves, lines: vec![Line::default(); 2 * leaves] }
    }

    /// Cuts `xs` into the ranges of whole nodes, each as wide as its start allows.
    pub fn add(&mut self, line: Line, mut xs: Range<usize>) {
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

    pub fn highest(&self, x: usize) -> i64 {
        let levels = 0..=self.leaves.trailing_zeros();
        levels.map(|level| self.lines[(self.leaves + x) >> level].at(x)).fold(0, i64::max)
    }
}
