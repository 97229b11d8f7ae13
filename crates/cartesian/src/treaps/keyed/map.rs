//! The treap by key with a value for each key.

use std::borrow::Borrow;
use std::cmp::Ordering;
use std::convert::Infallible;
use std::fmt;
use std::iter::FromIterator;
use std::ops::RangeBounds;
use std::vec;

use super::entries::{Keys, OfEntries, OfValues};
use super::merge::Host;
use super::search::{after, before, locate, ranks};
use crate::algebra::{Monoid, Update};
use crate::base::resolve;
use crate::treaps::blocked::{Sequence, TreapIter};

type Entries<K, V, M, U, S> = Sequence<(K, V), OfValues<M>, OfEntries<S, U>>;
type Iter<'a, K, V, M, U, S> = TreapIter<'a, (K, V), OfValues<M>, OfEntries<S, U>>;

/// An ordered map with ranks. `M` is what it [folds](Monoid) of the values, `U` how it
/// [updates](Update) them, and `S` how it moves the keys. An operation takes expected O(log n) unless
/// it says otherwise, and hands out clones.
///
/// Where two entries come to have one key, the one that was inserted, merged in or moved stays, unless
/// the call takes a function that combines their values.
///
/// ```
/// use cartesian::{AddOrAssign, FoldingTreapMap, Sum};
///
/// type Add = AddOrAssign<i64>;
/// let mut stock: FoldingTreapMap<i64, i64, Sum<i64>, Add, Add> = [(10, 1), (20, 2), (30, 4)].into_iter().collect();
/// stock.update(20.., Add::Add(100));
/// assert_eq!(stock.fold(..=20), Sum(1 + 102));
/// stock.update_keys(30.., Add::Add(-25));
/// assert!(stock.iter().eq([(5, 104), (10, 1), (20, 102)]));
/// ```
#[derive(Clone)]
#[doc(alias = "TreapMap")]
pub struct FoldingTreapMap<K, V, M = (), U = Infallible, S = Infallible>(Entries<K, V, M, U, S>)
where
    K: Clone,
    V: Clone,
    M: Monoid<V>,
    U: Update<V, M>,
    S: Update<K, ()>;

fn by_key<K: Ord, V>(a: &(K, V), b: &(K, V)) -> Ordering {
    a.0.cmp(&b.0)
}

/// The entry that came to another's key, with one value for the two.
fn combined<K, V>(mut combine: impl FnMut(V, V) -> V) -> impl FnMut((K, V), (K, V)) -> (K, V) {
    move |(_, old), (key, new)| (key, combine(old, new))
}

impl<K: Ord + Clone, V: Clone, M: Monoid<V>, U: Update<V, M>, S: Update<K, ()>>
    FoldingTreapMap<K, V, M, U, S>
{
    /// An empty map with priorities that no input can foresee.
    pub fn new() -> Self {
        Self(Sequence::new())
    }

    /// The number of entries.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are no entries.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Gives `key` this value, and returns the one that it had.
    pub fn insert(&mut self, key: K, value: V) -> Option<V> {
        let (rank, is_there) = locate(self.keys(), &key);
        if !is_there {
            self.0.insert(rank, (key, value));
            return None;
        }
        let (kept_key, old) = self.0.get(rank);
        self.0.set(rank, (kept_key, value));
        Some(old)
    }

    /// Takes out the value of `key`.
    pub fn remove<Q: Ord + ?Sized>(&mut self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        let (rank, is_there) = locate(self.keys(), key);
        is_there.then(|| self.0.remove(rank).1)
    }

    /// The value of `key`.
    pub fn get<Q: Ord + ?Sized>(&self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        let (rank, is_there) = locate(self.keys(), key);
        is_there.then(|| self.0.get(rank).1)
    }

    /// Whether `key` has a value.
    pub fn contains_key<Q: Ord + ?Sized>(&self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        locate(self.keys(), key).1
    }

    /// How many keys are less than `key`.
    pub fn rank<Q: Ord + ?Sized>(&self, key: &Q) -> usize
    where
        K: Borrow<Q>,
    {
        before(self.keys(), key).position
    }

    /// The entry that has `rank` entries before it. `None` if `rank >= len`.
    pub fn nth(&self, rank: usize) -> Option<(K, V)> {
        (rank < self.len()).then(|| self.0.get(rank))
    }

    /// The entry with the least key.
    pub fn first_key_value(&self) -> Option<(K, V)> {
        self.0.first()
    }

    /// The entry with the greatest key.
    pub fn last_key_value(&self) -> Option<(K, V)> {
        self.0.last()
    }

    /// Takes out the entry with the least key.
    pub fn pop_first(&mut self) -> Option<(K, V)> {
        (!self.is_empty()).then(|| self.0.remove(0))
    }

    /// Takes out the entry with the greatest key.
    pub fn pop_last(&mut self) -> Option<(K, V)> {
        self.0.pop()
    }

    /// The entry with the greatest key less than `key`.
    pub fn predecessor<Q: Ord + ?Sized>(&self, key: &Q) -> Option<(K, V)>
    where
        K: Borrow<Q>,
    {
        self.nth(before(self.keys(), key).position.checked_sub(1)?)
    }

    /// The entry with the least key greater than `key`.
    pub fn successor<Q: Ord + ?Sized>(&self, key: &Q) -> Option<(K, V)>
    where
        K: Borrow<Q>,
    {
        self.nth(after(self.keys(), key).position)
    }

    /// The entry with the greatest key that is at most `key`.
    pub fn at_or_before<Q: Ord + ?Sized>(&self, key: &Q) -> Option<(K, V)>
    where
        K: Borrow<Q>,
    {
        self.nth(after(self.keys(), key).position.checked_sub(1)?)
    }

    /// The entry with the least key that is at least `key`.
    pub fn at_or_after<Q: Ord + ?Sized>(&self, key: &Q) -> Option<(K, V)>
    where
        K: Borrow<Q>,
    {
        self.nth(before(self.keys(), key).position)
    }

    /// The entries in the order of their keys, from either end. O(n).
    pub fn iter(&self) -> Iter<'_, K, V, M, U, S> {
        self.0.iter().of_keys()
    }

    /// The k entries whose keys lie in `keys`, from either end. O(log n + k).
    pub fn range<Q: Ord + ?Sized>(&self, keys: impl RangeBounds<Q>) -> Iter<'_, K, V, M, U, S>
    where
        K: Borrow<Q>,
    {
        self.0.range(ranks(self.keys(), keys)).of_keys()
    }

    /// The summary of the values whose keys lie in `keys`.
    pub fn fold(&self, keys: impl RangeBounds<K>) -> M {
        self.fold_by_rank(ranks(self.keys(), keys))
    }

    /// The summary of the values of `ranks`.
    ///
    /// # Panics
    /// If `ranks` does not lie in `0..len`.
    #[track_caller]
    pub fn fold_by_rank(&self, ranks: impl RangeBounds<usize>) -> M {
        self.0.fold(ranks).0
    }

    /// [`Sequence::max_right`] on the values, from and to a rank.
    #[track_caller]
    pub fn max_right(&self, start: usize, mut predicate: impl FnMut(&M) -> bool) -> usize {
        self.0.max_right(start, |fold| predicate(&fold.0))
    }

    /// [`Sequence::min_left`] on the values, from and to a rank.
    #[track_caller]
    pub fn min_left(&self, end: usize, mut predicate: impl FnMut(&M) -> bool) -> usize {
        self.0.min_left(end, |fold| predicate(&fold.0))
    }

    /// Applies `update` to the values whose keys lie in `keys`.
    pub fn update(&mut self, keys: impl RangeBounds<K>, update: U) {
        self.update_by_rank(ranks(self.keys(), keys), update);
    }

    /// Applies `update` to the values of `ranks`.
    ///
    /// # Panics
    /// If `ranks` does not lie in `0..len`.
    #[track_caller]
    pub fn update_by_rank(&mut self, ranks: impl RangeBounds<usize>, update: U) {
        let ranks = resolve(ranks, self.len(), 0);
        self.0.update(ranks, OfEntries { keys: None, values: Some(update) });
    }

    /// Moves the keys that lie in `keys`, as [`FoldingTreap::update`](crate::FoldingTreap::update)
    /// does those of a set. Each takes its value along.
    #[track_caller]
    pub fn update_keys(&mut self, keys: impl RangeBounds<K>, update: S) {
        self.update_keys_combining(keys, update, |_, moved| moved);
    }

    /// [`update_keys`](Self::update_keys), where a key that lands on another gets the value
    /// `combine(stayed, moved)`.
    #[track_caller]
    pub fn update_keys_combining(
        &mut self,
        keys: impl RangeBounds<K>,
        update: S,
        combine: impl FnMut(V, V) -> V,
    ) {
        let ranks = ranks(self.keys(), keys);
        let update = OfEntries { keys: Some(update), values: None };
        Host::new(&mut self.0, by_key, Some(combined(combine))).shift(ranks, update);
    }

    /// Takes out the entries whose keys lie in `keys`, as a map of their own.
    pub fn cut<Q: Ord + ?Sized>(&mut self, keys: impl RangeBounds<Q>) -> Self
    where
        K: Borrow<Q>,
    {
        let ranks = ranks(self.keys(), keys);
        Self(self.0.cut(ranks))
    }

    /// Keeps the keys less than `key`, and returns the other entries.
    pub fn split_off<Q: Ord + ?Sized>(&mut self, key: &Q) -> Self
    where
        K: Borrow<Q>,
    {
        self.split_off_by_rank(self.rank(key))
    }

    /// Keeps the `rank` least keys, and returns the other entries.
    ///
    /// # Panics
    /// If `rank > len`.
    #[track_caller]
    pub fn split_off_by_rank(&mut self, rank: usize) -> Self {
        Self(self.0.split_off(rank))
    }

    /// Takes in the entries of `other`, whose values replace those of equal keys. It costs what
    /// [`FoldingTreap::merge`](crate::FoldingTreap::merge) does.
    pub fn merge(&mut self, other: Self) {
        self.merge_combining(other, |_, theirs| theirs);
    }

    /// [`merge`](Self::merge), where a key of both maps gets the value `combine(ours, theirs)`.
    ///
    /// ```
    /// let mut counts: cartesian::FoldingTreapMap<char, u32> = [('a', 1), ('b', 2)].into_iter().collect();
    /// counts.merge_combining([('b', 5), ('c', 1)].into_iter().collect(), |ours, theirs| ours + theirs);
    /// assert!(counts.iter().eq([('a', 1), ('b', 7), ('c', 1)]));
    /// ```
    pub fn merge_combining(&mut self, other: Self, combine: impl FnMut(V, V) -> V) {
        Host::new(&mut self.0, by_key, Some(combined(combine))).merge(other.0);
    }

    fn keys(&self) -> Keys<'_, K, V, M, U, S> {
        Keys(&self.0.root)
    }
}

impl<K: Ord + Clone, V: Clone, M: Monoid<V>, U: Update<V, M>, S: Update<K, ()>> Default
    for FoldingTreapMap<K, V, M, U, S>
{
    fn default() -> Self {
        Self::new()
    }
}

impl<K: Ord + Clone, V: Clone, M: Monoid<V>, U: Update<V, M>, S: Update<K, ()>> FromIterator<(K, V)>
    for FoldingTreapMap<K, V, M, U, S>
{
    /// Of equal keys the last stays. O(n) if the keys are sorted, and O(n log n) otherwise.
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        let mut entries = Vec::from_iter(entries);
        entries.sort_by(by_key);
        entries.reverse();
        entries.dedup_by(|a, b| a.0 == b.0);
        Self(entries.into_iter().rev().collect())
    }
}

impl<K: Ord + Clone, V: Clone, M: Monoid<V>, U: Update<V, M>, S: Update<K, ()>> Extend<(K, V)>
    for FoldingTreapMap<K, V, M, U, S>
{
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) {
        self.merge(Self::from_iter(entries));
    }
}

impl<K: Ord + Clone, V: Clone, M: Monoid<V>, U: Update<V, M>, S: Update<K, ()>> IntoIterator
    for FoldingTreapMap<K, V, M, U, S>
{
    type Item = (K, V);
    type IntoIter = vec::IntoIter<(K, V)>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'a, K: Ord + Clone, V: Clone, M: Monoid<V>, U: Update<V, M>, S: Update<K, ()>> IntoIterator
    for &'a FoldingTreapMap<K, V, M, U, S>
{
    type Item = (K, V);
    type IntoIter = Iter<'a, K, V, M, U, S>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<K: Ord + Clone, V: Clone + PartialEq, M: Monoid<V>, U: Update<V, M>, S: Update<K, ()>>
    PartialEq for FoldingTreapMap<K, V, M, U, S>
{
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<K: Ord + Clone, V: Clone + Eq, M: Monoid<V>, U: Update<V, M>, S: Update<K, ()>> Eq
    for FoldingTreapMap<K, V, M, U, S>
{
}

impl<K, V, M: Monoid<V>, U: Update<V, M>, S: Update<K, ()>> fmt::Debug
    for FoldingTreapMap<K, V, M, U, S>
where
    K: Clone + fmt::Debug,
    V: Clone + fmt::Debug,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.0.iter()).finish()
    }
}
