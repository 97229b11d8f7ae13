//! The shape of a rope. Some items are `pub` only because the public iterator names them.

use std::mem::size_of;
use std::slice::from_mut;

use crate::treap::{join, Debt, Monoid, Update, LEFT, RIGHT};

/// Where a rope's nodes are kept.
pub trait Store: Sized {
    type Value: Clone;
    type Fold: Monoid<Self::Value>;
    type Update: Update<Self::Value, Self::Fold>;
    /// What a block keeps beside each value.
    type Tag: Copy;
    type Pointer: Clone;

    fn node<'a>(&'a self, pointer: &'a Self::Pointer) -> &'a Node<Self>;

    fn add(&mut self, node: Node<Self>) -> Self::Pointer;

    /// Gives up a node, but not what lies below it.
    fn release(&mut self, pointer: Self::Pointer);
}

pub(super) type Owed<S> = Debt<<S as Store>::Value, <S as Store>::Fold, <S as Store>::Update>;
pub(super) type Item<S> = (<S as Store>::Tag, <S as Store>::Value);

/// A subtree, without what its parent owes it.
pub struct Node<S: Store> {
    pub(super) len: usize,
    summary: S::Fold,
    rest: Rest<S>,
}

/// Versions cost some thirty nodes each, so a fold that commutes gives no room to a second summary.
enum Rest<S: Store> {
    OneWay(Body<S>),
    TwoWays(Box<(S::Fold, Body<S>)>),
}

pub(super) enum Body<S: Store> {
    Block(Box<[Item<S>]>),
    /// The debts lie with the parent, so that owing something to a shared child does not copy it.
    Fork([S::Pointer; 2], [Owed<S>; 2]),
}

impl<S: Store> Node<S> {
    pub(super) fn body(&self) -> &Body<S> {
        match &self.rest {
            Rest::OneWay(body) => body,
            Rest::TwoWays(boxed) => &boxed.1,
        }
    }

    fn summary(&self, backwards: bool) -> &S::Fold {
        match &self.rest {
            Rest::TwoWays(boxed) if backwards => &boxed.0,
            _ => &self.summary,
        }
    }
}

/// A subtree with what it is owed: a whole run of values.
pub(super) struct Rope<S: Store> {
    pub pointer: S::Pointer,
    pub len: usize,
    pub debt: Owed<S>,
}

impl<S: Store> Clone for Rope<S> {
    fn clone(&self) -> Self {
        Self { pointer: self.pointer.clone(), len: self.len, debt: self.debt.clone() }
    }
}

impl<S: Store> Rope<S> {
    /// The most values of a block. A change copies and folds a few blocks.
    pub fn block_len() -> usize {
        let most = if S::Fold::IS_CHEAP { 32 } else { 8 };
        (512 / size_of::<Item<S>>().max(1)).clamp(8, most)
    }

    fn of(store: &mut S, len: usize, body: Body<S>, summaries: (S::Fold, Option<S::Fold>)) -> Self {
        let rest = match summaries.1 {
            None => Rest::OneWay(body),
            Some(backwards) => Rest::TwoWays(Box::new((backwards, body))),
        };
        let pointer = store.add(Node { len, summary: summaries.0, rest });
        Self { pointer, len, debt: Debt::new(None, false) }
    }

    pub fn block(store: &mut S, items: Vec<Item<S>>) -> Self {
        let summaries = both_ways::<S>(|backwards| fold_items::<S>(&items, backwards));
        Self::of(store, items.len(), Body::Block(items.into()), summaries)
    }

    pub fn fork(store: &mut S, left: Self, right: Self) -> Self {
        let summaries = both_ways::<S>(|backwards| {
            join(&left.summary(store, backwards), &right.summary(store, backwards), backwards)
        });
        let body = Body::Fork([left.pointer, right.pointer], [left.debt, right.debt]);
        Self::of(store, left.len + right.len, body, summaries)
    }

    /// The rope of the next `len` items. O(len).
    pub fn build(store: &mut S, items: &mut impl Iterator<Item = Item<S>>, len: usize) -> Self {
        if len <= Self::block_len() {
            return Self::block(store, items.take(len).collect());
        }
        let left = Self::build(store, items, len / 2);
        let right = Self::build(store, items, len - len / 2);
        Self::fork(store, left, right)
    }

    #[inline]
    pub fn summary(&self, store: &S, backwards: bool) -> S::Fold {
        let backwards = backwards != self.debt.reversal;
        let mut summary = store.node(&self.pointer).summary(backwards).clone();
        self.debt.apply_to_summary(&mut summary, &(0..self.len), backwards);
        summary
    }

    /// The two halves in the order in which they are seen, or else the block as it is stored.
    #[inline]
    pub fn open<'a>(&'a self, store: &'a S) -> Result<[Self; 2], &'a [Item<S>]> {
        let (pointers, debts) = match store.node(&self.pointer).body() {
            Body::Block(items) => return Err(items),
            Body::Fork(pointers, debts) => (pointers, debts),
        };
        let middle = store.node(&pointers[LEFT]).len;
        let child = |side: usize| {
            let part = if side == LEFT { 0..middle } else { middle..self.len };
            let mut debt = debts[side].clone();
            debt.add(&self.debt, &part);
            Self { pointer: pointers[side].clone(), len: part.len(), debt }
        };
        let first = usize::from(self.debt.reversal);
        Ok([child(LEFT ^ first), child(RIGHT ^ first)])
    }

    /// The item at `position` of this rope, which is the block `items`.
    #[inline]
    pub fn item(&self, items: &[Item<S>], position: usize) -> Item<S> {
        let index = if self.debt.reversal { self.len - 1 - position } else { position };
        let mut item = items[index].clone();
        self.debt.apply(from_mut(&mut item.1), index);
        item
    }
}

/// A summary, and the backward one if that differs.
#[inline]
fn both_ways<S: Store>(summary: impl Fn(bool) -> S::Fold) -> (S::Fold, Option<S::Fold>) {
    (summary(false), (!S::Fold::COMMUTES).then(|| summary(true)))
}

pub(super) fn fold_items<S: Store>(items: &[Item<S>], backwards: bool) -> S::Fold {
    let summaries = items.iter().map(|item| S::Fold::of(&item.1));
    summaries.reduce(|head, last| join(&head, &last, backwards)).unwrap_or_else(S::Fold::identity)
}
