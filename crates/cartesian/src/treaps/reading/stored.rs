//! What a store shows of its nodes.

use std::borrow::Cow;
use std::ops::Range;

use crate::algebra::{Monoid, Update};
use crate::treaps::debt::Debt;
use crate::treaps::summaries::join;

pub type DebtOf<S> = Debt<<S as Stored>::Value, <S as Stored>::Fold, <S as Stored>::Update>;

/// A subtree as it is stored: a *fork*, which is one value between two subtrees, or else a flat
/// *block* of values, which may be empty. Sides and indices are those before its debt is paid.
pub trait Stored: Clone {
    type Value: Clone;
    type Fold: Monoid<Self::Value>;
    type Update: Update<Self::Value, Self::Fold>;

    fn len(&self) -> usize;

    /// What the values and the children are owed.
    fn debt(&self) -> Cow<'_, DebtOf<Self>>;

    /// The summary of all values, as they will be once the debt is paid.
    fn summary(&self, backwards: bool) -> Self::Fold;

    /// The index of a fork's own value, or `None` for a block.
    fn middle(&self) -> Option<usize>;

    /// A child of a fork.
    fn child(&self, side: usize) -> Self;

    /// A value of a block, or a fork's own.
    fn value(&self, index: usize) -> &Self::Value;

    /// The summary of some values of a block, as they are stored.
    fn fold_block(&self, indices: Range<usize>, backwards: bool) -> Self::Fold {
        let add = |head, index| join(&head, &Self::Fold::of(self.value(index)), backwards);
        indices.fold(Self::Fold::identity(), add)
    }

    /// A hint that a descent is about to pass.
    #[inline(always)]
    fn prefetch(&self) {}
}
