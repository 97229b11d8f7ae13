//! Descents that only read. They carry the debts along instead of settling them.

use std::borrow::Cow;
use std::mem::{needs_drop, size_of};
use std::ops::Range;
use std::slice::from_mut;

use super::node::{Fork, Node};
use crate::algebra::{Monoid, Update};
use crate::treaps::debt::Debt;
use crate::treaps::summaries::{LEFT, RIGHT};

/// A subtree as it would be if all debts were settled. Positions are those in the whole treap.
pub(crate) struct View<'a, T, M, U> {
    node: &'a Node<T, M, U>,
    /// What the subtree and all its ancestors owe to its fork or block.
    debt: Debt<T, M, U>,
    pub span: Range<usize>,
}

/// Where the values stop satisfying a predicate.
pub(crate) struct Boundary<'a, T: Clone> {
    pub position: usize,
    /// The last value that does, and the first that does not.
    pub neighbours: [Option<Cow<'a, T>>; 2],
}

impl<'a, T: Clone, M: Monoid<T>, U: Update<T, M>> View<'a, T, M, U> {
    #[inline]
    pub(super) fn new(node: &'a Node<T, M, U>, start: usize) -> Self {
        Self { node, debt: node.debt.clone(), span: start..start + node.len }
    }

    /// The child that is seen on `side`, and the positions at which it is stored.
    #[inline]
    fn stored(&self, fork: &'a Fork<T, M, U>, side: usize) -> (&'a Node<T, M, U>, Range<usize>) {
        let side = side ^ usize::from(self.debt.reversal);
        let child = &fork.children[side];
        let start = fork.start_of(side);
        (child, start..start + child.len)
    }

    #[inline]
    fn middle(&self, fork: &'a Fork<T, M, U>) -> usize {
        self.span.start + self.stored(fork, LEFT).0.len
    }

    #[inline]
    fn child(&self, fork: &'a Fork<T, M, U>, side: usize) -> Self {
        // Most forks are owed nothing. A branch on that keeps the debt off the path from load to load.
        if self.debt.is_paid() {
            return Self::new(&fork.children[side], self.span.start + fork.start_of(side));
        }
        let (node, part) = self.stored(fork, side);
        let start = self.span.start + side * (self.span.len() - node.len);
        let mut child = Self::new(node, start);
        child.debt.add(&self.debt, &part);
        child
    }

    /// The value at `position`, which is in this block or is this fork's own.
    #[inline]
    pub fn own_value(&self, position: usize) -> Cow<'a, T> {
        let index = if self.debt.reversal {
            self.span.end - 1 - position
        } else {
            position - self.span.start
        };
        let mut value = Cow::Borrowed(match &self.node.fork {
            None => &self.node.block[index],
            Some(fork) => &fork.value,
        });
        if self.debt.update.is_some() {
            self.debt.apply(from_mut(value.to_mut()), index);
        }
        value
    }

    /// The child that holds `position`, unless the value there is this subtree's own.
    #[inline]
    pub fn towards(&self, position: usize) -> Option<Self> {
        let fork = self.node.fork.as_ref()?;
        let middle = self.middle(fork);
        (position != middle).then(|| self.child(fork, usize::from(position > middle)))
    }

    pub fn get(mut self, position: usize) -> T {
        while let Some(child) = self.towards(position) {
            self = child;
        }
        self.own_value(position).into_owned()
    }

    /// Searches among the forks, and then in a block.
    #[inline]
    pub fn boundary(mut self, mut is_before: impl FnMut(usize, &T) -> bool) -> Boundary<'a, T> {
        let mut neighbours = [None, None];
        while let Some(fork) = &self.node.fork {
            let middle = self.middle(fork);
            let value = self.own_value(middle);
            let side = usize::from(is_before(middle, &value));
            neighbours[1 - side] = Some(value);
            self = self.child(fork, side);
        }
        let (first, block) = (self.span.start, &self.node.block[..]);
        let start = first
            + if self.debt.is_paid() {
                search::<T>(block.len(), |index| is_before(first + index, &block[index]))
            } else {
                search::<T>(block.len(), |index| {
                    is_before(first + index, &self.own_value(first + index))
                })
            };
        if start > self.span.start {
            neighbours[LEFT] = Some(self.own_value(start - 1));
        }
        if start < self.span.end {
            neighbours[RIGHT] = Some(self.own_value(start));
        }
        Boundary { position: start, neighbours }
    }

    /// Offers `accept` the summaries of runs that follow each other from `start` on, and returns the
    /// position of the first single value that it refuses. A longer run that it refuses is offered
    /// again in parts. `mirrored` says that this is a view of the reversed treap, whose summaries
    /// are to be read backwards.
    pub fn first_refused(
        &self,
        start: usize,
        mirrored: bool,
        accept: &mut impl FnMut(M) -> bool,
    ) -> Option<usize> {
        let fork = match &self.node.fork {
            Some(fork) => fork,
            None => {
                let mut positions = start.max(self.span.start)..self.span.end;
                return positions.find(|&position| !accept(M::of(&self.own_value(position))));
            }
        };
        for side in [LEFT, RIGHT] {
            let middle = self.middle(fork);
            if side == RIGHT && middle >= start && !accept(M::of(&self.own_value(middle))) {
                return Some(middle);
            }
            let child = self.child(fork, side);
            let is_passed = child.span.end <= start.max(child.span.start)
                || (child.span.start >= start && accept(self.summary(fork, side, mirrored)));
            if !is_passed {
                if let Some(position) = child.first_refused(start, mirrored, accept) {
                    return Some(position);
                }
            }
        }
        None
    }

    /// The summary of a child that is not empty.
    fn summary(&self, fork: &'a Fork<T, M, U>, side: usize, mirrored: bool) -> M {
        let (child, part) = self.stored(fork, side);
        let backwards = mirrored != self.debt.reversal;
        let mut summary = child.summary(backwards).clone();
        self.debt.apply_to_summary(&mut summary, &part, backwards);
        summary
    }

    pub fn mirror_if(mut self, mirrored: bool) -> Self {
        self.debt.reversal ^= mirrored;
        self
    }
}

/// How many of `0..len` satisfy `is_before`. It goes by eighths and not by halves, so that seven
/// loads wait for memory at the same time. Values of more than a word are slow to compare, and go
/// by quarters.
#[inline(always)]
fn search<T>(mut len: usize, mut is_before: impl FnMut(usize) -> bool) -> usize {
    let parts = if needs_drop::<T>() || size_of::<T>() > 8 { 4 } else { 8 };
    let mut passes = |index: usize| usize::from(is_before(index));
    // The answer lies in `start..=start + len`.
    let mut start = 0;
    while len >= parts {
        let step = len / parts;
        start += step * (1..parts).map(|part| passes(start + part * step - 1)).sum::<usize>();
        len -= (parts - 1) * step;
    }
    start + (start..start + len).map(passes).sum::<usize>()
}
