//! Folds and updates of keys or of values, as those of a map's entries. They are `pub` only because
//! the map's iterator names them.

use crate::algebra::{Monoid, Update};

/// A fold that leaves out the keys.
#[derive(Clone)]
pub struct OfValues<M>(pub(super) M);

impl<K, V, M: Monoid<V>> Monoid<(K, V)> for OfValues<M> {
    const COMMUTES: bool = M::COMMUTES;
    const IS_CHEAP: bool = M::IS_CHEAP;

    fn identity() -> Self {
        Self(M::identity())
    }

    fn of(entry: &(K, V)) -> Self {
        Self(M::of(&entry.1))
    }

    fn combine(&self, right: &Self) -> Self {
        Self(self.0.combine(&right.0))
    }
}

/// An update of keys, of values, or of both.
#[derive(Clone)]
pub struct OfEntries<S, U> {
    pub(super) keys: Option<S>,
    pub(super) values: Option<U>,
}

impl<K, V, M, S: Update<K, ()>, U: Update<V, M>> Update<(K, V), OfValues<M>> for OfEntries<S, U> {
    fn apply(&self, (key, value): &mut (K, V)) {
        self.keys.iter().for_each(|update| update.apply(key));
        self.values.iter().for_each(|update| update.apply(value));
    }

    fn apply_to_summary(&self, summary: &mut OfValues<M>, len: usize) {
        self.values.iter().for_each(|update| update.apply_to_summary(&mut summary.0, len));
    }

    fn then(&self, later: &Self) -> Self {
        Self { keys: both(&self.keys, &later.keys), values: both(&self.values, &later.values) }
    }

    fn starting_at(&self, first: usize, backwards: bool) -> Option<Self> {
        let keys = self.keys.as_ref().and_then(|update| update.starting_at(first, backwards));
        let values = self.values.as_ref().and_then(|update| update.starting_at(first, backwards));
        (keys.is_some() || values.is_some()).then(|| Self {
            keys: keys.or_else(|| self.keys.clone()),
            values: values.or_else(|| self.values.clone()),
        })
    }
}

fn both<T, M, U: Update<T, M>>(earlier: &Option<U>, later: &Option<U>) -> Option<U> {
    match (earlier, later) {
        (Some(earlier), Some(later)) => Some(earlier.then(later)),
        (only, None) | (None, only) => only.clone(),
    }
}
