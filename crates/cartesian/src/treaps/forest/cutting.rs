//! Splitting, from the root down to a position or from a node up, and joining.

use std::mem::take;

use super::nodes::Nodes;
use crate::algebra::{Monoid, Update};
use crate::treaps::summaries::{LEFT, RIGHT};

/// The two treaps that a cut leaves, and the root of the one that they were.
pub(super) struct Cut {
    pub parts: [u32; 2],
    pub old_root: u32,
}

impl<T, M: Monoid<T>, U: Update<T, M>> Nodes<T, M, U> {
    /// The treap of the first `count` values, and that of the others.
    pub fn split(&mut self, node: u32, count: usize) -> [u32; 2] {
        if count == 0 || count == self.len(node) {
            return if count == 0 { [0, node] } else { [node, 0] };
        }
        self.settle(node);
        let middle = self.len(self.slab[node].children[LEFT]);
        let side = usize::from(count > middle);
        let mut parts = self.split(self.slab[node].children[side], count - side * (middle + 1));
        parts[1 - side] = self.hang(node, side, parts[1 - side]);
        parts
    }

    /// The treap of the values that satisfy `is_before`, which all come first, and that of the others.
    pub fn split_by(&mut self, node: u32, is_before: &impl Fn(&Self, u32) -> bool) -> [u32; 2] {
        if node == 0 {
            return [0, 0];
        }
        self.settle(node);
        let side = usize::from(is_before(self, node));
        let mut parts = self.split_by(self.slab[node].children[side], is_before);
        parts[1 - side] = self.hang(node, side, parts[1 - side]);
        parts
    }

    /// Cuts the treap of `node` on one side of it.
    pub fn split_beside(&mut self, node: u32, side: usize) -> Cut {
        self.settle_path(node);
        let mut parts = [node, node];
        parts[side] = take(&mut self.slab[node].children[side]);
        self.cut_upwards(node, parts)
    }

    /// Cuts the treap of `node` on both sides of it, and leaves it alone.
    pub fn split_around(&mut self, node: u32) -> Cut {
        self.settle_path(node);
        let parts = take(&mut self.slab[node].children);
        self.cut_upwards(node, parts)
    }

    /// Carries on a cut that has made `parts` of the subtree of `node`. Each ancestor goes to the side
    /// that it is on, and takes that side's part as its child.
    fn cut_upwards(&mut self, mut node: u32, mut parts: [u32; 2]) -> Cut {
        self.summarise(node);
        let mut parent = self.parent(node);
        while parent != 0 {
            let side = self.side_of(node, parent);
            parts[1 - side] = self.hang(parent, side, parts[1 - side]);
            node = parent;
            parent = self.parent(node);
        }
        Cut { parts: parts.map(|part| self.make_root(part)), old_root: node }
    }

    /// Lets `change` work on the subtree of `top` as on a whole treap, and returns the real root. What
    /// it makes must be fit to hang where `top` did.
    #[inline]
    pub fn edit_below(&mut self, top: u32, change: impl FnOnce(&mut Self) -> u32) -> u32 {
        self.settle_path(top);
        let (mut node, mut parent) = (top, self.parent(top));
        self.make_root(top);
        let mut subtree = change(self);
        while parent != 0 {
            subtree = self.hang(parent, self.side_of(node, parent), subtree);
            node = parent;
            parent = self.parent(node);
        }
        self.make_root(subtree)
    }

    /// Gives `node` another value.
    pub fn set(&mut self, node: u32, value: T) {
        self.edit_below(node, |nodes| {
            nodes.slab[node].change_value(|old| *old = value);
            nodes.summarise(node)
        });
    }

    /// The treap of the values of `left`, followed by those of `right`.
    pub fn merge(&mut self, left: u32, right: u32) -> u32 {
        if left == 0 || right == 0 {
            return left | right;
        }
        let mut parts = [left, right];
        let top = usize::from(self.slab[right].priority < self.slab[left].priority);
        let node = parts[top];
        self.settle(node);
        parts[top] = self.slab[node].children[1 - top];
        let below = self.merge(parts[LEFT], parts[RIGHT]);
        self.hang(node, 1 - top, below)
    }

    /// [`merge`](Self::merge) with the node `single`, which is owed nothing, between the two.
    pub fn merge_around(&mut self, mut parts: [u32; 2], single: u32) -> u32 {
        let priority = |node: u32| if node == 0 { u32::MAX } else { self.slab[node].priority };
        let top = usize::from(priority(parts[RIGHT]) < priority(parts[LEFT]));
        let node = parts[top];
        if priority(single) <= priority(node) {
            self.link(single, LEFT, parts[LEFT]);
            return self.hang(single, RIGHT, parts[RIGHT]);
        }
        self.settle(node);
        parts[top] = self.slab[node].children[1 - top];
        let below = self.merge_around(parts, single);
        self.hang(node, 1 - top, below)
    }
}
