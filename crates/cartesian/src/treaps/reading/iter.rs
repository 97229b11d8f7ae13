//! Iteration from both ends.

use std::iter::FusedIterator;
use std::ops::{Range, RangeBounds};

use super::stored::{DebtOf, Stored};
use super::view::View;
use crate::base::resolve;
use crate::treaps::summaries::{LEFT, RIGHT};

/// Clones of the values of a range. `D` is as in a [`View`].
pub struct Iter<S, D> {
    root: S,
    positions: Range<usize>,
    /// For each end, the subtrees from the root down to the value that it gave last.
    paths: [Vec<View<S, D>>; 2],
    is_sorted: bool,
}

impl<S: Stored> Iter<S, DebtOf<S>> {
    #[track_caller]
    pub(crate) fn new(root: S, range: impl RangeBounds<usize>) -> Self {
        let positions = resolve(range, root.len(), 0);
        Self { root, positions, paths: [Vec::new(), Vec::new()], is_sorted: false }
    }

    /// The same values, known to be sorted.
    pub(crate) fn of_keys(self) -> Self {
        Self { is_sorted: true, ..self }
    }

    /// Climbs one end's path until it is above `position`, and goes down from there.
    #[inline]
    fn read(&mut self, end: usize, position: usize) -> S::Value {
        let path = &mut self.paths[end];
        loop {
            match path.last() {
                None => path.push(View::new(self.root.clone(), 0)),
                Some(view) if !view.span.contains(&position) => drop(path.pop()),
                Some(view) => match view.towards(position) {
                    Some(child) => path.push(child),
                    None => return view.own_value(position).into_owned(),
                },
            }
        }
    }
}

impl<S: Stored> Iterator for Iter<S, DebtOf<S>> {
    type Item = S::Value;

    fn next(&mut self) -> Option<S::Value> {
        self.nth(0)
    }

    fn nth(&mut self, skipped: usize) -> Option<S::Value> {
        self.positions.nth(skipped).map(|position| self.read(LEFT, position))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.positions.size_hint()
    }

    fn count(self) -> usize {
        self.positions.len()
    }

    fn last(mut self) -> Option<S::Value> {
        self.next_back()
    }

    fn min(mut self) -> Option<S::Value>
    where
        S::Value: Ord,
    {
        if self.is_sorted {
            self.next()
        } else {
            self.min_by(Ord::cmp)
        }
    }

    fn max(mut self) -> Option<S::Value>
    where
        S::Value: Ord,
    {
        if self.is_sorted {
            self.next_back()
        } else {
            self.max_by(Ord::cmp)
        }
    }
}

impl<S: Stored> DoubleEndedIterator for Iter<S, DebtOf<S>> {
    fn next_back(&mut self) -> Option<S::Value> {
        self.nth_back(0)
    }

    fn nth_back(&mut self, skipped: usize) -> Option<S::Value> {
        self.positions.nth_back(skipped).map(|position| self.read(RIGHT, position))
    }
}

impl<S: Stored> ExactSizeIterator for Iter<S, DebtOf<S>> {}

impl<S: Stored> FusedIterator for Iter<S, DebtOf<S>> {}
