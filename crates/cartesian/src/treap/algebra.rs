//! What a [`Sequence`](super::Sequence) folds, and how it updates a range.

use std::convert::Infallible;
use std::ops::{Add, Mul};

/// A summary of a run of values of type `T`. `()` is the one for no summary at all.
///
/// Laws: `combine` is associative, and `identity` changes nothing on either side of it.
///
/// ```
/// use cartesian::{Monoid, Sequence};
///
/// #[derive(Clone)]
/// struct Text(String);
///
/// impl Monoid<char> for Text {
///     fn identity() -> Self { Text(String::new()) }
///     fn of(letter: &char) -> Self { Text(letter.to_string()) }
///     fn combine(&self, right: &Self) -> Self { Text(self.0.clone() + &right.0) }
/// }
///
/// let mut letters: Sequence<char, Text> = "treap".chars().collect();
/// letters.reverse(1..);
/// assert_eq!(letters.fold(..4).0, "tpae");
/// ```
pub trait Monoid<T>: Clone {
    /// Set it only if `combine` commutes. It spares keeping each summary in both directions.
    const COMMUTES: bool = false;

    /// The summary of no values.
    fn identity() -> Self;

    /// The summary of one value.
    fn of(value: &T) -> Self;

    /// The summary of this run followed by `right`.
    fn combine(&self, right: &Self) -> Self;
}

/// A change to every value of a range, which can be applied to the range's summary `M` directly.
/// [`Infallible`] is the one for no updates at all.
///
/// Laws: updating a run's summary gives the summary of its updated values, and `a.then(&b)` does
/// what `a` followed by `b` does. An update cannot depend on a value's position.
pub trait Update<T, M>: Clone {
    /// Changes one value.
    fn apply(&self, value: &mut T);

    /// Changes the summary of `len` values, where `len` is at least 1.
    fn apply_to_summary(&self, summary: &mut M, len: usize);

    /// This update followed by `later`.
    fn then(&self, later: &Self) -> Self;
}

impl<T> Monoid<T> for () {
    const COMMUTES: bool = true;

    fn identity() {}

    fn of(_: &T) {}

    fn combine(&self, _: &()) {}
}

impl<T, M> Update<T, M> for Infallible {
    fn apply(&self, _: &mut T) {}

    fn apply_to_summary(&self, _: &mut M, _: usize) {}

    fn then(&self, _: &Self) -> Self {
        *self
    }
}

/// The sum of numbers, whose `Default` is zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sum<T>(pub T);

impl<T: Copy + Default + Add<Output = T>> Monoid<T> for Sum<T> {
    const COMMUTES: bool = true;

    fn identity() -> Self {
        Self(T::default())
    }

    fn of(value: &T) -> Self {
        Self(*value)
    }

    fn combine(&self, right: &Self) -> Self {
        Self(self.0 + right.0)
    }
}

/// Turns each number `x` under a [`Sum`] into `factor * x + offset`. A factor of 1 adds, and a
/// factor of 0 assigns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Affine<T> {
    /// What each number is multiplied by.
    pub factor: T,
    /// What is then added to it.
    pub offset: T,
}

impl<T: Copy + From<u32> + Add<Output = T> + Mul<Output = T>> Update<T, Sum<T>> for Affine<T> {
    fn apply(&self, value: &mut T) {
        *value = self.factor * *value + self.offset;
    }

    fn apply_to_summary(&self, sum: &mut Sum<T>, len: usize) {
        sum.0 = self.factor * sum.0 + self.offset * T::from(len as u32);
    }

    fn then(&self, later: &Self) -> Self {
        Self {
            factor: later.factor * self.factor,
            offset: later.factor * self.offset + later.offset,
        }
    }
}
