//! The shape of a version: forks above blocks, as in the blocked treap, but nodes never change.

use std::borrow::Cow;
use std::mem::size_of;
use std::ops::Range;

use super::shared::{Shared, MOST_VALUES};
use crate::algebra::{Monoid, Update};
use crate::treaps::debt::Debt;
use crate::treaps::reading::{Stored, View};
use crate::treaps::summaries::{around, fold_block, way};

type Node<T, M, U> = Shared<Fork<T, M, U>, M, T>;

struct Fork<T, M, U> {
    value: T,
    /// The debts lie with the parent, so that owing something to a shared child does not copy it.
    debts: [Debt<T, M, U>; 2],
}

/// A subtree with what it is owed. It is a block exactly if it has at most
/// [`block_len`](Self::block_len) values.
#[derive(Clone)]
pub struct Rope<T, M, U> {
    /// `None` if there are no values.
    node: Option<Node<T, M, U>>,
    pub len: usize,
    pub debt: Debt<T, M, U>,
}

/// A rope that was just made, and so is owed nothing. A recursion returns this, since it fits in
/// registers, where a [`Rope`] would go through memory at every level.
pub struct New<T, M, U>(Option<Node<T, M, U>>, usize);

impl<T, M, U: Update<T, M>> New<T, M, U> {
    #[inline(always)]
    pub fn rope(self) -> Rope<T, M, U> {
        Rope { node: self.0, len: self.1, debt: Debt::new(None, false) }
    }
}

/// A borrowed [`Rope`], with which a descent touches no count.
#[derive(Clone)]
pub struct Edge<'a, T, M, U> {
    node: Option<&'a Node<T, M, U>>,
    len: usize,
    debt: &'a Debt<T, M, U>,
}

/// A subtree of an old version, from which a change takes what it needs.
pub type Old<'a, T, M, U> = View<Edge<'a, T, M, U>, Debt<T, M, U>>;

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Rope<T, M, U> {
    /// A change copies and folds a few blocks.
    pub fn block_len() -> usize {
        (128 / size_of::<T>().max(1)).clamp(8, if M::IS_CHEAP { MOST_VALUES } else { 8 })
    }

    pub fn empty() -> Self {
        New(None, 0).rope()
    }

    /// The rope of any number of `values`. O(n).
    pub fn of(values: Vec<T>) -> New<T, M, U> {
        match values.len() {
            0 => New(None, 0),
            len if len > Self::block_len() => Self::build(&mut values.into_iter(), len),
            len => {
                let summaries =
                    (fold_block(&values, false), (!M::COMMUTES).then(|| fold_block(&values, true)));
                New(Some(Shared::block(values, summaries)), len)
            }
        }
    }

    fn build(values: &mut impl Iterator<Item = T>, len: usize) -> New<T, M, U> {
        if len <= Self::block_len() {
            return Self::of(values.take(len).collect());
        }
        let left = Self::build(values, len / 2).rope();
        let value = values.next().expect("there are that many values");
        Self::fork(left, value, Self::build(values, (len - 1) / 2).rope())
    }

    /// The caller sees to the balance.
    #[inline(always)]
    pub fn fork(left: Self, value: T, right: Self) -> New<T, M, U> {
        let forwards = around(&left.summary(false), &value, &right.summary(false), false);
        let backwards = || around(&left.summary(true), &value, &right.summary(true), true);
        let summaries = (forwards, (!M::COMMUTES).then(backwards));
        let len = left.len + 1 + right.len;
        let fork = Fork { value, debts: [left.debt, right.debt] };
        let node = Shared::fork([left.node, right.node], left.len, fork, summaries);
        New(Some(node), len)
    }

    /// Fails if something is owed to its values.
    #[inline(always)]
    pub fn into_new(self) -> Result<New<T, M, U>, Self> {
        if self.debt.is_paid() || self.len == 0 {
            Ok(New(self.node, self.len))
        } else {
            Err(self)
        }
    }

    #[inline(always)]
    pub fn edge(&self) -> Edge<'_, T, M, U> {
        Edge { node: self.node.as_ref(), len: self.len, debt: &self.debt }
    }

    #[inline(always)]
    pub fn view(&self) -> Old<'_, T, M, U> {
        View::new(self.edge(), 0)
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Old<'_, T, M, U> {
    /// The same subtree, for a new version.
    #[inline(always)]
    pub fn share(self) -> Rope<T, M, U> {
        Rope { node: self.stored.node.cloned(), len: self.stored.len, debt: self.debt }
    }

    /// Whether the two are known to have the same values, without a look at those.
    pub fn is(&self, other: &Self) -> bool {
        let nodes = self.stored.node.zip(other.stored.node);
        nodes.map_or(false, |(ours, theirs)| ours.is(theirs))
            && self.debt.is_paid()
            && other.debt.is_paid()
    }

    /// Adds the values of a block to `values`.
    #[inline]
    pub fn copy_into(&self, values: &mut Vec<T>) {
        let start = values.len();
        values.extend_from_slice(self.stored.block());
        if !self.debt.is_paid() {
            self.debt.pay(&mut values[start..]);
        }
    }

    /// The values of a block, with room for one more.
    pub fn to_vec(&self) -> Vec<T> {
        let mut values = Vec::with_capacity(self.stored.len + 1);
        self.copy_into(&mut values);
        values
    }
}

impl<'a, T, M: Monoid<T>, U> Edge<'a, T, M, U> {
    #[inline(always)]
    fn block(&self) -> &'a [T] {
        self.node.map_or(&[], Shared::values)
    }

    #[inline(always)]
    fn stored_value(&self, index: usize) -> &'a T {
        self.node
            .and_then(Shared::as_fork)
            .map_or_else(|| &self.block()[index], |fork| &fork.2.value)
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Stored for Edge<'_, T, M, U> {
    type Value = T;
    type Fold = M;
    type Update = U;

    #[inline(always)]
    fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    fn debt(&self) -> Cow<'_, Debt<T, M, U>> {
        Cow::Borrowed(self.debt)
    }

    #[inline(always)]
    fn summary(&self, backwards: bool) -> M {
        let backwards = backwards != self.debt.reverses();
        let stored = |node: &Node<T, M, U>| node.summaries()[way::<T, M>(backwards)].clone();
        let mut summary = self.node.map_or_else(M::identity, stored);
        self.debt.apply_to_summary(&mut summary, &(0..self.len), backwards);
        summary
    }

    #[inline(always)]
    fn middle(&self) -> Option<usize> {
        Some(self.node?.as_fork()?.1)
    }

    #[inline(always)]
    fn child(&self, side: usize) -> Self {
        let (children, middle, fork) =
            self.node.and_then(Shared::as_fork).expect("a block has no child");
        // A change needs both children, and a fold often does.
        #[cfg(target_arch = "x86_64")]
        children.iter().flatten().for_each(Shared::prefetch);
        let len = [middle, self.len - middle - 1][side];
        Self { node: children[side].as_ref(), len, debt: &fork.debts[side] }
    }

    #[inline(always)]
    fn value(&self, index: usize) -> &T {
        self.stored_value(index)
    }

    fn fold_block(&self, indices: Range<usize>, backwards: bool) -> M {
        fold_block(&self.block()[indices], backwards)
    }
}

/// For the iterator, which outlives its sequence.
impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Stored for Rope<T, M, U> {
    type Value = T;
    type Fold = M;
    type Update = U;

    fn len(&self) -> usize {
        self.len
    }

    fn debt(&self) -> Cow<'_, Debt<T, M, U>> {
        Cow::Borrowed(&self.debt)
    }

    #[inline(always)]
    fn summary(&self, backwards: bool) -> M {
        self.edge().summary(backwards)
    }

    fn middle(&self) -> Option<usize> {
        self.edge().middle()
    }

    fn child(&self, side: usize) -> Self {
        View::new(self.edge().child(side), 0).share()
    }

    fn value(&self, index: usize) -> &T {
        self.edge().stored_value(index)
    }
}
