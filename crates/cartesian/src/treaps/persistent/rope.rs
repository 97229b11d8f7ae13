//! The shape of a version: a tree with blocks of values as its leaves, whose nodes never change.

use std::mem::size_of;
use std::rc::Rc;
use std::slice::from_mut;

use crate::algebra::{Monoid, Update};
use crate::treaps::debt::Debt;
use crate::treaps::reading::Run;
use crate::treaps::summaries::{fold_block, join, LEFT, RIGHT};

/// A subtree with what it is owed. It is `pub` only because the iterator names it.
#[derive(Clone)]
pub struct Rope<T, M, U> {
    node: Rc<Node<T, M, U>>,
    pub(super) debt: Debt<T, M, U>,
}

struct Node<T, M, U> {
    len: usize,
    summary: M,
    rest: Rest<T, M, U>,
}

/// A version costs some thirty nodes, so a fold that commutes gives no room to a second summary.
enum Rest<T, M, U> {
    OneWay(Body<T, M, U>),
    TwoWays(Box<(M, Body<T, M, U>)>),
}

enum Body<T, M, U> {
    Block(Box<[T]>),
    /// The debts lie with the parent, so that owing something to a shared child does not copy it.
    Fork([Rc<Node<T, M, U>>; 2], [Debt<T, M, U>; 2]),
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Rope<T, M, U> {
    /// The most values of a block. A change copies and folds a few blocks.
    pub(super) fn block_len() -> usize {
        (128 / size_of::<T>().max(1)).clamp(8, if M::IS_CHEAP { 32 } else { 8 })
    }

    #[inline]
    fn new(len: usize, (summary, backwards): (M, Option<M>), body: Body<T, M, U>) -> Self {
        let rest = match backwards {
            None => Rest::OneWay(body),
            Some(backwards) => Rest::TwoWays(Box::new((backwards, body))),
        };
        Self { node: Rc::new(Node { len, summary, rest }), debt: Debt::new(None, false) }
    }

    /// A summary, and the backward one if that differs.
    #[inline]
    fn both_ways(summary: impl Fn(bool) -> M) -> (M, Option<M>) {
        (summary(false), (!M::COMMUTES).then(|| summary(true)))
    }

    pub(super) fn block(values: Vec<T>) -> Self {
        let summaries = Self::both_ways(|backwards| fold_block(&values, backwards));
        Self::new(values.len(), summaries, Body::Block(values.into()))
    }

    #[inline]
    pub(super) fn fork(left: Self, right: Self) -> Self {
        let summaries = Self::both_ways(|way| join(&left.summary(way), &right.summary(way), way));
        let len = left.len() + right.len();
        Self::new(len, summaries, Body::Fork([left.node, right.node], [left.debt, right.debt]))
    }

    /// The rope of the next `len` values. O(len).
    pub(super) fn build(values: &mut impl Iterator<Item = T>, len: usize) -> Self {
        if len <= Self::block_len() {
            return Self::block(values.take(len).collect());
        }
        Self::fork(Self::build(values, len / 2), Self::build(values, len - len / 2))
    }

    #[inline]
    fn body(&self) -> &Body<T, M, U> {
        match &self.node.rest {
            Rest::OneWay(body) => body,
            Rest::TwoWays(boxed) => &boxed.1,
        }
    }

    /// The values of a block as they are stored, and none of a fork.
    #[inline]
    pub(super) fn stored(&self) -> &[T] {
        match self.body() {
            Body::Block(values) => values,
            Body::Fork(..) => &[],
        }
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Run for Rope<T, M, U> {
    type Value = T;
    type Fold = M;

    #[inline]
    fn len(&self) -> usize {
        self.node.len
    }

    #[inline]
    fn summary(&self, backwards: bool) -> M {
        let backwards = backwards != self.debt.reversal;
        let mut summary = match &self.node.rest {
            Rest::TwoWays(boxed) if backwards => boxed.0.clone(),
            _ => self.node.summary.clone(),
        };
        self.debt.apply_to_summary(&mut summary, &(0..self.len()), backwards);
        summary
    }

    #[inline]
    fn children(&self) -> Option<[Self; 2]> {
        let (nodes, debts) = match self.body() {
            Body::Block(_) => return None,
            Body::Fork(nodes, debts) => (nodes, debts),
        };
        let child = |side: usize| {
            let mut debt = debts[side].clone();
            let start = side * nodes[LEFT].len;
            debt.add(&self.debt, &(start..start + nodes[side].len));
            Self { node: Rc::clone(&nodes[side]), debt }
        };
        let flip = usize::from(self.debt.reversal);
        Some([child(LEFT ^ flip), child(RIGHT ^ flip)])
    }

    #[inline]
    fn own_value(&self, position: usize) -> T {
        let index = if self.debt.reversal { self.len() - 1 - position } else { position };
        let mut value = self.stored()[index].clone();
        self.debt.apply(from_mut(&mut value), index);
        value
    }

    fn mirror(&mut self) {
        self.debt.reversal ^= true;
    }
}
