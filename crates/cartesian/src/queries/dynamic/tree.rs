//! The calls of the tree under updates.

use std::ops::{Range, RangeBounds};

use super::minima::Minima;
use super::records::{Length, SpineRecord};
use super::spines::Spines;
use crate::algebra::Monoid;
use crate::base::{assert_below, resolve, Max, Min, Order};
use crate::tree::Side;

/// The Cartesian tree of an array, and of each of its ranges, while values are assigned.
///
/// Nodes, spans and ties are those of a [`CartesianTree`](crate::CartesianTree), and spines those of
/// a [`RangeCartesianTree`](crate::RangeCartesianTree). Links are always there. What is known of
/// spines must be asked for, by [`keeping_lengths`](Self::keeping_lengths) and
/// [`keeping_folds`](Self::keeping_folds), since each such side costs memory and slows assignments.
///
/// A spine may start from a *floor*: a value imagined just beyond the end from which it climbs. The
/// floor hides what does not beat it, by the order's rule for ties.
///
/// Methods panic on a position or node that is not there, and on a range that is empty or does not
/// lie in the array.
///
/// ```
/// use cartesian::{DynamicCartesianTree, Side, StretchSum};
///
/// let mut tree = DynamicCartesianTree::max(&[3u32, 1, 4, 1, 5])
///     .keeping_lengths(&[Side::Left])
///     .keeping_folds::<StretchSum<u64>>(&[Side::Left]);
/// assert_eq!((tree.root(..), tree.ls(5), tree.span(3)), (5, 3, 0..4));
///
/// tree.set(1, 9);
/// assert_eq!((tree.root(..), tree.parent(5), tree.spine_len(Side::Left, ..)), (2, 2, 2));
/// // The running maxima of 4 1 5, where they start at 4.
/// assert_eq!(tree.spine_fold_from(&4, Side::Left, 2..), StretchSum(4 + 4 + 5));
/// ```
#[derive(Clone, Debug)]
pub struct DynamicCartesianTree<T, O = Min, M = ()> {
    minima: Minima<T, O>,
    /// By side, if they are kept.
    lengths: [Option<Spines<Length>>; 2],
    folds: [Option<Spines<M>>; 2],
}

impl<T: Ord + Clone> DynamicCartesianTree<T, Min> {
    /// The tree with the leftmost minimum at its root. O(n).
    pub fn min(values: &[T]) -> Self {
        Self::new(values, Min)
    }
}

impl<T: Ord + Clone> DynamicCartesianTree<T, Max> {
    /// The tree with the leftmost maximum at its root. O(n).
    pub fn max(values: &[T]) -> Self {
        Self::new(values, Max)
    }
}

impl<T: Clone, O: Order<T>> DynamicCartesianTree<T, O> {
    /// The tree of `values` in any [`Order`]. O(n).
    pub fn new(values: &[T], order: O) -> Self {
        Self { minima: Minima::new(values, order), lengths: [None, None], folds: [None, None] }
    }

    /// Also keeps the fold `M` along the spines of `sides`, for [`spine_fold`](Self::spine_fold). It
    /// need not commute or have an inverse. O(n).
    pub fn keeping_folds<M: Monoid<SpineRecord<T>>>(
        self,
        sides: &[Side],
    ) -> DynamicCartesianTree<T, O, M> {
        let Self { minima, lengths, .. } = self;
        let folds = [Side::Left, Side::Right]
            .map(|side| sides.contains(&side).then(|| Spines::new(side, &minima)));
        DynamicCartesianTree { minima, lengths, folds }
    }
}

impl<T: Clone, O: Order<T>, M: Monoid<SpineRecord<T>>> DynamicCartesianTree<T, O, M> {
    /// Also keeps the lengths of the spines of `sides`, for [`spine_len`](Self::spine_len). A
    /// [`depth`](Self::depth) needs both. O(n).
    pub fn keeping_lengths(mut self, sides: &[Side]) -> Self {
        for &side in sides {
            self.lengths[side as usize] = Some(Spines::new(side, &self.minima));
        }
        self
    }

    /// The number of values.
    pub fn len(&self) -> usize {
        self.minima.len()
    }

    /// Whether there are no values.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The value at `position`. O(1).
    #[track_caller]
    pub fn get(&self, position: usize) -> &T {
        assert_below("position", position, self.len());
        &self.minima.at(position).value
    }

    /// Replaces the value at `position`. O(log n), or O(log² n) if anything is kept of spines.
    #[track_caller]
    pub fn set(&mut self, position: usize, value: T) {
        assert_below("position", position, self.len());
        let old = self.minima.set(position, value);
        let minima = &self.minima;
        self.lengths.iter_mut().flatten().for_each(|spines| spines.repair(minima, position, &old));
        self.folds.iter_mut().flatten().for_each(|spines| spines.repair(minima, position, &old));
    }

    /// The root of the tree of `range`, as a node. O(log n).
    #[track_caller]
    pub fn root(&self, range: impl RangeBounds<usize>) -> usize {
        self.root_or_sentinel(resolve(range, self.len(), 1))
    }

    /// The position of that root: where the minimum of `range` is. O(log n).
    #[track_caller]
    pub fn root_position(&self, range: impl RangeBounds<usize>) -> usize {
        self.root(range) - 1
    }

    /// The positions that the subtree of `node` covers, and none for the sentinel. O(log n).
    #[track_caller]
    pub fn span(&self, node: usize) -> Range<usize> {
        match self.beside_span(node) {
            [before, 0] if node != 0 => before..self.len(),
            [before, after] => before..after.saturating_sub(1),
        }
    }

    /// The parent of `node`, or 0 for the root. O(log n).
    #[track_caller]
    pub fn parent(&self, node: usize) -> usize {
        let value = |node: usize| self.get(node - 1);
        match self.beside_span(node) {
            [only, 0] | [0, only] => only,
            [before, after] if self.minima.beats(Side::Left, value(after), value(before)) => before,
            [_, after] => after,
        }
    }

    /// The left child of `node`, or 0. O(log n).
    #[track_caller]
    pub fn ls(&self, node: usize) -> usize {
        self.root_or_sentinel(self.span(node).start..node.saturating_sub(1))
    }

    /// The right child of `node`, or 0. O(log n).
    #[track_caller]
    pub fn rs(&self, node: usize) -> usize {
        self.root_or_sentinel(node..self.span(node).end)
    }

    /// The number of edges from the root down to `node`. O(log² n).
    ///
    /// # Panics
    /// Also on the sentinel, and unless the lengths of both sides are kept.
    #[track_caller]
    pub fn depth(&self, node: usize) -> usize {
        assert_below("node", node, self.len() + 1);
        assert!(node != 0, "node 0 is the sentinel: nodes count from 1");
        // Its ancestors are the spines that climb from it to both ends of the array.
        self.spine_len(Side::Left, node - 1..) + self.spine_len(Side::Right, ..node) - 2
    }

    /// The number of nodes of one spine of `range`, with the root. O(log² n).
    ///
    /// # Panics
    /// Also unless the lengths of that side are kept.
    #[track_caller]
    pub fn spine_len(&self, side: Side, range: impl RangeBounds<usize>) -> usize {
        self.climb(&self.lengths, "keeping_lengths", None, side, range).0 as usize
    }

    /// [`spine_len`](Self::spine_len) of the nodes that `floor` does not hide. It is no node itself.
    #[track_caller]
    pub fn spine_len_from(&self, floor: &T, side: Side, range: impl RangeBounds<usize>) -> usize {
        self.climb(&self.lengths, "keeping_lengths", Some(floor), side, range).0 as usize
    }

    /// The fold along one spine of `range`, from its end up to and with the root. So on the right
    /// spine it goes from right to left. The stretches fill the range. O(log² n).
    ///
    /// # Panics
    /// Also unless the folds of that side are kept.
    #[track_caller]
    pub fn spine_fold(&self, side: Side, range: impl RangeBounds<usize>) -> M {
        self.climb(&self.folds, "keeping_folds", None, side, range)
    }

    /// [`spine_fold`](Self::spine_fold) of `floor`, and then of the nodes that it does not hide.
    #[track_caller]
    pub fn spine_fold_from(&self, floor: &T, side: Side, range: impl RangeBounds<usize>) -> M {
        self.climb(&self.folds, "keeping_folds", Some(floor), side, range)
    }

    #[track_caller]
    fn climb<F: Monoid<SpineRecord<T>>>(
        &self,
        kept: &[Option<Spines<F>>; 2],
        call: &str,
        floor: Option<&T>,
        side: Side,
        range: impl RangeBounds<usize>,
    ) -> F {
        match &kept[side as usize] {
            Some(spines) => spines.fold(&self.minima, resolve(range, self.len(), 1), floor),
            None => panic!("this needs a tree built with `{}` for `Side::{:?}`", call, side),
        }
    }

    fn root_or_sentinel(&self, range: Range<usize>) -> usize {
        self.minima.root_of(range).map_or(0, |root| root.position as usize + 1)
    }

    /// The nodes right before and right after the span of `node`, or 0.
    #[track_caller]
    fn beside_span(&self, node: usize) -> [usize; 2] {
        assert_below("node", node, self.len() + 1);
        [Side::Right, Side::Left]
            .map(|side| node.checked_sub(1).map_or(0, |at| self.minima.above(side, at)))
    }
}
