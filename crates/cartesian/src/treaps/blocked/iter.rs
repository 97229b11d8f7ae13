//! Iteration from both ends.

use std::convert::Infallible;
use std::iter::FusedIterator;
use std::ops::Range;

use super::node::Node;
use super::view::View;
use crate::algebra::{Monoid, Update};
use crate::treaps::summaries::{LEFT, RIGHT};

/// Clones of the values of a [`Sequence`](super::Sequence) or the keys of a
/// [`FoldingTreap`](crate::FoldingTreap), from either end. Taking k of them costs O(log n + k).
/// `nth`, `last` and `count` cost O(log n), and so do `min` and `max` of keys.
pub struct TreapIter<'a, T, M = (), U = Infallible> {
    root: &'a Node<T, M, U>,
    positions: Range<usize>,
    /// For each end, the subtrees from the root down to the value that it gave last.
    paths: [Vec<View<'a, T, M, U>>; 2],
    is_sorted: bool,
}

impl<'a, T: Clone, M: Monoid<T>, U: Update<T, M>> TreapIter<'a, T, M, U> {
    pub(super) fn new(root: &'a Node<T, M, U>, positions: Range<usize>) -> Self {
        Self { root, positions, paths: [Vec::new(), Vec::new()], is_sorted: false }
    }

    /// The same values, known to be sorted.
    pub(crate) fn of_keys(self) -> Self {
        Self { is_sorted: true, ..self }
    }

    /// Climbs one end's path until it is above `position`, and goes down from there.
    #[inline]
    fn read(&mut self, end: usize, position: usize) -> T {
        let path = &mut self.paths[end];
        loop {
            match path.last() {
                None => path.push(View::new(self.root, 0)),
                Some(view) if !view.span.contains(&position) => drop(path.pop()),
                Some(view) => match view.towards(position) {
                    Some(child) => path.push(child),
                    None => return view.own_value(position).into_owned(),
                },
            }
        }
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Iterator for TreapIter<'_, T, M, U> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.nth(0)
    }

    fn nth(&mut self, skipped: usize) -> Option<T> {
        self.positions.nth(skipped).map(|position| self.read(LEFT, position))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.positions.size_hint()
    }

    fn count(self) -> usize {
        self.positions.len()
    }

    fn last(mut self) -> Option<T> {
        self.next_back()
    }

    fn min(mut self) -> Option<T>
    where
        T: Ord,
    {
        if self.is_sorted {
            self.next()
        } else {
            self.min_by(T::cmp)
        }
    }

    fn max(mut self) -> Option<T>
    where
        T: Ord,
    {
        if self.is_sorted {
            self.next_back()
        } else {
            self.max_by(T::cmp)
        }
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> DoubleEndedIterator for TreapIter<'_, T, M, U> {
    fn next_back(&mut self) -> Option<T> {
        self.nth_back(0)
    }

    fn nth_back(&mut self, skipped: usize) -> Option<T> {
        self.positions.nth_back(skipped).map(|position| self.read(RIGHT, position))
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> ExactSizeIterator for TreapIter<'_, T, M, U> {}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> FusedIterator for TreapIter<'_, T, M, U> {}
