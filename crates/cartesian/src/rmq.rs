//! Range minima in O(1).
//!
//! The minimum of `l..=r` is the first node at or after `l` on the right spine of the tree of
//! `..=r`. Within a block of 32 values a spine is a bit mask, so that is one bit scan. Whole blocks
//! between the two ends go through a sparse table.

use std::ops::{Range, RangeBounds};

use crate::binary_tree::slots;
use crate::bounds::resolve;
use crate::order::{displaces, Max, Min, Order};

const BLOCK: usize = 32;

/// Finds the minimum of any range of a fixed slice in O(1), after an O(n) build. It takes at most
/// 7.5 bytes a value.
///
/// ```
/// use cartesian::Rmq;
///
/// let rmq = Rmq::min(&[5, 2, 8, 2, 9]);
/// assert_eq!((rmq.position(..), rmq.position(2..5)), (1, 3));
/// assert_eq!(*rmq.value(2..3), 8);
/// ```
#[derive(Clone, Debug)]
pub struct Rmq<'a, T, O = Min> {
    values: &'a [T],
    order: O,
    index: RmqIndex,
}

impl<'a, T: Ord> Rmq<'a, T, Min> {
    /// Finds leftmost minima.
    pub fn min(values: &'a [T]) -> Self {
        Self::new(values, Min)
    }
}

impl<'a, T: Ord> Rmq<'a, T, Max> {
    /// Finds leftmost maxima.
    pub fn max(values: &'a [T]) -> Self {
        Self::new(values, Max)
    }
}

impl<'a, T, O: Order<T>> Rmq<'a, T, O> {
    /// Finds minima in any [`Order`].
    pub fn new(values: &'a [T], order: O) -> Self {
        Self { index: RmqIndex::new(values, &order), values, order }
    }

    /// Where the minimum of `range` is, by the order's tie rule.
    ///
    /// # Panics
    /// If `range` is empty or does not lie in the slice.
    #[inline]
    #[track_caller]
    pub fn position(&self, range: impl RangeBounds<usize>) -> usize {
        self.index.position(self.values, &self.order, resolve(range, self.values.len(), 1))
    }

    /// The minimum of `range`.
    ///
    /// # Panics
    /// If `range` is empty or does not lie in the slice.
    #[inline]
    #[track_caller]
    pub fn value(&self, range: impl RangeBounds<usize>) -> &'a T {
        &self.values[self.position(range)]
    }
}

/// The tables without the values, for owners that cannot borrow from themselves.
#[derive(Clone, Debug)]
pub(crate) struct RmqIndex {
    /// For each position, the right spine of its block's tree up to there: a bit for each node.
    spines: Vec<u32>,
    /// `levels[k][b]` is the position of the minimum of the 2^k blocks from `b` on.
    levels: Vec<Vec<u32>>,
}

#[inline(always)]
fn better<T>(values: &[T], order: &impl Order<T>, earlier: usize, later: usize) -> usize {
    // Arithmetic, because a branch here cannot be guessed.
    let choose_later =
        usize::from(displaces(order, &values[later], &values[earlier])).wrapping_neg();
    earlier ^ ((earlier ^ later) & choose_later)
}

impl RmqIndex {
    pub fn new<T>(values: &[T], order: &impl Order<T>) -> Self {
        let mut spines = Vec::with_capacity(slots(values.len()));
        #[cfg(target_arch = "x86_64")]
        crate::vector::push_spines(values, order, &mut spines);
        for block in values[spines.len()..].chunks(BLOCK) {
            let mut spine = 0u32;
            for (bit, value) in block.iter().enumerate() {
                let top = |spine: u32| BLOCK - 1 - spine.leading_zeros() as usize;
                while spine != 0 && displaces(order, value, &block[top(spine)]) {
                    spine ^= 1 << top(spine);
                }
                spine |= 1 << bit;
                spines.push(spine);
            }
        }

        let root = |block: usize| {
            (block * BLOCK) as u32 + spines[block * BLOCK + BLOCK - 1].trailing_zeros()
        };
        let mut level: Vec<u32> = (0..values.len() / BLOCK).map(root).collect();
        let mut levels = Vec::new();
        while !level.is_empty() {
            let halves = level.iter().zip(level.get(1 << levels.len()..).unwrap_or(&[]));
            let next = halves
                .map(|(&a, &b)| better(values, order, a as usize, b as usize) as u32)
                .collect();
            levels.push(std::mem::replace(&mut level, next));
        }
        Self { spines, levels }
    }

    /// `range` is not empty.
    #[inline(always)]
    pub fn position<T>(&self, values: &[T], order: &impl Order<T>, range: Range<usize>) -> usize {
        let (first, last) = (range.start, range.end - 1);
        let in_block = |first: usize, last: usize| {
            first + (self.spines[last] >> (first % BLOCK)).trailing_zeros() as usize
        };
        // If both ends share a block, head and tail are the same range.
        let mut best = in_block(first, last.min(first | (BLOCK - 1)));
        let tail = in_block(first.max(last & !(BLOCK - 1)), last);
        let between = first / BLOCK + 1..last / BLOCK;
        if !between.is_empty() {
            let k = 31 - (between.len() as u32).leading_zeros() as usize;
            let (low, high) =
                (self.levels[k][between.start], self.levels[k][between.end - (1 << k)]);
            best = better(values, order, best, better(values, order, low as usize, high as usize));
        }
        better(values, order, best, tail)
    }
}
