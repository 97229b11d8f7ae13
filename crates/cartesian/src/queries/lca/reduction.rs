//! Range minima as lowest common ancestors.

use std::ops::RangeBounds;

use super::query::Lca;
use crate::base::{resolve, Order};
use crate::tree::CartesianTree;

/// Range minima by the textbook reduction: the minimum of a range is the lowest common ancestor of
/// its two ends in the Cartesian tree.
///
/// It answers as [`Rmq`](crate::Rmq) does, which is faster and smaller, but it needs the values
/// only while it is built.
///
/// ```
/// let rmq = cartesian::LcaRmq::new(&[5, 2, 8, 2, 9], cartesian::Min);
/// assert_eq!((rmq.position(..), rmq.position(2..5)), (1, 3));
/// ```
#[derive(Clone, Debug)]
pub struct LcaRmq {
    lca: Lca,
    len: usize,
}

impl LcaRmq {
    /// Prepares for minima of `values` in any [`Order`]. O(n).
    pub fn new<T>(values: &[T], order: impl Order<T>) -> Self {
        Self { lca: Lca::from_tree(&CartesianTree::new(values, order)), len: values.len() }
    }

    /// Where the minimum of `range` is, by the order's tie rule. O(1).
    ///
    /// # Panics
    /// If `range` is empty or does not lie in the values.
    #[track_caller]
    pub fn position(&self, range: impl RangeBounds<usize>) -> usize {
        let range = resolve(range, self.len, 1);
        self.lca.lca(range.start + 1, range.end) - 1
    }
}
