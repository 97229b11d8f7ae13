//! Adding to or assigning a range of numbers, and how a fold follows that.

use std::ops::Add;

use super::folds::{Greatest, Least, Pair, Sum, WideSum};
use super::laws::Update;
use super::number::{times, Number};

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

impl<T> FollowsAddOrAssign<T> for () {
    fn follow(&mut self, _: AddOrAssign<T>, _: usize) {}
}

impl<T: Number> FollowsAddOrAssign<T> for Sum<T> {
    fn follow(&mut self, update: AddOrAssign<T>, len: usize) {
        self.0 = match update {
            AddOrAssign::Add(amount) => self.0 + times(amount, len),
            AddOrAssign::Assign(value) => times(value, len),
        };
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
