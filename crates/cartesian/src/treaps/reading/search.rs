//! Searching values that are in order.

use std::borrow::Cow;
use std::mem::{needs_drop, replace, size_of};

use super::stored::{DebtOf, Stored};
use super::view::View;

/// Where the values stop satisfying a predicate.
pub struct Boundary<S: Stored> {
    pub position: usize,
    /// The block that it lies in, and the forks whose values stand right before and after that.
    block: View<S, DebtOf<S>>,
    forks: [Option<View<S, DebtOf<S>>>; 2],
}

impl<S: Stored> Boundary<S> {
    /// Searches among the forks, and then in a block.
    #[inline]
    pub fn find(root: S, mut is_before: impl FnMut(usize, &S::Value) -> bool) -> Self {
        let (mut view, mut forks) = (View::new(root, 0), [None, None]);
        while let Some(middle) = view.middle() {
            let side = usize::from(is_before(middle, &view.own_value(middle)));
            let child = view.child(side);
            forks[1 - side] = Some(replace(&mut view, child));
        }
        let (first, len) = (view.span.start, view.span.len());
        let count = if view.debt.is_paid() {
            search::<S::Value>(len, |index| is_before(first + index, view.stored.value(index)))
        } else {
            search::<S::Value>(len, |index| {
                is_before(first + index, &view.own_value(first + index))
            })
        };
        Self { position: first + count, block: view, forks }
    }

    /// The last value that satisfies the predicate or, on the right, the first that does not.
    #[inline]
    pub fn neighbour(&self, side: usize) -> Option<Cow<'_, S::Value>> {
        let position = (self.position + side).checked_sub(1)?;
        let is_in_block = self.block.span.contains(&position);
        Some(if is_in_block { &self.block } else { self.forks[side].as_ref()? }.own_value(position))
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
