//! What a fold along a spine sees, and the ready folds of it.

use std::ops::Range;

use crate::algebra::{times, Monoid, Number};

/// A node of a spine of a [`DynamicCartesianTree`](crate::DynamicCartesianTree), or the floor below it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SpineRecord<T> {
    /// The position of its value, or `None` for a floor.
    pub position: Option<usize>,
    /// Its value.
    pub value: T,
    /// The positions for which it is the prefix minimum, or on the right the suffix minimum. They end
    /// where the next node or the range does. Only a floor's may be empty.
    pub stretch: Range<usize>,
}

/// The sum of each [`SpineRecord`]'s value times the length of its stretch, in a type `W` that holds
/// it. Along a left spine, that is the sum of the minima of all prefixes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StretchSum<W>(pub W);

impl<T: Clone, W: Number + Default + From<T>> Monoid<SpineRecord<T>> for StretchSum<W> {
    const COMMUTES: bool = true;
    const IS_CHEAP: bool = true;

    fn identity() -> Self {
        Self(W::default())
    }

    fn of(record: &SpineRecord<T>) -> Self {
        match record.stretch.len() {
            0 => Self(W::default()),
            len => Self(times(record.value.clone().into(), len)),
        }
    }

    fn combine(&self, above: &Self) -> Self {
        Self(self.0 + above.0)
    }
}

/// The number of nodes.
#[derive(Clone, Debug)]
pub(super) struct Length(pub u32);

impl<T> Monoid<SpineRecord<T>> for Length {
    fn identity() -> Self {
        Self(0)
    }

    fn of(record: &SpineRecord<T>) -> Self {
        Self(record.position.is_some().into())
    }

    fn combine(&self, above: &Self) -> Self {
        Self(self.0 + above.0)
    }
}
