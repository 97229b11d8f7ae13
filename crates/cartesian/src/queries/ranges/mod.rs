//! The Cartesian tree of any range: its root, and a spine on each side.

mod folds;
mod sums;

use std::iter::successors;
use std::ops::{Range, RangeBounds};

pub use self::folds::SpineFolds;
pub use self::sums::SpineSums;
use super::rmq::ValueIndex;
use crate::base::{resolve, Max, Min, Order};
use crate::tree::{CartesianTree, Side};

/// The Cartesian trees of all ranges of a sequence at once, in O(n) time and about 45 bytes a value.
///
/// A range's tree has the range's minimum at its root. Its *left spine* climbs to that root from the
/// first value, through the prefix minima. Its *right spine* climbs from the last value, through the
/// suffix minima. All else is whole subtrees of the [full tree](Self::tree) that hang from the spines.
///
/// Of equal values the leftmost is the ancestor. So the left spine has only strictly smaller values,
/// and the right spine has equal ones too. [`Rightmost`](crate::Rightmost) turns that round.
///
/// Methods panic on a range that is empty or does not lie in the sequence.
///
/// ```
/// use cartesian::{RangeCartesianTree, Side};
///
/// let values = [0, 7, 9, 4, 6, 2, 8, 5, 1];
/// let trees = RangeCartesianTree::min(&values);
/// assert_eq!((trees.root(1..8), trees.root_position(1..8)), (6, 5));
/// assert!(trees.spine(Side::Left, 1..8).map(|node| values[node - 1]).eq([7, 4, 2]));
/// assert_eq!(trees.spine_len(Side::Right, 1..8), 2);
///
/// let minima = trees.spine_sums(Side::Left, |node| values[node.position] * node.stretch.len());
/// assert_eq!(minima.below_root(1..8), 7 + 7 + 4 + 4);
/// ```
#[derive(Clone, Debug)]
pub struct RangeCartesianTree {
    tree: CartesianTree,
    /// A range's root is an ancestor of all the rest, so it has the greatest subtree.
    /// So each entry is a subtree's size, with its position in the low half.
    sizes: Vec<u64>,
    index: ValueIndex<u64>,
    /// By side and node: the next node up a spine, which stands right beside the span, or 0.
    above: [Vec<u32>; 2],
    /// By side and node: how many nodes are above it.
    levels: [Vec<u32>; 2],
}

/// A node of a spine, below the root. It is the same in every range that has it there.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SpineNode {
    /// The position of its value.
    pub position: usize,
    /// The positions for which it is the prefix minimum, or on the right the suffix minimum: its
    /// own, and those up to the next node of the spine.
    pub stretch: Range<usize>,
    /// The position of the root of the subtree that fills the rest of the stretch, unless that is
    /// empty. It indexes the results of [`fold_all`](CartesianTree::fold_all).
    pub hanging: Option<usize>,
}

impl RangeCartesianTree {
    /// The trees with the leftmost minimum at their root. O(n).
    pub fn min<T: Ord>(values: &[T]) -> Self {
        Self::new(values, Min)
    }

    /// The trees with the leftmost maximum at their root. O(n).
    pub fn max<T: Ord>(values: &[T]) -> Self {
        Self::new(values, Max)
    }

    /// The trees of the ranges of `values` in any [`Order`]. O(n).
    pub fn new<T>(values: &[T], order: impl Order<T>) -> Self {
        let tree = CartesianTree::new(values, order);
        let slots = values.len() + 1;
        let mut sizes = Vec::with_capacity(values.len());
        let (mut after, mut before) = (vec![0; slots], vec![0; slots]);
        for (node, span) in (1..).zip(tree.spans()) {
            sizes.push((span.len() as u64) << 32 | (node as u64 - 1));
            after[node] = if span.end < values.len() { span.end as u32 + 1 } else { 0 };
            before[node] = span.start as u32;
        }
        let index = ValueIndex::new(&sizes, &Max);
        let mut trees =
            Self { tree, sizes, index, above: [after, before], levels: [vec![], vec![]] };
        trees.levels =
            [Side::Left, Side::Right].map(|side| trees.totals(side, |above, _| above + 1));
        trees
    }

    /// The tree of the whole sequence.
    pub fn tree(&self) -> &CartesianTree {
        &self.tree
    }

    /// The root of the tree of `range`, as a node. O(1).
    #[inline]
    #[track_caller]
    pub fn root(&self, range: impl RangeBounds<usize>) -> usize {
        self.root_position(range) + 1
    }

    /// The position of that root: where the minimum of `range` is. O(1).
    #[inline]
    #[track_caller]
    pub fn root_position(&self, range: impl RangeBounds<usize>) -> usize {
        self.index.value(&self.sizes, &Max, resolve(range, self.sizes.len(), 1)) as u32 as usize
    }

    /// The nodes of one spine, from the range's end up to and with the root. O(1) each.
    #[track_caller]
    pub fn spine(
        &self,
        side: Side,
        range: impl RangeBounds<usize>,
    ) -> impl Iterator<Item = usize> + '_ {
        let (foot, root) = self.foot_and_root(side, range);
        successors(Some(foot), move |&node| (node != root).then(|| self.above(side, node)))
    }

    /// The number of nodes of one spine, with the root. O(1).
    #[inline]
    #[track_caller]
    pub fn spine_len(&self, side: Side, range: impl RangeBounds<usize>) -> usize {
        let (foot, root) = self.foot_and_root(side, range);
        let levels = &self.levels[side as usize];
        (levels[foot] - levels[root]) as usize + 1
    }

    /// The lowest and the highest node of a spine.
    #[inline]
    #[track_caller]
    fn foot_and_root(&self, side: Side, range: impl RangeBounds<usize>) -> (usize, usize) {
        let range = resolve(range, self.sizes.len(), 1);
        (if side == Side::Left { range.start + 1 } else { range.end }, self.root(range))
    }

    #[inline]
    fn above(&self, side: Side, node: usize) -> usize {
        self.above[side as usize][node] as usize
    }

    /// Calls `visit` with each node that can be below a root, the node above it, and what it looks
    /// like there. A node comes after the one above it.
    fn descend(&self, side: Side, mut visit: impl FnMut(usize, usize, SpineNode)) {
        for step in self.tree.nodes() {
            let node = if side == Side::Left { self.tree.len() + 1 - step } else { step };
            let (position, above) = (node - 1, self.above(side, node));
            let (stretch, child) = match side {
                _ if above == 0 => continue,
                Side::Left => (position..above - 1, self.tree.rs(node)),
                Side::Right => (above..node, self.tree.ls(node)),
            };
            visit(node, above, SpineNode { position, stretch, hanging: child.checked_sub(1) });
        }
    }
}
