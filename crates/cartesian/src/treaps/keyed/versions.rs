//! The multiset with versions: a persistent sequence that is kept sorted.

use std::borrow::Borrow;
use std::convert::Infallible;
use std::iter::FromIterator;
use std::ops::RangeBounds;

use super::search::{after, before, beside, locate, ranks};
use crate::treaps::persistent::{PersistentSequence, VersionIter};
use crate::treaps::summaries::{LEFT, RIGHT};

/// A [`TreapMultiset`](crate::TreapMultiset) whose `clone` costs O(1). Its keys lie in a
/// [`PersistentSequence`], so a call takes O(log n), and a change leaves all clones as they were.
///
/// ```
/// use cartesian::PersistentTreapMultiset;
///
/// let old: PersistentTreapMultiset<i32> = [20, 10, 20].into_iter().collect();
/// let mut new = old.clone();
/// new.insert(15);
/// new.remove(&20);
/// assert_eq!((old.rank(&20), old.count(&20), old.successor(&10)), (1, 2, Some(20)));
/// assert_eq!((new.rank(&20), new.count(&20), new.successor(&10)), (2, 1, Some(15)));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PersistentTreapMultiset<K: Clone>(PersistentSequence<K>);

impl<K: Ord + Clone> PersistentTreapMultiset<K> {
    /// An empty multiset.
    pub fn new() -> Self {
        Self(PersistentSequence::new())
    }

    /// The number of keys, repeats included.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are no keys.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Adds `key`, and tells that it did, as a multiset always does.
    pub fn insert(&mut self, key: K) -> bool {
        self.0.insert(after(self.0.root(), &key).position, key);
        true
    }

    /// Removes `key` once, and tells whether it was there.
    pub fn remove<Q: Ord + ?Sized>(&mut self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        let (rank, is_there) = locate(self.0.root(), key);
        is_there.then(|| self.0.remove(rank)).is_some()
    }

    /// Whether `key` is there.
    pub fn contains<Q: Ord + ?Sized>(&self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        locate(self.0.root(), key).1
    }

    /// How often `key` is there.
    pub fn count<Q: Ord + ?Sized>(&self, key: &Q) -> usize
    where
        K: Borrow<Q>,
    {
        after(self.0.root(), key).position - self.rank(key)
    }

    /// How many keys are less than `key`.
    pub fn rank<Q: Ord + ?Sized>(&self, key: &Q) -> usize
    where
        K: Borrow<Q>,
    {
        before(self.0.root(), key).position
    }

    /// The key that has `rank` keys before it, so `nth(0)` is the least. `None` if `rank >= len`.
    pub fn nth(&self, rank: usize) -> Option<K> {
        (rank < self.len()).then(|| self.0.get(rank))
    }

    /// The least key.
    pub fn first(&self) -> Option<K> {
        self.0.first()
    }

    /// The greatest key.
    pub fn last(&self) -> Option<K> {
        self.0.last()
    }

    /// Takes out the least key, once.
    pub fn pop_first(&mut self) -> Option<K> {
        (!self.is_empty()).then(|| self.0.remove(0))
    }

    /// Takes out the greatest key, once.
    pub fn pop_last(&mut self) -> Option<K> {
        self.0.pop()
    }

    /// The greatest key less than `key`.
    pub fn predecessor<Q: Ord + ?Sized>(&self, key: &Q) -> Option<K>
    where
        K: Borrow<Q>,
    {
        beside(before(self.0.root(), key), LEFT)
    }

    /// The least key greater than `key`.
    pub fn successor<Q: Ord + ?Sized>(&self, key: &Q) -> Option<K>
    where
        K: Borrow<Q>,
    {
        beside(after(self.0.root(), key), RIGHT)
    }

    /// The greatest key that is at most `key`.
    pub fn at_or_before<Q: Ord + ?Sized>(&self, key: &Q) -> Option<K>
    where
        K: Borrow<Q>,
    {
        beside(after(self.0.root(), key), LEFT)
    }

    /// The least key that is at least `key`.
    pub fn at_or_after<Q: Ord + ?Sized>(&self, key: &Q) -> Option<K>
    where
        K: Borrow<Q>,
    {
        beside(before(self.0.root(), key), RIGHT)
    }

    /// The keys in rising order, from either end. Later changes do not reach the iterator. O(n).
    pub fn iter(&self) -> VersionIter<K, (), Infallible> {
        self.0.iter().of_keys()
    }

    /// The k keys that lie in `keys`, in rising order, from either end. O(log n + k).
    pub fn range<Q: Ord + ?Sized>(
        &self,
        keys: impl RangeBounds<Q>,
    ) -> VersionIter<K, (), Infallible>
    where
        K: Borrow<Q>,
    {
        self.0.range(ranks(self.0.root(), keys)).of_keys()
    }
}

impl<K: Ord + Clone> Default for PersistentTreapMultiset<K> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K: Ord + Clone> FromIterator<K> for PersistentTreapMultiset<K> {
    /// O(n) if the keys are sorted, and O(n log n) otherwise.
    fn from_iter<I: IntoIterator<Item = K>>(keys: I) -> Self {
        let mut keys = Vec::from_iter(keys);
        keys.sort();
        Self(PersistentSequence::from_iter(keys))
    }
}
