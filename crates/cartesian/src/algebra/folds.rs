//! The ready [`Monoid`]s.

use std::ops::Add;

use super::laws::Monoid;

/// The sum of numbers, whose `Default` is zero. For a sum in a wider type, take [`WideSum`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sum<T>(pub T);

impl<T: Copy + Default + Add<Output = T>> Monoid<T> for Sum<T> {
    const COMMUTES: bool = true;
    const IS_CHEAP: bool = true;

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

/// The sum of narrow numbers in a wider type, such as that of `u32` values as a `WideSum<u64>`.
///
/// Updates that wait together are composed in the values' type, which must hold their total.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WideSum<W>(pub W);

impl<T: Copy, W: Copy + Default + From<T> + Add<Output = W>> Monoid<T> for WideSum<W> {
    const COMMUTES: bool = true;
    const IS_CHEAP: bool = true;

    fn identity() -> Self {
        Self(W::default())
    }

    fn of(value: &T) -> Self {
        Self(W::from(*value))
    }

    fn combine(&self, right: &Self) -> Self {
        Self(self.0 + right.0)
    }
}

/// The least value, or `None` of no values. Of equal values it is any one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Least<T>(pub Option<T>);

impl<T: Clone + PartialOrd> Monoid<T> for Least<T> {
    const COMMUTES: bool = true;
    const IS_CHEAP: bool = true;

    fn identity() -> Self {
        Self(None)
    }

    fn of(value: &T) -> Self {
        Self(Some(value.clone()))
    }

    fn combine(&self, right: &Self) -> Self {
        Self(best(&self.0, &right.0, T::lt))
    }
}

/// The greatest value, or `None` of no values. Of equal values it is any one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Greatest<T>(pub Option<T>);

impl<T: Clone + PartialOrd> Monoid<T> for Greatest<T> {
    const COMMUTES: bool = true;
    const IS_CHEAP: bool = true;

    fn identity() -> Self {
        Self(None)
    }

    fn of(value: &T) -> Self {
        Self(Some(value.clone()))
    }

    fn combine(&self, right: &Self) -> Self {
        Self(best(&self.0, &right.0, T::gt))
    }
}

fn best<T: Clone>(
    left: &Option<T>,
    right: &Option<T>,
    beats: impl Fn(&T, &T) -> bool,
) -> Option<T> {
    match (left, right) {
        (Some(left), Some(right)) => {
            Some(if beats(right, left) { right.clone() } else { left.clone() })
        }
        (only, None) | (None, only) => only.clone(),
    }
}

/// Two folds of the same values as one. Pairs nest.
///
/// ```
/// use cartesian::{AddOrAssign, Least, Pair, Sequence, Sum};
///
/// let mut numbers: Sequence<i32, Pair<Sum<_>, Least<_>>, AddOrAssign<_>> = (1..=5).collect();
/// numbers.update(..2, AddOrAssign::Assign(7));
/// numbers.update(1..3, AddOrAssign::Add(-2));
/// assert_eq!(numbers.fold(..3), Pair(Sum(7 + 5 + 1), Least(Some(1))));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pair<A, B>(pub A, pub B);

impl<T, A: Monoid<T>, B: Monoid<T>> Monoid<T> for Pair<A, B> {
    const COMMUTES: bool = A::COMMUTES && B::COMMUTES;
    const IS_CHEAP: bool = A::IS_CHEAP && B::IS_CHEAP;

    fn identity() -> Self {
        Self(A::identity(), B::identity())
    }

    fn of(value: &T) -> Self {
        Self(A::of(value), B::of(value))
    }

    fn combine(&self, right: &Self) -> Self {
        Self(self.0.combine(&right.0), self.1.combine(&right.1))
    }
}
