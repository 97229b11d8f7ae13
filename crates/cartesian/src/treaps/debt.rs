//! Changes that wait at the top of a subtree until a descent passes.

use std::borrow::Cow;
use std::marker::PhantomData;
use std::ops::Range;

use crate::algebra::Update;

/// What is owed to a run of values: first an update, then a reversal. The methods name a part of
/// the run by its positions before the reversal.
#[derive(Clone)]
pub struct Debt<T, M, U> {
    pub update: Option<U>,
    pub reversal: bool,
    acts_on: PhantomData<fn(T, M)>,
}

impl<T, M, U: Update<T, M>> Debt<T, M, U> {
    pub fn new(update: Option<U>, reversal: bool) -> Self {
        Self { update, reversal, acts_on: PhantomData }
    }

    pub fn is_paid(&self) -> bool {
        self.update.is_none() && !self.reversal
    }

    /// The update as it acts on `part` alone, read in either direction. An empty part has none.
    fn update_of(&self, part: &Range<usize>, backwards: bool) -> Option<Cow<'_, U>> {
        let update = self.update.as_ref().filter(|_| !part.is_empty())?;
        let first = if backwards { part.end - 1 } else { part.start };
        Some(update.starting_at(first, backwards).map_or(Cow::Borrowed(update), Cow::Owned))
    }

    /// Updates `values`, the first of which is at position `first`.
    pub fn apply(&self, values: &mut [T], first: usize) {
        if let Some(update) = &self.update {
            for (position, value) in (first..).zip(values) {
                update.starting_at(position, false).as_ref().unwrap_or(update).apply(value);
            }
        }
    }

    /// Does all that is owed to the run's values. Kept apart from the descents, which it would slow.
    #[inline(never)]
    pub fn pay(self, values: &mut [T]) {
        self.apply(values, 0);
        if self.reversal {
            values.reverse();
        }
    }

    /// Updates the summary of `part`.
    #[inline(always)]
    pub fn apply_to_summary(&self, summary: &mut M, part: &Range<usize>, backwards: bool) {
        if let Some(update) = self.update_of(part, backwards) {
            update.apply_to_summary(summary, part.len());
        }
    }

    /// Adds what `later` owes to its `part`, which is this debt's whole run.
    #[inline(always)]
    pub fn add(&mut self, later: &Self, part: &Range<usize>) {
        if let Some(update) = later.update_of(part, self.reversal) {
            self.update = Some(match &self.update {
                Some(earlier) => earlier.then(&update),
                None => update.into_owned(),
            });
        }
        self.reversal ^= later.reversal;
    }
}
