//! Sums along a spine, as differences of two totals.

use std::ops::{Add, RangeBounds, Sub};

use super::{RangeCartesianTree, SpineNode};
use crate::base::wrapping;
use crate::tree::Side;

/// Sums along one spine of any range, from [`RangeCartesianTree::spine_sums`].
#[derive(Clone, Debug)]
pub struct SpineSums<'a, T> {
    trees: &'a RangeCartesianTree,
    side: Side,
    /// By node: the sum along the longest spine that starts there.
    totals: Vec<T>,
}

impl RangeCartesianTree {
    /// Prepares to add up `term` along the spines of one side. `T::default()` is zero. O(n).
    ///
    /// A sum is the difference of two totals along whole spines. Primitive integers wrap in those, so
    /// any sum that fits is right. Another type must hold the totals exactly, which floats do not:
    /// for them take [`spine_folds`](Self::spine_folds).
    pub fn spine_sums<T>(
        &self,
        side: Side,
        mut term: impl FnMut(SpineNode) -> T,
    ) -> SpineSums<'_, T>
    where
        T: Copy + Default + Add<Output = T> + Sub<Output = T>,
    {
        let add = |above: T, node| {
            let term = term(node);
            wrapping(above, term, u128::wrapping_add).unwrap_or_else(|| above + term)
        };
        SpineSums { trees: self, side, totals: self.totals(side, add) }
    }

    /// By node: what `add` makes of the total of the node above it.
    pub(super) fn totals<T: Copy + Default>(
        &self,
        side: Side,
        mut add: impl FnMut(T, SpineNode) -> T,
    ) -> Vec<T> {
        let mut totals = vec![T::default(); self.tree.len() + 1];
        self.descend(side, |node, above, view| totals[node] = add(totals[above], view));
        totals
    }
}

impl<T: Copy + Sub<Output = T>> SpineSums<'_, T> {
    /// The sum over the spine of `range` without the root, whose stretch and subtree depend on the
    /// range. The stretches of the others fill the range on that side of the root. O(1).
    ///
    /// # Panics
    /// If `range` is empty or does not lie in the sequence.
    #[inline]
    #[track_caller]
    pub fn below_root(&self, range: impl RangeBounds<usize>) -> T {
        let (foot, root) = self.trees.foot_and_root(self.side, range);
        let (whole, above) = (self.totals[foot], self.totals[root]);
        wrapping(whole, above, u128::wrapping_sub).unwrap_or_else(|| whole - above)
    }
}
