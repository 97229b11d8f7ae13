//! What a node learns on its way up to the root. Nothing is changed, so no debt is settled.

use super::nodes::Nodes;
use crate::algebra::{Monoid, Update};
use crate::treaps::debt::Debt;
use crate::treaps::summaries::LEFT;

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Nodes<T, M, U> {
    /// `node` and its ancestors.
    #[inline]
    pub fn path(&self, node: u32) -> impl Iterator<Item = u32> + '_ {
        std::iter::successors(Some(node), move |&node| {
            Some(self.parent(node)).filter(|&above| above != 0)
        })
    }

    #[inline]
    pub fn root(&self, node: u32) -> u32 {
        self.path(node).last().unwrap_or(node)
    }

    /// The root and the depth of two nodes. They climb in step, to wait for memory at the same time.
    #[inline]
    pub fn climb_both(&self, nodes: [u32; 2]) -> [(u32, usize); 2] {
        let step = |(node, depth): &mut (u32, usize)| {
            #[cfg(target_arch = "x86_64")]
            self.prefetch(*node);
            let parent = self.parent(*node);
            *node = if parent == 0 { *node } else { parent };
            *depth += usize::from(parent != 0);
            parent != 0
        };
        let [mut a, mut b] = nodes.map(|node| (node, 0));
        while step(&mut a) | step(&mut b) {}
        [a, b]
    }

    /// The lowest common ancestor of two nodes of one treap.
    pub fn common_ancestor(&self, a: u32, b: u32) -> u32 {
        let [(_, a_depth), (_, b_depth)] = self.climb_both([a, b]);
        let from_a = self.path(a).skip(a_depth.saturating_sub(b_depth));
        let from_b = self.path(b).skip(b_depth.saturating_sub(a_depth));
        from_a.zip(from_b).find(|(a, b)| a == b).expect("both are in one treap").0
    }

    /// The highest ancestor of `node` that one of `rivals` would go above, or else `node`.
    pub fn highest_outranked(&self, node: u32, rivals: [u32; 3]) -> u32 {
        let priority = |node: u32| self.slab[node].priority;
        let best = rivals.iter().copied().map(priority).fold(u32::MAX, u32::min);
        self.path(node).take_while(|&above| priority(above) > best).last().unwrap_or(node)
    }

    /// The root above `node`, and its position there.
    pub fn locate(&self, node: u32) -> (u32, usize) {
        self.climb(node, |_, _| {})
    }

    /// The value of `node`, with all that it is owed.
    pub fn value(&self, node: u32) -> T {
        let mut value = self.slab[node].value.clone().expect("the node has a value");
        if self.has_had_debts {
            self.climb(node, |debt, index| debt.apply(&mut value, index));
        }
        value
    }

    /// [`locate`](Self::locate), which shows `visit` each debt on the way, and where in its run the
    /// node is stored.
    #[inline]
    fn climb(&self, mut node: u32, mut visit: impl FnMut(&Debt<T, M, U>, usize)) -> (u32, usize) {
        let mut index = self.len(self.slab[node].children[LEFT]);
        loop {
            visit(&self.slab[node].debt, index);
            if self.slab[node].debt.reverses() {
                index = self.len(node) - 1 - index;
            }
            let parent = self.parent(node);
            if parent == 0 {
                return (node, index);
            }
            index += self.side_of(node, parent) * (self.len(parent) - self.len(node));
            node = parent;
        }
    }

    /// The node right beside `node`, or 0. It is the nearest in the subtree on that side, or else the
    /// first ancestor on that side.
    pub fn neighbour(&self, mut node: u32, side: usize) -> u32 {
        let turn = |node: u32| usize::from(self.slab[node].debt.reverses());
        // Where `side` is stored in the node at hand.
        let mut side = side
            ^ if self.has_had_debts { self.path(node).map(turn).sum::<usize>() % 2 } else { 0 };
        let mut below = self.slab[node].children[side];
        if below != 0 {
            while below != 0 {
                node = below;
                side ^= turn(node);
                below = self.slab[node].children[1 - side];
            }
            return node;
        }
        loop {
            let parent = self.parent(node);
            side ^= turn(node);
            if parent == 0 || self.side_of(node, parent) != side {
                return parent;
            }
            node = parent;
        }
    }
}
