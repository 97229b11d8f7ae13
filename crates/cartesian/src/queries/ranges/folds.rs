//! Folds along a spine, by moves that each know what they pass.
//!
//! The minimum of each block of 64 values is a *hub*. A spine that goes through a block visits its
//! hub. So a climb is one move to the first hub, leaps from hub to hub in a table that stays in the
//! cache, and single steps from the last hub to the root.

use std::iter::once;
use std::marker::PhantomData;
use std::ops::RangeBounds;

use super::{RangeCartesianTree, SpineNode};
use crate::algebra::Monoid;
use crate::base::Leaps;
use crate::tree::Side;

/// Folds along one spine of any range, from [`RangeCartesianTree::spine_folds`].
#[derive(Clone, Debug)]
pub struct SpineFolds<'a, T, M> {
    trees: &'a RangeCartesianTree,
    side: Side,
    /// By node: its own summary, and the move to the first hub above it.
    own: Vec<M>,
    to_hubs: Vec<Move<M>>,
    /// By block: its hub's move to the next hub, and its leap over hubs.
    hubs: Vec<[Move<M>; 2]>,
    values: PhantomData<fn(T)>,
}

/// The way up to `landing`, or to 0 if there is none, and the fold of the nodes before that.
#[derive(Clone, Debug)]
struct Move<M> {
    landing: u32,
    fold: M,
}

const BLOCK: usize = 64;

/// Blocks count from 1 as nodes do, and the sentinel has block 0.
#[inline]
fn block_of(node: usize) -> usize {
    (node + BLOCK - 1) / BLOCK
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
        let len = self.tree.len();
        let nowhere = || Move { landing: 0, fold: M::identity() };
        let mut own = vec![M::identity(); len + 1];
        let mut to_hubs = vec![nowhere(); len + 1];
        let mut hubs = vec![[nowhere(), nowhere()]; block_of(len) + 1];
        let mut leaps = Leaps::new(hubs.len());
        let block_roots = (0..len).step_by(BLOCK).map(|at| self.root(at..len.min(at + BLOCK)));
        let hub_of: Vec<usize> = once(0).chain(block_roots).collect();
        let is_hub = |node: usize| hub_of[block_of(node)] == node;
        let chain = |first: &Move<M>, next: &Move<M>| Move {
            landing: next.landing,
            fold: first.fold.combine(&next.fold),
        };
        self.descend(side, |node, above, view| {
            own[node] = M::of(&value(view));
            let step = Move { landing: above as u32, fold: own[node].clone() };
            let to_hub = if is_hub(above) { step } else { chain(&step, &to_hubs[above]) };
            if is_hub(node) {
                let goal = leaps.add(block_of(node), block_of(to_hub.landing as usize));
                let mut leap = to_hub.clone();
                while block_of(leap.landing as usize) != goal {
                    leap = chain(&leap, &hubs[block_of(leap.landing as usize)][1]);
                }
                hubs[block_of(node)] = [to_hub.clone(), leap];
            }
            to_hubs[node] = to_hub;
        });
        SpineFolds { trees: self, side, own, to_hubs, hubs, values: PhantomData }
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
        #[cfg(target_arch = "x86_64")]
        self.prefetch_beside(root);
        let spine = node.min(root)..=node.max(root);
        let fits = |way: &Move<M>| spine.contains(&(way.landing as usize));
        let mut fold = M::identity();
        let mut next = &self.to_hubs[node];
        while fits(next) {
            fold = fold.combine(&next.fold);
            node = next.landing as usize;
            let ways = &self.hubs[block_of(node)];
            next = &ways[usize::from(fits(&ways[1]))];
        }
        while node != root {
            fold = fold.combine(&self.own[node]);
            node = self.trees.above(self.side, node);
        }
        fold
    }

    /// The last steps lie beside the root, and can be on their way during the leaps.
    #[cfg(target_arch = "x86_64")]
    #[inline]
    fn prefetch_beside(&self, root: usize) {
        use crate::base::prefetch;
        const NODES: usize = BLOCK / 2;
        let first = if self.side == Side::Left { root.saturating_sub(NODES) } else { root };
        prefetch(&self.own[first], (NODES * std::mem::size_of::<M>()).min(512));
        prefetch(&self.trees.above[self.side as usize][first], NODES * 4);
    }
}
