//! Folds along a spine, by leaps that each know what they pass.

use std::marker::PhantomData;
use std::ops::RangeBounds;

use super::{RangeCartesianTree, SpineNode};
use crate::leaps::Leaps;
use crate::nearest::Side;
use crate::treap::Monoid;

/// Folds along one spine of any range, from [`RangeCartesianTree::spine_folds`].
#[derive(Clone, Debug)]
pub struct SpineFolds<'a, T, M> {
    trees: &'a RangeCartesianTree,
    side: Side,
    /// By node: the step to the node above it, and its leap.
    moves: Vec<[Move<M>; 2]>,
    folds: PhantomData<fn(T)>,
}

/// The way up to `landing`, and the fold of the nodes before that.
#[derive(Clone, Debug)]
struct Move<M> {
    landing: u32,
    fold: M,
}

impl RangeCartesianTree {
    /// Prepares to fold what `value` gives along the spines of one side. It keeps two summaries a
    /// node. O(n).
    ///
    /// ```
    /// use cartesian::{Greatest, RangeCartesianTree, Side, SpineFolds};
    ///
    /// // The longest wait for a new record.
    /// let trees = RangeCartesianTree::max(&[3, 1, 2, 4, 5, 1, 9]);
    /// let waits: SpineFolds<_, Greatest<usize>> =
    ///     trees.spine_folds(Side::Left, |node| node.stretch.len());
    /// assert_eq!(waits.below_root(..), Greatest(Some(3)));
    /// assert_eq!(waits.below_root(4..6), Greatest(None));
    /// ```
    pub fn spine_folds<T, M: Monoid<T>>(
        &self,
        side: Side,
        mut value: impl FnMut(SpineNode) -> T,
    ) -> SpineFolds<'_, T, M> {
        let nowhere = || Move { landing: 0, fold: M::identity() };
        let mut moves = vec![[nowhere(), nowhere()]; self.tree.len() + 1];
        let mut leaps = Leaps::new(moves.len());
        self.descend(side, |node, above, view| {
            let step = Move { landing: above as u32, fold: M::of(&value(view)) };
            let mut leap = step.clone();
            let landing = leaps.add(node, above) as u32;
            while leap.landing != landing {
                let [_, next] = &moves[leap.landing as usize];
                leap = Move { landing: next.landing, fold: leap.fold.combine(&next.fold) };
            }
            moves[node] = [step, leap];
        });
        SpineFolds { trees: self, side, moves, folds: PhantomData }
    }
}

impl<T, M: Monoid<T>> SpineFolds<'_, T, M> {
    /// The fold over the spine of `range` without the root, whose stretch and subtree depend on the
    /// range. It goes upwards, so on the right spine from right to left. O(log n).
    ///
    /// # Panics
    /// If `range` is empty or does not lie in the sequence.
    #[track_caller]
    pub fn below_root(&self, range: impl RangeBounds<usize>) -> M {
        let (mut node, root) = self.trees.foot_and_root(self.side, range);
        let mut fold = M::identity();
        while node != root {
            let [step, leap] = &self.moves[node];
            let fits = (node.min(root)..=node.max(root)).contains(&(leap.landing as usize));
            let next = if fits { leap } else { step };
            fold = fold.combine(&next.fold);
            node = next.landing as usize;
        }
        fold
    }
}
