//! A subtree with all that its ancestors owe to it.

use std::borrow::Cow;
use std::ops::Range;

use super::stored::{DebtOf, Stored};
use crate::base::assert_below;

/// A subtree as it would be if all debts were paid. Positions are those in the whole sequence.
/// `D` is always `DebtOf<S>`, which as a field's type would put bounds on the public iterator.
#[derive(Clone)]
pub struct View<S, D> {
    pub stored: S,
    /// What the subtree and all its ancestors owe to its values and children.
    pub debt: D,
    pub span: Range<usize>,
}

impl<S: Stored> View<S, DebtOf<S>> {
    #[inline]
    pub fn new(stored: S, start: usize) -> Self {
        Self { debt: stored.debt().into_owned(), span: start..start + stored.len(), stored }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.span.end - self.span.start
    }

    /// The position of what is stored at `index`, and the other way round, both from the span's start.
    #[inline]
    fn turned(&self, index: usize) -> usize {
        if self.debt.reverses() {
            self.len() - 1 - index
        } else {
            index
        }
    }

    /// The position of a fork's own value, or `None` for a block.
    #[inline]
    pub fn middle(&self) -> Option<usize> {
        self.stored.middle().map(|index| self.span.start + self.turned(index))
    }

    /// The child of a fork that is seen on `side`, and the indices at which it is stored.
    #[inline]
    fn stored_child(&self, side: usize) -> (S, Range<usize>) {
        let side = side ^ usize::from(self.debt.reverses());
        let child = self.stored.child(side);
        let start = side * (self.len() - child.len());
        let indices = start..start + child.len();
        (child, indices)
    }

    #[inline(always)]
    pub fn child(&self, side: usize) -> Self {
        let start_of = |child: &S| self.span.start + side * (self.len() - child.len());
        // Most forks are owed nothing. A branch on that keeps the debt off the path from load to load.
        if self.debt.is_paid() {
            let child = self.stored.child(side);
            let start = start_of(&child);
            return Self::new(child, start);
        }
        let (child, indices) = self.stored_child(side);
        let start = start_of(&child);
        let mut child = Self::new(child, start);
        child.debt.add(&self.debt, &indices);
        child
    }

    /// The summary of a child that is not empty.
    pub fn summary_of_child(&self, side: usize, backwards: bool) -> S::Fold {
        let (child, indices) = self.stored_child(side);
        let backwards = backwards != self.debt.reverses();
        let mut summary = child.summary(backwards);
        self.debt.apply_to_summary(&mut summary, &indices, backwards);
        summary
    }

    /// The value at `position`, which is in this block or is this fork's own.
    #[inline(always)]
    pub fn own_value(&self, position: usize) -> Cow<'_, S::Value> {
        let index = self.turned(position - self.span.start);
        let mut value = Cow::Borrowed(self.stored.value(index));
        if self.debt.update().is_some() {
            self.debt.apply(value.to_mut(), index);
        }
        value
    }

    /// The child that holds `position`, unless the value there is this subtree's own.
    #[inline]
    pub fn towards(&self, position: usize) -> Option<Self> {
        let middle = self.middle()?;
        (position != middle).then(|| self.child(usize::from(position > middle)))
    }

    /// The subtree whose own value is at `position`.
    #[inline]
    pub fn holder_of(mut self, position: usize) -> Self {
        while let Some(child) = self.towards(position) {
            self = child;
        }
        self
    }
}

#[track_caller]
pub fn get<S: Stored>(root: S, position: usize) -> S::Value {
    assert_below("position", position, root.len());
    View::new(root, 0).holder_of(position).own_value(position).into_owned()
}
