//! The ready [`Update`]s.

use std::ops::Add;

use super::folds::Sum;
use super::follows::{FollowsAddOrAssign, FollowsAffine};
use super::laws::{Monoid, Update};
use super::number::{repeat, Number};

/// Turns each number `x` into `factor * x + offset`, under a [`Sum`] or another fold that
/// [follows it](FollowsAffine). A factor of 1 adds, and a factor of 0 assigns.
///
/// A number is a primitive integer, or any `Copy` type with `+`, `*` and `From<u32>`. Primitive
/// numbers may also go without a fold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Affine<T> {
    /// What each number is multiplied by.
    pub factor: T,
    /// What is then added to it.
    pub offset: T,
}

impl<T: Number, M: FollowsAffine<T>> Update<T, M> for Affine<T>
where
    dyn Infers<Sum<T>, Hint = ()>: Infers<M, Hint = ()>,
{
    fn apply(&self, value: &mut T) {
        *value = self.factor * *value + self.offset;
    }

    fn apply_to_summary(&self, summary: &mut M, len: usize) {
        summary.follow_affine(*self, len);
    }

    fn then(&self, later: &Self) -> Self {
        Self {
            factor: later.factor * self.factor,
            offset: later.factor * self.offset + later.offset,
        }
    }
}

/// Makes `M` a `Sum` where the caller leaves it open, as in `Sequence<i64, _, Affine<i64>>`.
/// Two impls would be ambiguous there, but to find an associated type the compiler prefers what a
/// `dyn` type says of itself to the impl below. It holds for every `M`, so no error names it.
///
/// rustc's next trait solver (`-Znext-solver=globally`) has no such preference, and asks for the fold
/// to be written out. No other form is known that both infers a `Sum` and allows other folds.
pub trait Infers<M> {
    type Hint;
}

impl<Any: ?Sized, M> Infers<M> for Any {
    type Hint = ();
}

/// Adds to or assigns each number, under any ready fold or none, or under one of your own that
/// [follows it](FollowsAddOrAssign).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AddOrAssign<T> {
    /// Adds this to each number.
    Add(T),
    /// Replaces each number by this.
    Assign(T),
}

impl<T: Copy + Add<Output = T>> AddOrAssign<T> {
    pub(super) fn applied_to(self, number: T) -> T {
        match self {
            Self::Add(amount) => number + amount,
            Self::Assign(value) => value,
        }
    }
}

impl<T: Copy + Add<Output = T>, M: FollowsAddOrAssign<T>> Update<T, M> for AddOrAssign<T> {
    fn apply(&self, value: &mut T) {
        *value = self.applied_to(*value);
    }

    fn apply_to_summary(&self, summary: &mut M, len: usize) {
        summary.follow(*self, len);
    }

    fn then(&self, later: &Self) -> Self {
        match (*self, *later) {
            (Self::Add(first), Self::Add(second)) => Self::Add(first + second),
            (Self::Assign(value), _) | (_, Self::Assign(value)) => {
                Self::Assign(later.applied_to(value))
            }
        }
    }
}

/// Replaces each value by this one, whatever its type and under any fold, your own included.
///
/// It finds a run's summary by doubling, so under a fold an operation costs O(log² n). For numbers,
/// [`AddOrAssign`] costs O(log n).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Assign<T>(pub T);

impl<T: Clone, M: Monoid<T>> Update<T, M> for Assign<T> {
    fn apply(&self, value: &mut T) {
        value.clone_from(&self.0);
    }

    fn apply_to_summary(&self, summary: &mut M, len: usize) {
        *summary = repeat(&M::of(&self.0), len, M::combine);
    }

    fn then(&self, later: &Self) -> Self {
        later.clone()
    }
}
