//! A subtree of a forest, for descents that only read.

use std::slice::from_mut;

use super::nodes::Nodes;
use crate::algebra::{Monoid, Update};
use crate::treaps::debt::Debt;
use crate::treaps::reading::{towards, Run};
use crate::treaps::summaries::{LEFT, RIGHT};

#[derive(Clone)]
pub(super) struct View<'a, T, M, U> {
    nodes: &'a Nodes<T, M, U>,
    node: u32,
    /// What its ancestors owe to the subtree, on top of its own debt.
    inherited: Debt<T, M, U>,
}

impl<'a, T: Clone, M: Monoid<T>, U: Update<T, M>> View<'a, T, M, U> {
    pub fn new(nodes: &'a Nodes<T, M, U>, node: u32) -> Self {
        Self { nodes, node, inherited: Debt::new(None, false) }
    }

    /// The node at `position`.
    pub fn node_at(&self, position: usize) -> u32 {
        match towards(self, position) {
            Some((child, start)) => child.node_at(position - start),
            None => self.node,
        }
    }

    /// All that the value and the children are owed, and the position at which the value is stored.
    #[inline]
    fn debt_and_middle(&self) -> (Debt<T, M, U>, usize) {
        let here = &self.nodes.slab[self.node];
        let mut debt = here.debt.clone();
        debt.add(&self.inherited, &(0..self.len()));
        (debt, self.nodes.len(here.children[LEFT]))
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Run for View<'_, T, M, U> {
    type Value = T;
    type Fold = M;

    #[inline]
    fn len(&self) -> usize {
        self.nodes.len(self.node)
    }

    #[inline]
    fn summary(&self, backwards: bool) -> M {
        let backwards = backwards != self.inherited.reversal;
        let mut summary = self.nodes.summary(self.node, backwards).clone();
        self.inherited.apply_to_summary(&mut summary, &(0..self.len()), backwards);
        summary
    }

    #[inline]
    fn children(&self) -> Option<[Self; 2]> {
        let (debt, middle) = self.debt_and_middle();
        let child = |side: usize| {
            let mut child = Self::new(self.nodes, self.nodes.slab[self.node].children[side]);
            child
                .inherited
                .add(&debt, &if side == LEFT { 0..middle } else { middle + 1..self.len() });
            child
        };
        let flip = usize::from(debt.reversal);
        (self.node != 0).then(|| [child(LEFT ^ flip), child(RIGHT ^ flip)])
    }

    #[inline]
    fn own_value(&self, _: usize) -> T {
        let (debt, middle) = self.debt_and_middle();
        let mut value = self.nodes.slab[self.node].value.clone().expect("the node is in use");
        debt.apply(from_mut(&mut value), middle);
        value
    }

    fn mirror(&mut self) {
        self.inherited.reversal ^= true;
    }
}
