//! Range minima without their positions.

use std::ops::{Range, RangeBounds};

use super::sparse_table::SparseTable;
use super::spines::{blocks_between, Spines};
use crate::bounds::resolve;
use crate::order::{displaces, Max, Min, Order};

/// Like [`Rmq`](crate::Rmq) for small values whose position is not wanted, and faster: its table
/// holds copies of the values, so a query waits less for memory. O(n) to build, and O(1) a query.
///
/// ```
/// let rmq = cartesian::ValueRmq::min(&[5, 2, 8, 3, 9]);
/// assert_eq!((rmq.value(..), rmq.value(2..5)), (2, 3));
/// ```
#[derive(Clone, Debug)]
pub struct ValueRmq<'a, T, O = Min> {
    values: &'a [T],
    order: O,
    index: ValueIndex<T>,
}

impl<'a, T: Copy + Ord> ValueRmq<'a, T, Min> {
    /// Finds minima.
    pub fn min(values: &'a [T]) -> Self {
        Self::new(values, Min)
    }
}

impl<'a, T: Copy + Ord> ValueRmq<'a, T, Max> {
    /// Finds maxima.
    pub fn max(values: &'a [T]) -> Self {
        Self::new(values, Max)
    }
}

impl<'a, T: Copy, O: Order<T>> ValueRmq<'a, T, O> {
    /// Finds minima in any [`Order`].
    pub fn new(values: &'a [T], order: O) -> Self {
        Self { index: ValueIndex::new(values, &order), values, order }
    }

    /// The minimum of `range`, by the order's tie rule.
    ///
    /// # Panics
    /// If `range` is empty or does not lie in the slice.
    #[inline]
    #[track_caller]
    pub fn value(&self, range: impl RangeBounds<usize>) -> T {
        self.index.value(self.values, &self.order, resolve(range, self.values.len(), 1))
    }
}

/// The tables without the values, for owners that cannot borrow from themselves.
#[derive(Clone, Debug)]
pub(crate) struct ValueIndex<T> {
    spines: Spines,
    blocks: SparseTable<T>,
}

#[inline(always)]
fn better<T: Copy>(order: &impl Order<T>, earlier: T, later: T) -> T {
    if displaces(order, &later, &earlier) {
        later
    } else {
        earlier
    }
}

impl<T: Copy> ValueIndex<T> {
    pub fn new(values: &[T], order: &impl Order<T>) -> Self {
        let spines = Spines::new(values, order);
        let minima = spines.roots().map(|root| values[root]).collect();
        let blocks = SparseTable::new(minima, |earlier, later| better(order, earlier, later));
        Self { spines, blocks }
    }

    /// `range` is not empty.
    #[inline(always)]
    pub fn value(&self, values: &[T], order: &impl Order<T>, range: Range<usize>) -> T {
        let better = |earlier, later| better(order, earlier, later);
        let between = blocks_between(&range);
        if between.is_empty() {
            let (head, tail) = self.spines.parts(range);
            return better(values[head], values[tail]);
        }
        let (low, high) = self.blocks.halves(between.clone());
        let mut best = better(low, high);
        // The ends of a long range seldom matter, and their blocks' minima tell without reading them.
        let is_short = between.len() < 8;
        if is_short || !displaces(order, &best, self.blocks.item(between.start - 1)) {
            best = better(values[self.spines.head(range.start)], best);
        }
        if is_short || displaces(order, self.blocks.item(between.end), &best) {
            best = better(best, values[self.spines.tail(range.end - 1)]);
        }
        best
    }
}
