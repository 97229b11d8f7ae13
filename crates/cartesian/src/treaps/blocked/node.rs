//! The shape of a treap, and how its summaries are kept and read.
//!
//! Every value draws a priority, and the least is the root. But only the few values with the very
//! least priorities get a [`Fork`]. The subtrees below those are stored flat, as blocks, and their
//! priorities are forgotten. So blocks need no balancing: whatever was done to the treap, each
//! value ends a block with the same chance.
//!
//! Functions on nodes recurse on the height, which the priorities decide and input does not.

use std::mem::{needs_drop, replace, size_of};
use std::ops::Range;
use std::slice::from_mut;

use crate::algebra::{Monoid, Update};
#[cfg(target_arch = "x86_64")]
use crate::base::prefetch;
use crate::treaps::debt::Debt;
use crate::treaps::summaries::{fold_block, join, LEFT, RIGHT};

/// A subtree: a fork, or else a block. It lies inside its parent's fork, so that a descent reads
/// one allocation a level.
#[derive(Clone)]
pub(super) struct Node<T, M, U> {
    pub len: usize,
    /// Forwards and, unless `M` commutes, backwards. They already take `debt` into account.
    summaries: [M; 2],
    /// What the fork or the block is owed.
    pub debt: Debt<T, M, U>,
    pub fork: Link<T, M, U>,
    pub block: Vec<T>,
}

pub(super) type Link<T, M, U> = Option<Box<Fork<T, M, U>>>;

/// A value between two subtrees.
#[derive(Clone)]
pub(super) struct Fork<T, M, U> {
    pub value: T,
    pub children: [Node<T, M, U>; 2],
    pub priority: u32,
}

impl<T, M: Monoid<T>, U: Update<T, M>> Fork<T, M, U> {
    /// The position of `value`.
    pub fn middle(&self) -> usize {
        self.children[LEFT].len
    }

    /// The position at which a child starts.
    pub fn start_of(&self, side: usize) -> usize {
        side * (self.middle() + 1)
    }

    /// The summary of `value` between two runs, read in either direction.
    #[inline(always)]
    fn between(&self, head: &M, tail: &M, backwards: bool) -> M {
        join(&join(head, &M::of(&self.value), backwards), tail, backwards)
    }

    /// The child that holds all of `range`, if one does, and the same range within it.
    pub fn child_around(&self, range: &Range<usize>) -> Option<(usize, Range<usize>)> {
        let side = usize::from(range.start > self.middle());
        let start = self.start_of(side);
        (side == usize::from(range.end > self.middle()))
            .then(|| (side, range.start - start..range.end - start))
    }
}

impl<T, M: Monoid<T>, U: Update<T, M>> Node<T, M, U> {
    /// The mean length of a block. An operation goes through a block or two value by value, so the
    /// more that costs, the shorter they are. Size is the only sign of cost that most types give.
    pub fn block_len() -> usize {
        let is_light = size_of::<(T, M, U)>() <= 128 && !needs_drop::<(T, M, U)>();
        let is_small = is_light && size_of::<M>() <= 32;
        match size_of::<(M, U)>() {
            // Values are only moved, so a block can take a few kilobytes.
            0 => (2048 / size_of::<T>().max(1)).clamp(8, 512),
            _ if M::IS_CHEAP && is_light => 64,
            // A summary that is wider than a value keeps a few tallies, and is no matrix.
            _ if is_small && size_of::<M>() > size_of::<T>() => 16,
            size if is_small || size <= 16 => 8,
            _ => 4,
        }
    }

    /// Takes back the room of a block that was once much longer.
    pub fn trim(block: &mut Vec<T>) {
        if block.capacity() / 4 > block.len() + Self::block_len() {
            block.shrink_to_fit();
        }
    }

    pub fn empty() -> Self {
        let summaries = [M::identity(), M::identity()];
        Self { len: 0, summaries, debt: Debt::new(None, false), fork: None, block: Vec::new() }
    }

    pub fn summary(&self, backwards: bool) -> &M {
        &self.summaries[usize::from(backwards && !M::COMMUTES)]
    }

    /// Starts the wait for the block, or for the next level, before the work on this one.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn prefetch(&self) {
        match &self.fork {
            None => {
                prefetch(self.block.as_ptr(), (2 * Self::block_len() * size_of::<T>()).min(512))
            }
            Some(fork) => {
                for child in &fork.children {
                    let block = child.block.as_ptr().cast();
                    let below = child.fork.as_deref().map_or(block, |fork| fork as *const _);
                    prefetch(below, size_of::<Fork<T, M, U>>().min(512));
                }
            }
        }
    }

    /// Takes on what `debt` owes to this subtree, which starts at position `first` of its run.
    #[inline(always)]
    pub fn owe(&mut self, debt: &Debt<T, M, U>, first: usize) {
        let part = first..first + self.len;
        debt.apply_to_summary(&mut self.summaries[0], &part, false);
        if !M::COMMUTES {
            debt.apply_to_summary(&mut self.summaries[1], &part, true);
            if debt.reversal {
                self.summaries.reverse();
            }
        }
        self.debt.add(debt, &part);
    }

    /// Pays the debt to the fork's value and children, or to the block.
    #[inline(always)]
    pub fn settle(&mut self) {
        if self.debt.is_paid() {
            return;
        }
        #[cfg(target_arch = "x86_64")]
        self.prefetch();
        let debt = replace(&mut self.debt, Debt::new(None, false));
        if let Some(fork) = &mut self.fork {
            let [left, right] = &mut fork.children;
            left.owe(&debt, 0);
            debt.apply(from_mut(&mut fork.value), left.len);
            right.owe(&debt, left.len + 1);
            if debt.reversal {
                fork.children.reverse();
            }
        } else {
            debt.pay(&mut self.block);
        }
    }

    /// Brings the length and the summaries up to date, in a node that is owed nothing.
    #[inline(always)]
    pub fn summarise(&mut self) {
        self.len = match &self.fork {
            Some(fork) => fork.start_of(RIGHT) + fork.children[RIGHT].len,
            None => self.block.len(),
        };
        for way in 0..if M::COMMUTES { 1 } else { 2 } {
            let backwards = way == 1;
            self.summaries[way] = match &self.fork {
                Some(fork) => {
                    let [left, right] = &fork.children;
                    fork.between(left.summary(backwards), right.summary(backwards), backwards)
                }
                None => fold_block(&self.block, backwards),
            };
        }
    }

    /// The summary of `range`. Debts stay where they are: each is applied to the result on the way up.
    pub fn fold(&self, mut range: Range<usize>, mut backwards: bool) -> M {
        if range.len() == self.len {
            return self.summary(backwards).clone();
        }
        if self.debt.reversal {
            range = self.len - range.end..self.len - range.start;
            backwards = !backwards;
        }
        #[cfg(target_arch = "x86_64")]
        self.prefetch();
        let mut summary = match &self.fork {
            None => fold_block(&self.block[range.clone()], backwards),
            Some(fork) => match fork.child_around(&range) {
                Some((side, within)) => fork.children[side].fold(within, backwards),
                None => {
                    let [left, right] = &fork.children;
                    let head = left.fold(range.start..left.len, backwards);
                    let tail = right.fold(0..range.end - left.len - 1, backwards);
                    fork.between(&head, &tail, backwards)
                }
            },
        };
        self.debt.apply_to_summary(&mut summary, &range, backwards);
        summary
    }
}
