//! Range minima with their positions.

use std::ops::{Range, RangeBounds};

use super::sparse_table::SparseTable;
use super::spines::{blocks_between, Spines};
use crate::base::{displaces, resolve, Max, Min, Order};

/// Finds the minimum of any range of a fixed slice in O(1), after an O(n) build. It takes at most
/// 8 bytes a value.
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
    spines: Spines,
    /// The positions of the blocks' minima.
    blocks: SparseTable<u32>,
}

#[inline(always)]
fn better<T>(values: &[T], order: &impl Order<T>, earlier: usize, later: usize) -> usize {
    if displaces(order, &values[later], &values[earlier]) {
        later
    } else {
        earlier
    }
}

impl RmqIndex {
    pub fn new<T>(values: &[T], order: &impl Order<T>) -> Self {
        let spines = Spines::new(values, order);
        let roots = spines.roots().map(|root| root as u32).collect();
        let better =
            |earlier, later| better(values, order, earlier as usize, later as usize) as u32;
        Self { blocks: SparseTable::new(roots, usize::MAX, better), spines }
    }

    /// `range` is not empty.
    #[inline(always)]
    pub fn position<T>(&self, values: &[T], order: &impl Order<T>, range: Range<usize>) -> usize {
        let better = |earlier, later| better(values, order, earlier, later);
        let between = blocks_between(&range);
        if between.is_empty() {
            let (head, tail) = self.spines.parts(range);
            return better(head, tail);
        }
        let (head, tail) = (self.spines.head(range.start), self.spines.tail(range.end - 1));
        let (low, high) = self.blocks.halves(between);
        better(better(head, better(low as usize, high as usize)), tail)
    }
}
