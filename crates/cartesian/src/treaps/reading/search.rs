//! Searching values that are in order.

use std::borrow::Cow;
use std::mem::{needs_drop, size_of};

use super::stored::{DebtOf, Stored};
use super::view::{get, View};

/// Where the values stop satisfying a predicate.
pub struct Boundary<S: Stored> {
    pub position: usize,
    root: S,
    /// The block that it lies in or beside.
    block: View<S, DebtOf<S>>,
}

impl<S: Stored> Boundary<S> {
    /// Searches among the forks, and then in a block.
    #[inline]
    pub fn find(root: S, mut is_before: impl FnMut(usize, &S::Value) -> bool) -> Self {
        let mut view = View::new(root.clone(), 0);
        while let Some(middle) = view.middle() {
            view.stored.prefetch();
            let side = usize::from(is_before(middle, &view.own_value(middle)));
            view = view.child(side);
        }
        let (first, len) = (view.span.start, view.len());
        let count = if view.debt.is_paid() {
            search::<S::Value>(len, |index| is_before(first + index, view.stored.value(index)))
        } else {
            search::<S::Value>(len, |index| {
                is_before(first + index, &view.own_value(first + index))
            })
        };
        Self { position: first + count, root, block: view }
    }

    /// The last value that satisfies the predicate or, on the right, the first that does not.
    #[inline]
    pub fn neighbour(&self, side: usize) -> Option<Cow<'_, S::Value>> {
        let position = (self.position + side).checked_sub(1)?;
        if self.block.span.contains(&position) {
            return Some(self.block.own_value(position));
        }
        // Few neighbours are a fork's, and noting the forks would slow every search.
        (position < self.root.len()).then(|| Cow::Owned(get(self.root.clone(), position)))
    }
}

#[inline]
pub fn partition_point<S: Stored>(
    root: S,
    is_before: impl FnMut(usize, &S::Value) -> bool,
) -> usize {
    Boundary::find(root, is_before).position
}

/// How many of `0..len` satisfy `is_before`. It goes by eighths and not by halves, so that seven
/// loads wait for memory at the same time. Values of more than a word are slow to compare, and go
/// by quarters.
#[inline(always)]
fn search<T>(mut len: usize, mut is_before: impl FnMut(usize) -> bool) -> usize {
    let parts = if needs_drop::<T>() || size_of::<T>() > 8 { 4 } else { 8 };
    let mut passes = |index: usize| usize::from(is_before(index));
    // The answer lies in `start..=start + len`.
    let mut start = 0;
    while len >= parts {
        let step = len / parts;
        start += step * (1..parts).map(|part| passes(start + part * step - 1)).sum::<usize>();
        len -= (parts - 1) * step;
    }
    start + (start..start + len).map(passes).sum::<usize>()
}
