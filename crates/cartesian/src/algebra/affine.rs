//! Mapping a range of numbers by `factor * x + offset`, and how a fold follows that.

use super::folds::{Pair, Sum, WideSum};
use super::infers::Infers;
use super::laws::Update;
use super::number::{times, Number};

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

/// Implement it for a fold of your own, to use that with [`Affine`]. It works as
/// [`FollowsAddOrAssign`](crate::FollowsAddOrAssign) does.
pub trait FollowsAffine<T> {
    /// Becomes the summary of the same `len` values after `update`. `len` is at least 1.
    fn follow_affine(&mut self, update: Affine<T>, len: usize);
}

/// Not for every number, since callers may implement `Update<Theirs, ()>` for `Affine<Theirs>`.
macro_rules! affine_needs_no_fold {
    ($($number:ty)*) => {$(
        impl FollowsAffine<$number> for () {
            fn follow_affine(&mut self, _: Affine<$number>, _: usize) {}
        }
    )*};
}
affine_needs_no_fold!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f64);

impl<T: Number> FollowsAffine<T> for Sum<T> {
    fn follow_affine(&mut self, update: Affine<T>, len: usize) {
        self.0 = update.factor * self.0 + times(update.offset, len);
    }
}

impl<T, W: Number + From<T>> FollowsAffine<T> for WideSum<W> {
    fn follow_affine(&mut self, update: Affine<T>, len: usize) {
        self.0 = W::from(update.factor) * self.0 + times(W::from(update.offset), len);
    }
}

impl<T: Copy, A: FollowsAffine<T>, B: FollowsAffine<T>> FollowsAffine<T> for Pair<A, B> {
    fn follow_affine(&mut self, update: Affine<T>, len: usize) {
        self.0.follow_affine(update, len);
        self.1.follow_affine(update, len);
    }
}
