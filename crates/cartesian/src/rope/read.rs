//! Descents that only read.

use std::ops::{Range, RangeBounds};

use super::node::{fold_items, Item, Rope, Store};
use crate::bounds::{assert_below, resolve};
use crate::treap::{join, Monoid};

impl<S: Store> Rope<S> {
    #[track_caller]
    pub fn get(&self, store: &S, position: usize) -> Item<S> {
        assert_below("position", position, self.len);
        match self.open(store) {
            Err(items) => self.item(items, position),
            Ok([left, _]) if position < left.len => left.get(store, position),
            Ok([left, right]) => right.get(store, position - left.len),
        }
    }

    #[track_caller]
    pub fn fold(&self, store: &S, range: impl RangeBounds<usize>) -> S::Fold {
        self.fold_within(store, resolve(range, self.len, 0))
    }

    fn fold_within(&self, store: &S, range: Range<usize>) -> S::Fold {
        if range.len() == self.len {
            return self.summary(store, false);
        }
        let Range { start, end } = range;
        match self.open(store) {
            Ok([left, _]) if end <= left.len => left.fold_within(store, range),
            Ok([left, right]) if start >= left.len => {
                right.fold_within(store, start - left.len..end - left.len)
            }
            Ok([left, right]) => {
                let head = left.fold_within(store, start..left.len);
                head.combine(&right.fold_within(store, 0..end - left.len))
            }
            Err(items) => {
                let backwards = self.debt.reversal;
                let stored = if backwards { self.len - end..self.len - start } else { range };
                let mut summary = fold_items::<S>(&items[stored.clone()], backwards);
                self.debt.apply_to_summary(&mut summary, &stored, backwards);
                summary
            }
        }
    }

    /// `max_right` from `from` or, if `leftwards`, `min_left`.
    #[track_caller]
    pub fn reach(
        &self,
        store: &S,
        from: usize,
        leftwards: bool,
        mut predicate: impl FnMut(&S::Fold) -> bool,
    ) -> usize {
        assert_below("position", from, self.len + 1);
        let mut accepted = S::Fold::identity();
        let mut accept = |next: S::Fold| {
            let longer = join(&accepted, &next, leftwards);
            predicate(&longer).then(|| accepted = longer).is_some()
        };
        let mirror = |position: usize| if leftwards { self.len - position } else { position };
        let mut seen = self.clone();
        seen.debt.reversal ^= leftwards;
        mirror(seen.first_refused(store, mirror(from), leftwards, &mut accept))
    }

    /// Offers `accept` the summaries of runs that follow each other from `start` on, and returns the
    /// position of the first single value that it refuses, or else the length.
    fn first_refused(
        &self,
        store: &S,
        start: usize,
        backwards: bool,
        accept: &mut impl FnMut(S::Fold) -> bool,
    ) -> usize {
        if start >= self.len || (start == 0 && accept(self.summary(store, backwards))) {
            return self.len;
        }
        match self.open(store) {
            Ok([left, right]) => match left.first_refused(store, start, backwards, accept) {
                refused if refused < left.len => refused,
                middle => {
                    middle
                        + right.first_refused(
                            store,
                            start.saturating_sub(middle),
                            backwards,
                            accept,
                        )
                }
            },
            Err(items) => (start..self.len)
                .find(|&position| !accept(S::Fold::of(&self.item(items, position).1)))
                .unwrap_or(self.len),
        }
    }

    /// Forks hold no values, so each step of the search is a descent.
    pub fn partition_point(
        &self,
        store: &S,
        mut is_before: impl FnMut(usize, &S::Value) -> bool,
    ) -> usize {
        let (mut rope, mut start) = (self.clone(), 0);
        while let Ok([left, right]) = rope.open(store) {
            if is_before(start + left.len, &right.get(store, 0).1) {
                start += left.len;
                rope = right;
            } else {
                rope = left;
            }
        }
        start
            + (0..rope.len).take_while(|&at| is_before(start + at, &rope.get(store, at).1)).count()
    }
}
