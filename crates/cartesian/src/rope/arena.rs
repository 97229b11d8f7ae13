//! Nodes in flat arrays, with the links that lead from an element up to its root.

use super::node::{Body, Node, Rope, Store};
use super::slab::Slab;
use crate::binary_tree::slots;
use crate::treap::{Monoid, Update, LEFT, RIGHT};

/// Nodes count from 1, and 0 is the sentinel. It is `pub` only because the iterator names it.
pub struct Arena<T: Clone, M: Monoid<T>, U: Update<T, M>> {
    pub(super) nodes: Vec<Option<Node<Self>>>,
    /// It is 0 for a root, once [`crown`](Self::crown) has made it one.
    parent: Vec<u32>,
    /// For a root, the slot of its sequence.
    owner: Vec<u32>,
    free: Vec<u32>,
    /// Each element's block. Its slot here is its tag there.
    pub(super) blocks: Slab<u32>,
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Store for Arena<T, M, U> {
    type Value = T;
    type Fold = M;
    type Update = U;
    type Tag = u32;
    type Pointer = u32;

    #[inline]
    fn node(&self, &node: &u32) -> &Node<Self> {
        self.nodes[node as usize].as_ref().expect("the node is in use")
    }

    #[inline]
    fn add(&mut self, node: Node<Self>) -> u32 {
        let number = self.free.pop().unwrap_or_else(|| {
            self.nodes.push(None);
            self.parent.push(0);
            self.owner.push(0);
            slots(self.nodes.len()) as u32 - 2
        });
        match node.body() {
            Body::Block(items) => items.iter().for_each(|item| self.blocks.set(item.0, number)),
            Body::Fork(children, _) => {
                children.iter().for_each(|&child| self.parent[child as usize] = number)
            }
        }
        self.nodes[number as usize] = Some(node);
        number
    }

    #[inline]
    fn release(&mut self, node: u32) {
        self.nodes[node as usize] = None;
        self.free.push(node);
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Arena<T, M, U> {
    pub(super) fn new() -> Self {
        let blocks = Slab::new();
        Self { nodes: vec![None], parent: vec![0], owner: vec![0], free: Vec::new(), blocks }
    }

    /// Makes `rope` the whole of the sequence in `slot`.
    pub(super) fn crown(&mut self, rope: &Rope<Self>, slot: u32) {
        self.parent[rope.pointer as usize] = 0;
        self.owner[rope.pointer as usize] = slot;
    }

    /// The slot of the sequence that `node` is in.
    pub(super) fn owner_of(&self, mut node: u32) -> u32 {
        while self.parent[node as usize] != 0 {
            node = self.parent[node as usize];
        }
        self.owner[node as usize]
    }

    /// The position of the element `tag` of `block` below its root, which may yet be owed a reversal.
    pub(super) fn position_below_root(&self, tag: u32, block: u32) -> usize {
        let (mut position, mut child, mut node) = (0, 0, block);
        while node != 0 {
            let here = self.node(&node);
            match here.body() {
                Body::Block(items) => {
                    position = items.iter().take_while(|item| item.0 != tag).count()
                }
                Body::Fork(children, debts) => {
                    let side = if children[LEFT] == child { LEFT } else { RIGHT };
                    let len = self.node(&child).len;
                    if debts[side].reversal {
                        position = len - 1 - position;
                    }
                    position += side * (here.len - len);
                }
            }
            child = node;
            node = self.parent[node as usize];
        }
        position
    }

    /// Frees `node`, and all nodes and elements below it.
    pub(super) fn discard(&mut self, node: u32) {
        let gone = self.nodes[node as usize].take().expect("the node is in use");
        match gone.body() {
            Body::Block(items) => items.iter().for_each(|item| self.blocks.remove(item.0)),
            Body::Fork(children, _) => children.iter().for_each(|&child| self.discard(child)),
        }
        self.free.push(node);
    }
}
