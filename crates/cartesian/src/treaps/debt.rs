//! Changes that wait at the top of a subtree until a descent passes.

use std::borrow::Cow;
use std::marker::PhantomData;
use std::ops::Range;

use crate::algebra::Update;

/// What is owed to a run of values: first an update, then a reversal. The methods name a part of
/// the run by its positions before the reversal.
#[derive(Clone)]
pub struct Debt<T, M, U>(Parts<U>, PhantomData<fn(T, M)>);

/// An `Option` beside a `bool` would take a word more. The `repr` keeps `reversal` in one place.
#[derive(Clone)]
#[repr(u8)]
enum Parts<U> {
    Plain { reversal: bool },
    Updating { reversal: bool, update: U },
}

impl<T, M, U: Update<T, M>> Debt<T, M, U> {
    pub fn new(update: Option<U>, reversal: bool) -> Self {
        let parts = match update {
            None => Parts::Plain { reversal },
            Some(update) => Parts::Updating { reversal, update },
        };
        Self(parts, PhantomData)
    }

    pub fn update(&self) -> Option<&U> {
        match &self.0 {
            Parts::Plain { .. } => None,
            Parts::Updating { update, .. } => Some(update),
        }
    }

    pub fn reverses(&self) -> bool {
        let (Parts::Plain { reversal } | Parts::Updating { reversal, .. }) = self.0;
        reversal
    }

    pub fn reverse_if(&mut self, condition: bool) {
        let (Parts::Plain { reversal } | Parts::Updating { reversal, .. }) = &mut self.0;
        *reversal ^= condition;
    }

    pub fn is_paid(&self) -> bool {
        matches!(self.0, Parts::Plain { reversal: false })
    }

    /// The update as it acts on `part` alone, read in either direction. An empty part has none.
    fn update_of(&self, part: &Range<usize>, backwards: bool) -> Option<Cow<'_, U>> {
        let update = self.update().filter(|_| !part.is_empty())?;
        let first = if backwards { part.end - 1 } else { part.start };
        Some(update.starting_at(first, backwards).map_or(Cow::Borrowed(update), Cow::Owned))
    }

    /// Updates the one `value` at `position`.
    #[inline]
    pub fn apply(&self, value: &mut T, position: usize) {
        if let Some(update) = self.update_of(&(position..position + 1), false) {
            update.apply(value);
        }
    }

    /// Updates `values`, the first of which is at position `first`.
    pub fn apply_to_block(&self, values: &mut [T], first: usize) {
        if let Some(update) = self.update_of(&(first..first + values.len()), false) {
            update.apply_to_whole_block(values);
        }
    }

    /// Does all that is owed to the run's values. Kept apart from the descents, which it would slow.
    #[inline(never)]
    pub fn pay(&self, values: &mut [T]) {
        self.apply_to_block(values, 0);
        if self.reverses() {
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

    /// Updates the [summaries](super::summaries) of `part`, and reverses them.
    #[inline(always)]
    pub fn apply_to_summaries(&self, summaries: &mut [M], part: &Range<usize>) {
        for (way, summary) in summaries.iter_mut().enumerate() {
            self.apply_to_summary(summary, part, way == 1);
        }
        if self.reverses() {
            summaries.reverse();
        }
    }

    /// Adds what `later` owes to its `part`, which is this debt's whole run.
    #[inline(always)]
    pub fn add(&mut self, later: &Self, part: &Range<usize>) {
        if let Some(update) = later.update_of(part, self.reverses()) {
            let update = match self.update() {
                Some(earlier) => earlier.then(&update),
                None => update.into_owned(),
            };
            self.0 = Parts::Updating { reversal: self.reverses(), update };
        }
        self.reverse_if(later.reverses());
    }
}
