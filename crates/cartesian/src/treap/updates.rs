//! The ready [`Update`]s. The traits here are `pub` only because public bounds name them.

use std::convert::TryFrom;
use std::ops::{Add, Mul};

use super::algebra::{Monoid, Update};
use super::folds::{Greatest, Least, Pair, Sum};

/// Turns each number `x` into `factor * x + offset`, under a [`Sum`]. A factor of 1 adds, and a
/// factor of 0 assigns.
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
        summary.follow_affine(self, len);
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
/// `dyn` type says of itself to the impl below.
pub trait Infers<M> {
    type Hint;
}

impl<Any: ?Sized> Infers<()> for Any {
    type Hint = ();
}

/// A fold that [`Affine`] can update.
pub trait FollowsAffine<T> {
    fn follow_affine(&mut self, _: &Affine<T>, _len: usize) {}
}

/// Not for every number, since callers may implement `Update<Theirs, ()>` for `Affine<Theirs>`.
macro_rules! affine_needs_no_fold {
    ($($number:ty)*) => { $(impl FollowsAffine<$number> for () {})* };
}
affine_needs_no_fold!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f64);

impl<T: Number> FollowsAffine<T> for Sum<T> {
    fn follow_affine(&mut self, affine: &Affine<T>, len: usize) {
        self.0 = affine.factor * self.0 + times(affine.offset, len);
    }
}

/// Adds to or assigns each number, under a [`Sum`], a [`Least`], a [`Greatest`], any [`Pair`] of
/// them, or no fold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AddOrAssign<T> {
    /// Adds this to each number.
    Add(T),
    /// Replaces each number by this.
    Assign(T),
}

impl<T: Copy + Add<Output = T>> AddOrAssign<T> {
    fn applied_to(self, number: T) -> T {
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

/// A fold that [`AddOrAssign`] can update.
pub trait FollowsAddOrAssign<T> {
    fn follow(&mut self, _: AddOrAssign<T>, _len: usize) {}
}

impl<T> FollowsAddOrAssign<T> for () {}

impl<T: Number> FollowsAddOrAssign<T> for Sum<T> {
    fn follow(&mut self, change: AddOrAssign<T>, len: usize) {
        self.0 = match change {
            AddOrAssign::Add(amount) => self.0 + times(amount, len),
            AddOrAssign::Assign(value) => times(value, len),
        };
    }
}

impl<T: Copy + Add<Output = T>> FollowsAddOrAssign<T> for Least<T> {
    fn follow(&mut self, change: AddOrAssign<T>, _: usize) {
        self.0 = self.0.map(|least| change.applied_to(least));
    }
}

impl<T: Copy + Add<Output = T>> FollowsAddOrAssign<T> for Greatest<T> {
    fn follow(&mut self, change: AddOrAssign<T>, _: usize) {
        self.0 = self.0.map(|greatest| change.applied_to(greatest));
    }
}

impl<T: Copy, A: FollowsAddOrAssign<T>, B: FollowsAddOrAssign<T>> FollowsAddOrAssign<T>
    for Pair<A, B>
{
    fn follow(&mut self, change: AddOrAssign<T>, len: usize) {
        self.0.follow(change, len);
        self.1.follow(change, len);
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

/// `TryFrom<u32>` comes with `From<u32>`, and every primitive integer has it.
pub trait Number: Copy + TryFrom<u32> + Add<Output = Self> + Mul<Output = Self> {}

impl<T: Copy + TryFrom<u32> + Add<Output = T> + Mul<Output = T>> Number for T {}

/// `number * count`, even where `count` does not fit in a `T`.
fn times<T: Number>(number: T, count: usize) -> T {
    match u32::try_from(count).map(T::try_from) {
        Ok(Ok(count)) => number * count,
        _ => repeat(&number, count, |&a, &b| a + b),
    }
}

/// The combination of `count` copies of `one`, where `count` is at least 1.
fn repeat<T: Clone>(one: &T, count: usize, combine: impl Fn(&T, &T) -> T) -> T {
    let mut total = one.clone();
    for bit in (0..usize::BITS - 1 - count.leading_zeros()).rev() {
        total = combine(&total, &total);
        if count >> bit & 1 == 1 {
            total = combine(&total, one);
        }
    }
    total
}
