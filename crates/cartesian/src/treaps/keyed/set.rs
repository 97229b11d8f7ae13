//! The treap by key: a sequence that is kept sorted.

use std::borrow::Borrow;
use std::convert::Infallible;
use std::fmt;
use std::iter::FromIterator;
use std::ops::RangeBounds;
use std::vec;

use super::merge::Host;
use super::search::{after, before, beside, locate, ranks};
use crate::algebra::{Monoid, Update};
use crate::base::resolve;
use crate::treaps::blocked::{Sequence, TreapIter};
use crate::treaps::summaries::{LEFT, RIGHT};

/// An ordered set with ranks. See [`FoldingTreap`].
pub type TreapSet<K> = Treap<K, false>;

/// An ordered multiset with ranks. See [`FoldingTreap`].
pub type TreapMultiset<K> = Treap<K, true>;

/// A [`TreapSet`] or, with `REPEATS`, a [`TreapMultiset`].
pub type Treap<K, const REPEATS: bool> = FoldingTreap<K, (), Infallible, REPEATS>;

/// An ordered set that [folds](Monoid) its keys to `M` and [moves](Update) them by `U`. See
/// [`FoldingTreap`].
pub type FoldingTreapSet<K, M, U = Infallible> = FoldingTreap<K, M, U, false>;

/// An ordered multiset that [folds](Monoid) its keys to `M` and [moves](Update) them by `U`. See
/// [`FoldingTreap`].
pub type FoldingTreapMultiset<K, M, U = Infallible> = FoldingTreap<K, M, U, true>;

/// Sorted keys with ranks: the type behind [`TreapSet`], [`TreapMultiset`], [`FoldingTreapSet`] and
/// [`FoldingTreapMultiset`]. An operation takes expected O(log n) unless it says otherwise. Keys are
/// stored as in a [`Sequence`], and handed out as clones.
///
/// ```
/// use cartesian::TreapSet;
///
/// let mut set: TreapSet<i32> = [10, 20, 30].into_iter().collect();
/// assert!(set.insert(25) && !set.insert(25));
/// assert_eq!((set.rank(&25), set.nth(3)), (2, Some(30)));
/// assert_eq!((set.predecessor(&20), set.successor(&20)), (Some(10), Some(25)));
/// assert!(set.split_off(&25).iter().eq([25, 30]));
/// ```
///
/// ```
/// use cartesian::{AddOrAssign, FoldingTreapMultiset, Sum};
///
/// let mut keys: FoldingTreapMultiset<i64, Sum<i64>, AddOrAssign<i64>> =
///     [3, 8, 10, 12].into_iter().collect();
/// keys.update(9.., AddOrAssign::Add(-9));
/// assert!(keys.iter().eq([1, 3, 3, 8]));
/// assert_eq!((keys.fold(3..), keys.fold_by_rank(..2)), (Sum(14), Sum(4)));
/// assert_eq!(keys.max_right(0, |sum| sum.0 <= 10), 3);
/// ```
#[derive(Clone)]
pub struct FoldingTreap<K: Clone, M: Monoid<K>, U: Update<K, M>, const REPEATS: bool>(
    Sequence<K, M, U>,
);

impl<K: Ord + Clone, M: Monoid<K>, U: Update<K, M>, const REPEATS: bool>
    FoldingTreap<K, M, U, REPEATS>
{
    /// An empty treap with priorities that no input can foresee.
    pub fn new() -> Self {
        Self(Sequence::new())
    }

    /// An empty treap whose shape is the same in every run. [`Extend`] fills it.
    pub fn with_seed(seed: u64) -> Self {
        Self(Sequence::with_seed(seed))
    }

    /// The number of keys, repeats included.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are no keys.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Adds `key`, and tells whether it did: a set does not add a key twice.
    pub fn insert(&mut self, key: K) -> bool {
        let (rank, is_there) = locate(&self.0.root, &key);
        if REPEATS || !is_there {
            self.0.insert(rank, key);
        }
        REPEATS || !is_there
    }

    /// Removes `key` once, and tells whether it was there.
    pub fn remove<Q: Ord + ?Sized>(&mut self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        let (rank, is_there) = locate(&self.0.root, key);
        if is_there {
            self.0.remove(rank);
        }
        is_there
    }

    /// Whether `key` is there.
    pub fn contains<Q: Ord + ?Sized>(&self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        locate(&self.0.root, key).1
    }

    /// How often `key` is there.
    pub fn count<Q: Ord + ?Sized>(&self, key: &Q) -> usize
    where
        K: Borrow<Q>,
    {
        after(&self.0.root, key).position - self.rank(key)
    }

    /// How many keys are less than `key`.
    pub fn rank<Q: Ord + ?Sized>(&self, key: &Q) -> usize
    where
        K: Borrow<Q>,
    {
        before(&self.0.root, key).position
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
        beside(before(&self.0.root, key), LEFT)
    }

    /// The least key greater than `key`.
    pub fn successor<Q: Ord + ?Sized>(&self, key: &Q) -> Option<K>
    where
        K: Borrow<Q>,
    {
        beside(after(&self.0.root, key), RIGHT)
    }

    /// The greatest key that is at most `key`.
    pub fn at_or_before<Q: Ord + ?Sized>(&self, key: &Q) -> Option<K>
    where
        K: Borrow<Q>,
    {
        beside(after(&self.0.root, key), LEFT)
    }

    /// The least key that is at least `key`.
    pub fn at_or_after<Q: Ord + ?Sized>(&self, key: &Q) -> Option<K>
    where
        K: Borrow<Q>,
    {
        beside(before(&self.0.root, key), RIGHT)
    }

    /// The keys in rising order, from either end. O(n).
    pub fn iter(&self) -> TreapIter<'_, K, M, U> {
        self.0.iter().of_keys()
    }

    /// The k keys that lie in `keys`, in rising order, from either end. O(log n + k), and its `len`
    /// counts them in O(log n). A range that runs backwards holds none.
    pub fn range<Q: Ord + ?Sized>(&self, keys: impl RangeBounds<Q>) -> TreapIter<'_, K, M, U>
    where
        K: Borrow<Q>,
    {
        self.0.range(ranks(&self.0.root, keys)).of_keys()
    }

    /// The summary of the keys that lie in `keys`.
    pub fn fold(&self, keys: impl RangeBounds<K>) -> M {
        self.0.fold(ranks(&self.0.root, keys))
    }

    /// The summary of the keys of `ranks`, so `..k` gives that of the k least.
    ///
    /// # Panics
    /// If `ranks` does not lie in `0..len`.
    #[track_caller]
    pub fn fold_by_rank(&self, ranks: impl RangeBounds<usize>) -> M {
        self.0.fold(ranks)
    }

    /// [`Sequence::max_right`] on the keys, from and to a rank.
    #[track_caller]
    pub fn max_right(&self, start: usize, predicate: impl FnMut(&M) -> bool) -> usize {
        self.0.max_right(start, predicate)
    }

    /// [`Sequence::min_left`] on the keys, from and to a rank.
    #[track_caller]
    pub fn min_left(&self, end: usize, predicate: impl FnMut(&M) -> bool) -> usize {
        self.0.min_left(end, predicate)
    }

    /// Applies `update` to the keys that lie in `keys`. It must keep their order among themselves,
    /// and in a set keep them different. Those that pass or meet other keys are
    /// [merged](Self::merge) with them, in O(log n) for each run, and in O(1) a key where runs are short.
    ///
    /// # Panics
    /// If the first and the last of them end up out of order. Those between are not checked.
    #[track_caller]
    pub fn update(&mut self, keys: impl RangeBounds<K>, update: U) {
        self.update_by_rank(ranks(&self.0.root, keys), update);
    }

    /// [`update`](Self::update) of the keys of `ranks`.
    ///
    /// # Panics
    /// Also if `ranks` does not lie in `0..len`.
    #[track_caller]
    pub fn update_by_rank(&mut self, ranks: impl RangeBounds<usize>, update: U) {
        let ranks = resolve(ranks, self.len(), 0);
        let moved = Some(|_, moved| moved).filter(|_| !REPEATS);
        Host::new(&mut self.0, K::cmp, moved).shift(ranks, update);
    }

    /// Keeps the keys less than `key`, and returns the others.
    pub fn split_off<Q: Ord + ?Sized>(&mut self, key: &Q) -> Self
    where
        K: Borrow<Q>,
    {
        Self(self.0.split_off(self.rank(key)))
    }

    /// Keeps the `rank` least keys, and returns the others.
    ///
    /// # Panics
    /// If `rank > len`.
    #[track_caller]
    pub fn split_off_by_rank(&mut self, rank: usize) -> Self {
        Self(self.0.split_off(rank))
    }

    /// Takes out the keys that lie in `keys`, as a treap of their own.
    pub fn cut<Q: Ord + ?Sized>(&mut self, keys: impl RangeBounds<Q>) -> Self
    where
        K: Borrow<Q>,
    {
        Self(self.0.cut(ranks(&self.0.root, keys)))
    }

    /// Takes in the keys of `other`, in O(log n) for each run of keys from one side. So in any mix of
    /// splits and merges, each costs amortised O(log² n). Of two equal keys, a set keeps the larger
    /// side's.
    pub fn merge(&mut self, other: Self) {
        let is_larger = self.len() >= other.len();
        let larger = |ours, theirs| if is_larger { ours } else { theirs };
        Host::new(&mut self.0, K::cmp, Some(larger).filter(|_| !REPEATS)).merge(other.0);
    }

    /// A treap of `keys` with the same seed.
    fn sibling_of(&self, keys: impl IntoIterator<Item = K>) -> Self {
        let mut keys = Vec::from_iter(keys);
        keys.sort();
        if !REPEATS {
            keys.dedup();
        }
        Self(self.0.sibling_of(keys))
    }
}

impl<K: Ord + Clone, M: Monoid<K>, U: Update<K, M>, const REPEATS: bool> Default
    for FoldingTreap<K, M, U, REPEATS>
{
    fn default() -> Self {
        Self::new()
    }
}

impl<K: Ord + Clone, M: Monoid<K>, U: Update<K, M>, const REPEATS: bool> Extend<K>
    for FoldingTreap<K, M, U, REPEATS>
{
    /// Sorts the keys, builds their treap, and [merges](Self::merge) it in.
    fn extend<I: IntoIterator<Item = K>>(&mut self, keys: I) {
        self.merge(self.sibling_of(keys));
    }
}

impl<K: Ord + Clone, M: Monoid<K>, U: Update<K, M>, const REPEATS: bool> FromIterator<K>
    for FoldingTreap<K, M, U, REPEATS>
{
    /// O(n) if the keys are sorted, and O(n log n) otherwise.
    fn from_iter<I: IntoIterator<Item = K>>(keys: I) -> Self {
        Self::new().sibling_of(keys)
    }
}

impl<K: Ord + Clone, M: Monoid<K>, U: Update<K, M>, const REPEATS: bool> IntoIterator
    for FoldingTreap<K, M, U, REPEATS>
{
    type Item = K;
    type IntoIter = vec::IntoIter<K>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'a, K: Ord + Clone, M: Monoid<K>, U: Update<K, M>, const REPEATS: bool> IntoIterator
    for &'a FoldingTreap<K, M, U, REPEATS>
{
    type Item = K;
    type IntoIter = TreapIter<'a, K, M, U>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<K: Clone + PartialEq, M: Monoid<K>, U: Update<K, M>, const REPEATS: bool> PartialEq
    for FoldingTreap<K, M, U, REPEATS>
{
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<K: Clone + Eq, M: Monoid<K>, U: Update<K, M>, const REPEATS: bool> Eq
    for FoldingTreap<K, M, U, REPEATS>
{
}

impl<K: Clone + fmt::Debug, M: Monoid<K>, U: Update<K, M>, const REPEATS: bool> fmt::Debug
    for FoldingTreap<K, M, U, REPEATS>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Treap").field(&self.0).finish()
    }
}
