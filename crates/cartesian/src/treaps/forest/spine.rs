//! Building a treap from left to right, as any Cartesian tree is built: along its right spine, with
//! the parent links as the stack.

use std::mem::{replace, take};

use super::nodes::Nodes;
use crate::algebra::{Monoid, Update};
use crate::treaps::summaries::{LEFT, RIGHT};

/// A treap in the making. The nodes from `last` up are owed nothing, and not yet summarised.
#[derive(Default)]
struct Spine {
    last: u32,
    /// A finished subtree, which is to be the right child of `last`.
    below: u32,
}

impl Spine {
    /// Adds `node`, which is owed nothing, and then `right`, a subtree that may hang below it.
    #[inline]
    fn push<T, M: Monoid<T>, U: Update<T, M>>(
        &mut self,
        nodes: &mut Nodes<T, M, U>,
        node: u32,
        right: u32,
    ) {
        let priority = nodes.slab[node].priority;
        while self.below != 0 && nodes.slab[self.below].priority < priority {
            nodes.settle(self.below);
            nodes.set_parent(self.below, self.last);
            *self = Self { last: self.below, below: nodes.slab[self.below].children[RIGHT] };
        }
        self.climb(nodes, priority);
        nodes.link(node, LEFT, self.below);
        nodes.set_parent(node, self.last);
        *self = Self { last: node, below: right };
    }

    /// Finishes the nodes whose priority is greater than `limit`.
    #[inline]
    fn climb<T, M: Monoid<T>, U: Update<T, M>>(&mut self, nodes: &mut Nodes<T, M, U>, limit: u32) {
        while self.last != 0 && nodes.slab[self.last].priority > limit {
            self.below = nodes.hang(self.last, RIGHT, self.below);
            self.last = nodes.parent(self.last);
        }
    }

    fn into_root<T, M: Monoid<T>, U: Update<T, M>>(mut self, nodes: &mut Nodes<T, M, U>) -> u32 {
        // No priority is 0.
        self.climb(nodes, 0);
        nodes.make_root(self.below)
    }
}

impl<T, M: Monoid<T>, U: Update<T, M>> Nodes<T, M, U> {
    /// Joins treaps of one node each. O(n).
    pub fn build(&mut self, singles: impl IntoIterator<Item = u32>) -> u32 {
        let mut spine = Spine::default();
        singles.into_iter().for_each(|node| spine.push(self, node, 0));
        spine.into_root(self)
    }

    /// Unites two sorted treaps. Of equal values, those of the first come first.
    ///
    /// Each is taken apart along its left spine. A node goes over with all of its right subtree that
    /// comes before the other side's first value. So a run of k values costs O(log k).
    pub fn unite(&mut self, roots: [u32; 2]) -> u32
    where
        T: Ord,
    {
        let mut firsts = roots.map(|root| self.first_below(root));
        let mut spine = Spine::default();
        while firsts[0] != 0 && firsts[1] != 0 {
            let side = usize::from(self.goes_before(firsts[1], 1, firsts[0]));
            let (node, limit) = (firsts[side], firsts[1 - side]);
            let (mut above, mut right) = (self.parent(node), self.slab[node].children[RIGHT]);
            let is_all_due = above != 0 && self.goes_before(above, side, limit);
            spine.push(self, node, if is_all_due { take(&mut right) } else { 0 });
            // The run ends in what is left. On the way down, each node joins one spine or the other.
            while right != 0 {
                self.settle(right);
                let is_due = self.goes_before(right, side, limit);
                let lowest = if is_due { &mut spine.last } else { &mut above };
                self.set_parent(right, replace(lowest, right));
                right = self.slab[right].children[usize::from(is_due)];
            }
            firsts[side] = above;
        }
        let mut node = firsts[0] | firsts[1];
        while node != 0 {
            let above = self.parent(node);
            let right = self.slab[node].children[RIGHT];
            spine.push(self, node, right);
            node = above;
        }
        spine.into_root(self)
    }

    /// Whether `node`, of the treap on `side`, goes before `other`. Both are settled.
    #[inline]
    fn goes_before(&self, node: u32, side: usize, other: u32) -> bool
    where
        T: Ord,
    {
        let ordering = self.slab[node].value.cmp(&self.slab[other].value);
        ordering.is_lt() || (side == 0 && ordering.is_eq())
    }

    /// Settles the left spine of a treap, and returns its lowest node.
    fn first_below(&mut self, root: u32) -> u32 {
        let (mut above, mut node) = (0, root);
        while node != 0 {
            self.settle(node);
            above = node;
            node = self.slab[above].children[LEFT];
        }
        above
    }
}
