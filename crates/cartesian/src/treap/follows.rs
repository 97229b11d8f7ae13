//! How a fold follows the ready updates.

use std::ops::Add;

use super::folds::{Greatest, Least, Pair, Sum, WideSum};
use super::number::{times, Number};
use super::updates::{AddOrAssign, Affine};

/// Implement it for a fold of your own, to use that with [`AddOrAssign`].
///
/// ```
/// use cartesian::{AddOrAssign, FollowsAddOrAssign, Monoid, Sequence};
///
/// /// The least value, and how often it occurs.
/// #[derive(Clone, Debug, PartialEq)]
/// struct Floor(i64, usize);
///
/// impl Monoid<i64> for Floor {
///     fn identity() -> Self { Floor(i64::MAX, 0) }
///     fn of(&value: &i64) -> Self { Floor(value, 1) }
///     fn combine(&self, right: &Self) -> Self {
///         let least = self.0.min(right.0);
///         Floor(least, [self, right].iter().filter(|f| f.0 == least).map(|f| f.1).sum())
///     }
/// }
///
/// impl FollowsAddOrAssign<i64> for Floor {
///     fn follow(&mut self, update: AddOrAssign<i64>, len: usize) {
///         match update {
///             AddOrAssign::Add(amount) => self.0 += amount,
///             AddOrAssign::Assign(value) => *self = Floor(value, len),
///         }
///     }
/// }
///
/// let mut numbers: Sequence<i64, Floor, AddOrAssign<i64>> = (0..1000).collect();
/// numbers.update(500.., AddOrAssign::Add(-500));
/// assert_eq!(numbers.fold(..), Floor(0, 2));
/// ```
pub trait FollowsAddOrAssign<T> {
    /// Becomes the summary of the same `len` values after `update`. `len` is at least 1.
    fn follow(&mut self, update: AddOrAssign<T>, len: usize);
}

/// Implement it for a fold of your own, to use that with [`Affine`]. It works as
/// [`FollowsAddOrAssign`] does.
pub trait FollowsAffine<T> {
    /// Becomes the summary of the same `len` values after `update`. `len` is at least 1.
    fn follow_affine(&mut self, update: Affine<T>, len: usize);
}

impl<T> FollowsAddOrAssign<T> for () {
    fn follow(&mut self, _: AddOrAssign<T>, _: usize) {}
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

impl<T: Number> FollowsAddOrAssign<T> for Sum<T> {
    fn follow(&mut self, update: AddOrAssign<T>, len: usize) {
        self.0 = match update {
            AddOrAssign::Add(amount) => self.0 + times(amount, len),
            AddOrAssign::Assign(value) => times(value, len),
        };
    }
}

impl<T: Number> FollowsAffine<T> for Sum<T> {
    fn follow_affine(&mut self, update: Affine<T>, len: usize) {
        self.0 = update.factor * self.0 + times(update.offset, len);
    }
}

impl<T, W: Number + From<T>> FollowsAddOrAssign<T> for WideSum<W> {
    fn follow(&mut self, update: AddOrAssign<T>, len: usize) {
        self.0 = match update {
            AddOrAssign::Add(amount) => self.0 + times(W::from(amount), len),
            AddOrAssign::Assign(value) => times(W::from(value), len),
        };
    }
}

impl<T, W: Number + From<T>> FollowsAffine<T> for WideSum<W> {
    fn follow_affine(&mut self, update: Affine<T>, len: usize) {
        self.0 = W::from(update.factor) * self.0 + times(W::from(update.offset), len);
    }
}

impl<T: Copy + Add<Output = T>> FollowsAddOrAssign<T> for Least<T> {
    fn follow(&mut self, update: AddOrAssign<T>, _: usize) {
        self.0 = self.0.map(|least| update.applied_to(least));
    }
}

impl<T: Copy + Add<Output = T>> FollowsAddOrAssign<T> for Greatest<T> {
    fn follow(&mut self, update: AddOrAssign<T>, _: usize) {
        self.0 = self.0.map(|greatest| update.applied_to(greatest));
    }
}

impl<T: Copy, A: FollowsAddOrAssign<T>, B: FollowsAddOrAssign<T>> FollowsAddOrAssign<T>
    for Pair<A, B>
{
    fn follow(&mut self, update: AddOrAssign<T>, len: usize) {
        self.0.follow(update, len);
        self.1.follow(update, len);
    }
}

impl<T: Copy, A: FollowsAffine<T>, B: FollowsAffine<T>> FollowsAffine<T> for Pair<A, B> {
    fn follow_affine(&mut self, update: Affine<T>, len: usize) {
        self.0.follow_affine(update, len);
        self.1.follow_affine(update, len);
    }
}
