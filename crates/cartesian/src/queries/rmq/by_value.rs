//! Range minima without their positions.

use std::ops::RangeBounds;

use super::value_index::ValueIndex;
use crate::base::{resolve, Max, Min, Order};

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
