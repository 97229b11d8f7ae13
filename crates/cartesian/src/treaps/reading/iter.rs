//! Iteration from both ends.

use std::iter::FusedIterator;
use std::ops::{Range, RangeBounds};

use super::{towards, Run};
use crate::base::resolve;
use crate::treaps::summaries::{LEFT, RIGHT};

/// Clones of a run's values.
pub struct RunIter<R> {
    positions: Range<usize>,
    /// For each end, the subtrees from the root down to the value that it gave last, with their starts.
    paths: [Vec<(R, usize)>; 2],
}

impl<R: Run> RunIter<R> {
    #[track_caller]
    pub(crate) fn new(run: R, range: impl RangeBounds<usize>) -> Self {
        let positions = resolve(range, run.len(), 0);
        Self { positions, paths: [vec![(run.clone(), 0)], vec![(run, 0)]] }
    }

    /// Climbs one end's path until it is above `position`, and goes down from there.
    fn read(&mut self, end: usize, position: usize) -> R::Value {
        let path = &mut self.paths[end];
        loop {
            let (run, start) = path.last().expect("the root holds every position");
            let within = position.wrapping_sub(*start);
            if within >= run.len() {
                path.pop();
            } else if let Some((child, offset)) = towards(run, within) {
                let start = start + offset;
                path.push((child, start));
            } else {
                return run.own_value(within);
            }
        }
    }
}

impl<R: Run> Iterator for RunIter<R> {
    type Item = R::Value;

    fn next(&mut self) -> Option<R::Value> {
        self.nth(0)
    }

    fn nth(&mut self, skipped: usize) -> Option<R::Value> {
        self.positions.nth(skipped).map(|position| self.read(LEFT, position))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.positions.size_hint()
    }

    fn count(self) -> usize {
        self.positions.len()
    }

    fn last(mut self) -> Option<R::Value> {
        self.next_back()
    }
}

impl<R: Run> DoubleEndedIterator for RunIter<R> {
    fn next_back(&mut self) -> Option<R::Value> {
        self.nth_back(0)
    }

    fn nth_back(&mut self, skipped: usize) -> Option<R::Value> {
        self.positions.nth_back(skipped).map(|position| self.read(RIGHT, position))
    }
}

impl<R: Run> ExactSizeIterator for RunIter<R> {}

impl<R: Run> FusedIterator for RunIter<R> {}
