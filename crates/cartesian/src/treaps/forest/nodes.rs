//! Treaps in flat arrays, with a node for each element and links up to the parents.
//!
//! Nodes count from 1, and 0 is the sentinel. Functions recurse on the height, which the priorities
//! decide and input does not. They take and return roots, whose own parent links are stale until
//! [`make_root`](Nodes::make_root) clears them.

use std::borrow::Cow;
use std::mem::replace;

use super::slab::{Key, Slab};
use crate::algebra::{Monoid, Update};
use crate::treaps::debt::Debt;
use crate::treaps::priority::{draw, random_seed};
use crate::treaps::reading::Stored;
use crate::treaps::summaries::{join, way, ways, LEFT, RIGHT};

pub(super) struct Node<T, M, U> {
    pub children: [u32; 2],
    /// How many values the subtree has.
    len: u32,
    pub priority: u32,
    /// `None` in the sentinel, in a free node, and in an arc of a tour.
    pub value: Option<T>,
    /// What the value and the children are owed.
    pub debt: Debt<T, M, U>,
    /// They already take `debt` into account. If `M` commutes, the second is that of the node's own
    /// value, so that a climb need not branch on whether there is one.
    summaries: [M; 2],
}

impl<T, M: Monoid<T>, U: Update<T, M>> Node<T, M, U> {
    /// Takes on what `debt` owes to this subtree, which starts at position `first` of its run, and
    /// returns where it ends.
    #[inline(always)]
    fn owe(&mut self, debt: &Debt<T, M, U>, first: usize) -> usize {
        let part = first..first + self.len as usize;
        debt.apply_to_summaries(&mut self.summaries[..ways::<T, M>()], &part);
        self.debt.add(debt, &part);
        part.end
    }

    #[inline(always)]
    pub fn change_value(&mut self, change: impl FnOnce(&mut T)) {
        if let Some(value) = &mut self.value {
            change(value);
            if M::COMMUTES {
                self.summaries[1] = M::of(value);
            }
        }
    }
}

pub(super) struct Nodes<T, M, U> {
    pub slab: Slab<Node<T, M, U>>,
    /// Apart from the nodes, so that a climb finds its way in the cache and waits for none of them.
    parent: Vec<u32>,
    /// Until the first debt, a node needs nothing from its ancestors.
    pub has_had_debts: bool,
    seed: u64,
}

impl<T, M: Monoid<T>, U: Update<T, M>> Nodes<T, M, U> {
    pub fn new() -> Self {
        let (slab, seed) = (Slab::new(), random_seed());
        let mut nodes = Self { slab, parent: vec![], has_had_debts: false, seed };
        nodes.add(None);
        nodes
    }

    /// A treap of one node.
    pub fn add(&mut self, value: Option<T>) -> Key {
        let summary = value.as_ref().map_or_else(M::identity, M::of);
        let (len, debt) = (u32::from(value.is_some()), Debt::new(None, false));
        let priority = draw(self.seed, 1).expect("at odds of 1, every draw counts");
        let key = self.slab.add(Node {
            children: [0; 2],
            len,
            priority,
            value,
            debt,
            summaries: [(); 2].map(|()| summary.clone()),
        });
        self.parent.resize(self.slab.len(), 0);
        self.make_root(key.slot);
        key
    }

    /// Frees `node` alone, and returns its value.
    pub fn free(&mut self, node: u32) -> Option<T> {
        self.slab.remove(node);
        self.slab[node].value.take()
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

    #[inline]
    pub fn len(&self, node: u32) -> usize {
        self.slab[node].len as usize
    }

    #[inline]
    pub fn parent(&self, node: u32) -> u32 {
        self.parent[node as usize]
    }

    #[inline]
    pub fn set_parent(&mut self, node: u32, parent: u32) {
        // The sentinel's entry is never read.
        self.parent[node as usize] = parent;
    }

    #[inline]
    pub fn make_root(&mut self, node: u32) -> u32 {
        self.set_parent(node, 0);
        node
    }

    /// On which side of `parent` its `child` is stored.
    #[inline]
    pub fn side_of(&self, child: u32, parent: u32) -> usize {
        usize::from(self.slab[parent].children[RIGHT] == child)
    }

    #[inline]
    pub fn summary(&self, node: u32, backwards: bool) -> &M {
        &self.slab[node].summaries[way::<T, M>(backwards)]
    }

    /// Puts `child` on one side of `node`, which is owed nothing, and returns that.
    #[inline(always)]
    pub fn hang(&mut self, node: u32, side: usize, child: u32) -> u32 {
        let sibling = self.slab[node].children[1 - side];
        self.link(node, side, child);
        let [left, right] =
            if side == LEFT || M::COMMUTES { [child, sibling] } else { [sibling, child] };
        self.summarise_over(node, left, right)
    }

    /// [`hang`](Self::hang), but for the summaries.
    #[inline(always)]
    pub fn link(&mut self, node: u32, side: usize, child: u32) {
        self.slab[node].children[side] = child;
        self.set_parent(child, node);
    }

    /// Brings the length and the summaries of `node` up to date, and returns it.
    #[inline(always)]
    pub fn summarise(&mut self, node: u32) -> u32 {
        let [left, right] = self.slab[node].children;
        self.summarise_over(node, left, right)
    }

    #[inline(always)]
    fn summarise_over(&mut self, node: u32, left: u32, right: u32) -> u32 {
        let (here, left, right) = (&self.slab[node], &self.slab[left], &self.slab[right]);
        let len = left.len + u32::from(here.value.is_some()) + right.len;
        let own = if M::COMMUTES {
            here.summaries[1].clone()
        } else {
            here.value.as_ref().map_or_else(M::identity, M::of)
        };
        let whole = |way: usize| {
            join(&join(&left.summaries[way], &own, way == 1), &right.summaries[way], way == 1)
        };
        let (forwards, backwards) = (whole(0), (!M::COMMUTES).then(|| whole(1)));
        let here = &mut self.slab[node];
        here.len = len;
        here.summaries[0] = forwards;
        backwards.into_iter().for_each(|backwards| here.summaries[1] = backwards);
        node
    }

    /// Takes on what `debt` owes to the subtree of `node`, which is its whole run.
    pub fn owe(&mut self, node: u32, debt: &Debt<T, M, U>) {
        self.has_had_debts = true;
        self.slab[node].owe(debt, 0);
    }

    /// Pays the debt of `node` to its value and its children.
    #[inline(always)]
    pub fn settle(&mut self, node: u32) {
        // Whoever settles a node goes on to one child, and summarises over the other.
        #[cfg(target_arch = "x86_64")]
        self.prefetch_children(node);
        let here = &mut self.slab[node];
        if here.debt.is_paid() {
            return;
        }
        let debt = replace(&mut here.debt, Debt::new(None, false));
        let ([left, right], own) = (here.children, usize::from(here.value.is_some()));
        let middle = self.slab[left].owe(&debt, 0);
        self.slab[right].owe(&debt, middle + own);
        let here = &mut self.slab[node];
        here.change_value(|value| debt.apply(value, middle));
        if debt.reverses() {
            here.children.reverse();
        }
    }

    /// Starts the wait for `node`.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    pub fn prefetch(&self, node: u32) {
        crate::base::prefetch(&self.slab[node], std::mem::size_of::<Node<T, M, U>>().min(256));
    }

    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn prefetch_children(&self, node: u32) {
        self.slab[node].children.iter().for_each(|&child| self.prefetch(child));
    }

    /// Pays all debts from the root down to `node`, and its own.
    pub fn settle_path(&mut self, node: u32) {
        if self.has_had_debts && node != 0 {
            #[cfg(target_arch = "x86_64")]
            self.prefetch_children(node);
            self.settle_path(self.parent(node));
            self.settle(node);
        }
    }
}

/// A subtree in which every node has a value. The sentinel is its only block.
#[derive(Clone)]
pub(super) struct Below<'a, T, M, U>(pub &'a Nodes<T, M, U>, pub u32);

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Stored for Below<'_, T, M, U> {
    type Value = T;
    type Fold = M;
    type Update = U;

    #[inline]
    fn len(&self) -> usize {
        self.0.len(self.1)
    }

    #[inline]
    fn debt(&self) -> Cow<'_, Debt<T, M, U>> {
        Cow::Borrowed(&self.0.slab[self.1].debt)
    }

    #[inline]
    fn summary(&self, backwards: bool) -> M {
        self.0.summary(self.1, backwards).clone()
    }

    #[inline]
    fn middle(&self) -> Option<usize> {
        (self.1 != 0).then(|| self.child(LEFT).len())
    }

    #[inline]
    fn child(&self, side: usize) -> Self {
        Self(self.0, self.0.slab[self.1].children[side])
    }

    #[inline]
    fn value(&self, _: usize) -> &T {
        self.0.slab[self.1].value.as_ref().expect("the node is in use")
    }

    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn prefetch(&self) {
        self.0.prefetch_children(self.1);
    }
}
