//! Folds and updates of keys or of values, as those of a map's entries. The types are `pub` only
//! because the map's iterator names them.

use std::borrow::Cow;

use crate::algebra::{Monoid, Update};
use crate::treaps::blocked::Node;
use crate::treaps::debt::Debt;
use crate::treaps::reading::Stored;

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

/// A subtree of entries as its keys alone, so that a search clones and updates no value.
#[derive(Clone)]
pub(super) struct Keys<'a, K, V, M, U, S>(pub &'a Node<(K, V), OfValues<M>, OfEntries<S, U>>);

impl<K: Clone, V: Clone, M: Monoid<V>, U: Update<V, M>, S: Update<K, ()>> Stored
    for Keys<'_, K, V, M, U, S>
{
    type Value = K;
    type Fold = ();
    type Update = S;

    #[inline]
    fn len(&self) -> usize {
        self.0.len
    }

    #[inline]
    fn debt(&self) -> Cow<'_, Debt<K, (), S>> {
        let shift = self.0.debt.update().and_then(|update| update.keys.clone());
        Cow::Owned(Debt::new(shift, self.0.debt.reverses()))
    }

    fn summary(&self, _: bool) {}

    #[inline]
    fn middle(&self) -> Option<usize> {
        self.0.middle()
    }

    #[inline]
    fn child(&self, side: usize) -> Self {
        Self(self.0.child(side))
    }

    #[inline]
    fn value(&self, index: usize) -> &K {
        &self.0.value(index).0
    }
}
