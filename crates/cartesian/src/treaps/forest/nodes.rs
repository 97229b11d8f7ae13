//! Treaps in flat arrays, with a node for each element and links up to the parents.
//!
//! Nodes count from 1, and 0 is the sentinel. Functions recurse on the height, which the priorities
//! decide and input does not. They take and return roots, whose own parent links are stale until
//! [`crown`](Nodes::crown) sets them.

use std::mem::{replace, swap};
use std::slice::from_mut;

use super::slab::{Key, Slab};
use crate::algebra::{Monoid, Update};
use crate::treaps::debt::Debt;
use crate::treaps::priority::{draw, random_seed};
use crate::treaps::summaries::{join, LEFT, RIGHT};
use crate::tree::CartesianTree;

pub(super) struct Node<T, M, U> {
    pub children: [u32; 2],
    pub len: u32,
    priority: u32,
    /// `None` in the sentinel and in a free node.
    pub value: Option<T>,
    /// It already takes `debt` into account.
    summary: M,
    /// What the value and the children are owed.
    pub debt: Debt<T, M, U>,
}

pub(super) struct Nodes<T, M, U> {
    pub slab: Slab<Node<T, M, U>>,
    /// Apart from the nodes, so that a climb finds its way in the cache and waits for none of them.
    parent: Vec<u32>,
    /// For a root, the slot of its sequence.
    owner: Vec<u32>,
    /// The summaries from right to left. Empty if the fold commutes.
    backwards: Vec<M>,
    seed: u64,
}

impl<T, M: Monoid<T>, U: Update<T, M>> Nodes<T, M, U> {
    pub fn new() -> Self {
        let (slab, seed) = (Slab::new(), random_seed());
        let mut nodes = Self { slab, parent: vec![], owner: vec![], backwards: vec![], seed };
        nodes.add(None);
        nodes
    }

    /// A treap of one value, or the sentinel.
    pub fn add(&mut self, value: Option<T>) -> Key {
        let summary = value.as_ref().map_or_else(M::identity, M::of);
        let (len, debt) = (u32::from(value.is_some()), Debt::new(None, false));
        let priority = draw(self.seed, 1).expect("at odds of 1, every draw counts");
        let key = self.slab.add(Node { children: [0; 2], len, priority, value, summary, debt });
        self.parent.resize(self.slab.len(), 0);
        self.owner.resize(self.slab.len(), 0);
        if !M::COMMUTES {
            self.backwards.resize(self.slab.len(), M::identity());
            self.backwards[key.slot as usize] = self.slab[key.slot].summary.clone();
        }
        key
    }

    /// Frees `node` alone, and returns its value.
    pub fn free(&mut self, node: u32) -> T {
        self.slab.remove(node);
        self.slab[node].value.take().expect("the node is in use")
    }

    /// Frees `node` and all below it.
    pub fn discard(&mut self, node: u32) {
        if node != 0 {
            self.free(node);
            let [left, right] = self.slab[node].children;
            self.discard(left);
            self.discard(right);
        }
    }

    /// Joins treaps of one value each, as the Cartesian tree of their priorities. O(n).
    pub fn build(&mut self, singles: &[u32]) -> u32 {
        let priorities: Vec<u32> = singles.iter().map(|&node| self.slab[node].priority).collect();
        let tree = CartesianTree::min(&priorities);
        let ours = |node: usize| node.checked_sub(1).map_or(0, |position| singles[position]);
        for node in tree.postorder() {
            self.hang(ours(node), LEFT, ours(tree.ls(node)));
            self.hang(ours(node), RIGHT, ours(tree.rs(node)));
        }
        ours(tree.root())
    }

    #[inline]
    pub fn len(&self, node: u32) -> usize {
        self.slab[node].len as usize
    }

    #[inline]
    pub fn summary(&self, node: u32, backwards: bool) -> &M {
        if backwards && !M::COMMUTES {
            &self.backwards[node as usize]
        } else {
            &self.slab[node].summary
        }
    }

    /// Makes `root` the whole of the sequence in `slot`.
    pub fn crown(&mut self, root: u32, slot: u32) {
        self.parent[root as usize] = 0;
        self.owner[root as usize] = slot;
    }

    /// The slot of the sequence that `node` is in, and its position there.
    pub fn locate(&self, mut node: u32) -> (u32, usize) {
        let mut position = self.slab[self.slab[node].children[LEFT]].len;
        loop {
            let here = &self.slab[node];
            if here.debt.reversal {
                position = here.len - 1 - position;
            }
            let parent = self.parent[node as usize];
            if parent == 0 {
                return (self.owner[node as usize], position as usize);
            }
            let above = &self.slab[parent];
            position += u32::from(above.children[RIGHT] == node) * (above.len - here.len);
            node = parent;
        }
    }

    /// The treap of the first `count` values, and that of the others.
    pub fn split(&mut self, node: u32, count: usize) -> [u32; 2] {
        if count == 0 || count == self.len(node) {
            return if count == 0 { [0, node] } else { [node, 0] };
        }
        let (side, within) = self.descend(node, count);
        let mut parts = self.split(self.slab[node].children[side], within);
        parts[1 - side] = self.hang(node, side, parts[1 - side]);
        parts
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

    /// Replaces the node at `position` by what `change` makes of it and its subtree.
    pub fn edit(
        &mut self,
        node: u32,
        position: usize,
        change: impl FnOnce(&mut Self) -> u32,
    ) -> u32 {
        let (side, within) = self.descend(node, position);
        let child = self.slab[node].children[side];
        if side == LEFT && within == self.len(child) {
            return change(self);
        }
        let child = self.edit(child, within, change);
        self.hang(node, side, child)
    }

    /// Settles `node`, and tells in which child the gap before `position` is, and where there.
    #[inline(always)]
    fn descend(&mut self, node: u32, position: usize) -> (usize, usize) {
        self.settle(node);
        let middle = self.len(self.slab[node].children[LEFT]);
        let side = usize::from(position > middle);
        (side, position - side * (middle + 1))
    }

    /// Puts `child` on one side of `node`, which is owed nothing, and returns that.
    #[inline(always)]
    fn hang(&mut self, node: u32, side: usize, child: u32) -> u32 {
        self.slab[node].children[side] = child;
        // The sentinel's entry is never read.
        self.parent[child as usize] = node;
        self.summarise(node)
    }

    /// Brings the length and the summaries of `node` up to date, and returns it.
    #[inline(always)]
    pub fn summarise(&mut self, node: u32) -> u32 {
        let [left, right] = self.slab[node].children;
        let own = self.slab[node].value.as_ref().map_or_else(M::identity, M::of);
        let whole = |nodes: &Self, way: bool| {
            join(&join(nodes.summary(left, way), &own, way), nodes.summary(right, way), way)
        };
        self.slab[node].len = self.slab[left].len + 1 + self.slab[right].len;
        self.slab[node].summary = whole(self, false);
        if !M::COMMUTES {
            self.backwards[node as usize] = whole(self, true);
        }
        node
    }

    /// Takes on what `debt` owes to the subtree of `node`, which starts at position `first` of its run.
    pub fn owe(&mut self, node: u32, debt: &Debt<T, M, U>, first: usize) {
        if node == 0 {
            return;
        }
        let here = &mut self.slab[node];
        let part = first..first + here.len as usize;
        debt.apply_to_summary(&mut here.summary, &part, false);
        if !M::COMMUTES {
            let backwards = &mut self.backwards[node as usize];
            debt.apply_to_summary(backwards, &part, true);
            if debt.reversal {
                swap(&mut here.summary, backwards);
            }
        }
        here.debt.add(debt, &part);
    }

    /// Pays the debt of `node` to its value and its children.
    #[inline(always)]
    fn settle(&mut self, node: u32) {
        let here = &mut self.slab[node];
        if here.debt.is_paid() {
            return;
        }
        let debt = replace(&mut here.debt, Debt::new(None, false));
        let [left, right] = here.children;
        let middle = self.len(left);
        self.owe(left, &debt, 0);
        self.owe(right, &debt, middle + 1);
        let here = &mut self.slab[node];
        here.value.iter_mut().for_each(|value| debt.apply(from_mut(value), middle));
        if debt.reversal {
            here.children.reverse();
        }
    }
}
