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
/// /// Whether any value is odd, and whether any is even.
/// #[derive(Clone)]
/// struct Parities(bool, bool);
///
/// impl Monoid<u32> for Parities {
///     fn identity() -> Self { Parities(false, false) }
///     fn of(value: &u32) -> Self { Parities(value % 2 == 1, value % 2 == 0) }
///     fn combine(&self, right: &Self) -> Self { Parities(self.0 | right.0, self.1 | right.1) }
/// }
///
/// impl FollowsAddOrAssign<u32> for Parities {
///     fn follow(&mut self, update: AddOrAssign<u32>, _len: usize) {
///         match update {
///             AddOrAssign::Add(amount) if amount % 2 == 0 => {}
///             AddOrAssign::Add(_) => *self = Parities(self.1, self.0),
///             AddOrAssign::Assign(value) => *self = Parities::of(&value),
///         }
///     }
/// }
///
/// let mut numbers: Sequence<u32, Parities, AddOrAssign<u32>> = (0..1000).map(|i| 2 * i).collect();
/// numbers.update(500.., AddOrAssign::Add(1));
/// assert!(!numbers.fold(..500).0 && !numbers.fold(500..).1);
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
