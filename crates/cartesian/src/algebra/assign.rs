//! Assigning to a range of any values, under any fold.

use super::laws::{Monoid, Update};
use super::number::repeat;

/// Replaces each value by this one, whatever its type and under any fold, your own included.
///
/// It finds a run's summary by doubling, so under a fold an operation costs O(log² n). For numbers,
/// [`AddOrAssign`](crate::AddOrAssign) costs O(log n).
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
