//! Iteration from both ends.

use std::borrow::Borrow;
use std::iter::FusedIterator;
use std::ops::{Range, RangeBounds};

use super::node::{Rope, Store};
use crate::bounds::resolve;
use crate::treap::{LEFT, RIGHT};

/// Clones of a rope's values. `B` is the store, or a reference to it.
pub struct RopeIter<S: Store, B> {
    store: B,
    rope: Rope<S>,
    positions: Range<usize>,
    /// For each end, the subtrees from the root down to the block that it read last, with their starts.
    paths: [Vec<(Rope<S>, usize)>; 2],
}

impl<S: Store, B: Borrow<S>> RopeIter<S, B> {
    #[track_caller]
    pub(super) fn new(store: B, rope: &Rope<S>, range: impl RangeBounds<usize>) -> Self {
        let positions = resolve(range, rope.len, 0);
        Self { store, rope: rope.clone(), positions, paths: [Vec::new(), Vec::new()] }
    }

    /// Climbs one end's path until it is above `position`, and goes down from there.
    fn read(&mut self, end: usize, position: usize) -> S::Value {
        let path = &mut self.paths[end];
        loop {
            let below = match path.last() {
                None => (self.rope.clone(), 0),
                Some((rope, start)) if !(*start..start + rope.len).contains(&position) => {
                    path.pop();
                    continue;
                }
                Some((rope, start)) => match rope.open(self.store.borrow()) {
                    Err(items) => return rope.item(items, position - start).1,
                    Ok([left, _]) if position < start + left.len => (left, *start),
                    Ok([left, right]) => (right, start + left.len),
                },
            };
            path.push(below);
        }
    }
}

impl<S: Store, B: Borrow<S>> Iterator for RopeIter<S, B> {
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
}

impl<S: Store, B: Borrow<S>> DoubleEndedIterator for RopeIter<S, B> {
    fn next_back(&mut self) -> Option<S::Value> {
        self.nth_back(0)
    }

    fn nth_back(&mut self, skipped: usize) -> Option<S::Value> {
        self.positions.nth_back(skipped).map(|position| self.read(RIGHT, position))
    }
}

impl<S: Store, B: Borrow<S>> ExactSizeIterator for RopeIter<S, B> {}

impl<S: Store, B: Borrow<S>> FusedIterator for RopeIter<S, B> {}
