//! The shape of a treap, and how its summaries are kept.
//!
//! Every value draws a priority, and the least is the root. But only the few values with the very
//! least priorities get a [`Fork`]. The subtrees below those are stored flat, as blocks, and their
//! priorities are forgotten. So blocks need no balancing: whatever was done to the treap, each
//! value ends a block with the same chance.
//!
//! Functions on nodes recurse on the height, which the priorities decide and input does not.

use std::borrow::Cow;
use std::mem::{needs_drop, replace, size_of};
use std::ops::Range;

use crate::algebra::{Monoid, Update};
#[cfg(target_arch = "x86_64")]
use crate::base::prefetch;
use crate::treaps::debt::Debt;
use crate::treaps::reading::Stored;
use crate::treaps::summaries::{around, fold_block, way, ways, LEFT, RIGHT};

/// A subtree: a fork, or else a block. It lies inside its parent's fork, so that a descent reads
/// one allocation a level.
#[derive(Clone)]
pub struct Node<T, M, U> {
    pub len: usize,
    /// They already take `debt` into account. The second is idle if `M` commutes.
    summaries: [M; 2],
    /// What the fork or the block is owed.
    pub debt: Debt<T, M, U>,
    pub fork: Link<T, M, U>,
    pub block: Vec<T>,
}

pub type Link<T, M, U> = Option<Box<Fork<T, M, U>>>;

/// A value between two subtrees.
#[derive(Clone)]
pub struct Fork<T, M, U> {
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

    /// Starts the wait for the block, or for the next level, before the work on this one.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn prefetch_below(&self) {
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
        debt.apply_to_summaries(&mut self.summaries[..ways::<T, M>()], &part);
        self.debt.add(debt, &part);
    }

    /// Pays the debt to the fork's value and children, or to the block.
    #[inline(always)]
    pub fn settle(&mut self) {
        if self.debt.is_paid() {
            return;
        }
        #[cfg(target_arch = "x86_64")]
        self.prefetch_below();
        let debt = replace(&mut self.debt, Debt::new(None, false));
        if let Some(fork) = &mut self.fork {
            let [left, right] = &mut fork.children;
            left.owe(&debt, 0);
            debt.apply(&mut fork.value, left.len);
            right.owe(&debt, left.len + 1);
            if debt.reverses() {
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
        for way in 0..ways::<T, M>() {
            let backwards = way == 1;
            self.summaries[way] = match &self.fork {
                Some(fork) => {
                    let [left, right] = &fork.children;
                    around(&left.summaries[way], &fork.value, &right.summaries[way], backwards)
                }
                None => fold_block(&self.block, backwards),
            };
        }
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Stored for &Node<T, M, U> {
    type Value = T;
    type Fold = M;
    type Update = U;

    #[inline]
    fn len(&self) -> usize {
        self.len
    }

    #[inline]
    fn debt(&self) -> Cow<'_, Debt<T, M, U>> {
        Cow::Borrowed(&self.debt)
    }

    #[inline]
    fn summary(&self, backwards: bool) -> M {
        self.summaries[way::<T, M>(backwards)].clone()
    }

    #[inline]
    fn middle(&self) -> Option<usize> {
        self.fork.as_deref().map(Fork::middle)
    }

    #[inline]
    fn child(&self, side: usize) -> Self {
        &self.fork.as_ref().expect("a block has no child").children[side]
    }

    #[inline]
    fn value(&self, index: usize) -> &T {
        self.fork.as_ref().map_or_else(|| &self.block[index], |fork| &fork.value)
    }

    #[inline]
    fn fold_block(&self, indices: Range<usize>, backwards: bool) -> M {
        fold_block(&self.block[indices], backwards)
    }

    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn prefetch(&self) {
        self.prefetch_below();
    }
}
