//! The treap by key: a sequence that is kept sorted.

use std::borrow::Borrow;
use std::iter::FromIterator;
use std::mem::swap;
use std::ops::{Bound, RangeBounds};
use std::vec;

use super::iter::TreapIter;
use super::node::{LEFT, RIGHT};
use super::sequence::Sequence;
use super::view::Boundary;

/// An ordered set with ranks. See [`Treap`].
pub type TreapSet<K> = Treap<K, false>;

/// An ordered multiset with ranks. See [`Treap`].
pub type TreapMultiset<K> = Treap<K, true>;

/// Sorted keys, as a [`TreapSet`] or, with `REPEATS`, a [`TreapMultiset`]. An operation takes
/// expected O(log n) unless it says otherwise. Keys are stored as in a [`Sequence`].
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
#[derive(Clone, Debug)]
pub struct Treap<K: Clone, const REPEATS: bool>(Sequence<K>);

impl<K: Ord + Clone, const REPEATS: bool> Treap<K, REPEATS> {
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

    /// The point before the keys that equal `key`.
    fn before<Q: Ord + ?Sized>(&self, key: &Q) -> Boundary<'_, K>
    where
        K: Borrow<Q>,
    {
        self.0.view().boundary(|other| other.borrow() < key)
    }

    /// The point after the keys that equal `key`.
    fn after<Q: Ord + ?Sized>(&self, key: &Q) -> Boundary<'_, K>
    where
        K: Borrow<Q>,
    {
        self.0.view().boundary(|other| other.borrow() <= key)
    }

    /// The rank of `key`, and whether it is there.
    fn locate<Q: Ord + ?Sized>(&self, key: &Q) -> (usize, bool)
    where
        K: Borrow<Q>,
    {
        let boundary = self.before(key);
        (boundary.position, boundary.neighbours[RIGHT].as_deref().map(K::borrow) == Some(key))
    }

    /// Adds `key`, and tells whether it did: a set does not add a key twice.
    pub fn insert(&mut self, key: K) -> bool {
        let (rank, is_there) = self.locate(&key);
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
        let (rank, is_there) = self.locate(key);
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
        self.locate(key).1
    }

    /// How often `key` is there.
    pub fn count<Q: Ord + ?Sized>(&self, key: &Q) -> usize
    where
        K: Borrow<Q>,
    {
        self.after(key).position - self.rank(key)
    }

    /// How many keys are less than `key`.
    pub fn rank<Q: Ord + ?Sized>(&self, key: &Q) -> usize
    where
        K: Borrow<Q>,
    {
        self.before(key).position
    }

    /// The key that has `rank` keys before it, so `nth(0)` is the least. `None` if `rank >= len`.
    pub fn nth(&self, rank: usize) -> Option<K> {
        (rank < self.len()).then(|| self.0.get(rank))
    }

    /// The greatest key less than `key`.
    pub fn predecessor<Q: Ord + ?Sized>(&self, key: &Q) -> Option<K>
    where
        K: Borrow<Q>,
    {
        self.before(key).neighbours[LEFT].as_deref().cloned()
    }

    /// The least key greater than `key`.
    pub fn successor<Q: Ord + ?Sized>(&self, key: &Q) -> Option<K>
    where
        K: Borrow<Q>,
    {
        self.after(key).neighbours[RIGHT].as_deref().cloned()
    }

    /// The greatest key that is at most `key`.
    pub fn at_or_before<Q: Ord + ?Sized>(&self, key: &Q) -> Option<K>
    where
        K: Borrow<Q>,
    {
        self.after(key).neighbours[LEFT].as_deref().cloned()
    }

    /// The least key that is at least `key`.
    pub fn at_or_after<Q: Ord + ?Sized>(&self, key: &Q) -> Option<K>
    where
        K: Borrow<Q>,
    {
        self.before(key).neighbours[RIGHT].as_deref().cloned()
    }

    /// The keys in rising order, from either end. O(n).
    pub fn iter(&self) -> TreapIter<'_, K> {
        self.0.iter()
    }

    /// The k keys that lie in `keys`, in rising order, from either end. O(log n + k), and its `len`
    /// counts them in O(log n). A range that runs backwards holds none.
    pub fn range<Q: Ord + ?Sized>(&self, keys: impl RangeBounds<Q>) -> TreapIter<'_, K>
    where
        K: Borrow<Q>,
    {
        let start = match keys.start_bound() {
            Bound::Included(key) => self.before(key).position,
            Bound::Excluded(key) => self.after(key).position,
            Bound::Unbounded => 0,
        };
        let end = match keys.end_bound() {
            Bound::Included(key) => self.after(key).position,
            Bound::Excluded(key) => self.before(key).position,
            Bound::Unbounded => self.len(),
        };
        self.0.range(start..end.max(start))
    }

    /// Keeps the keys less than `key`, and returns the others.
    pub fn split_off<Q: Ord + ?Sized>(&mut self, key: &Q) -> Self
    where
        K: Borrow<Q>,
    {
        Self(self.0.split_off(self.rank(key)))
    }

    /// Takes in the keys of `other`. If the keys of one all come before those of the other, it costs
    /// O(log n). Otherwise the smaller's are inserted one by one.
    pub fn merge(&mut self, mut other: Self) {
        if other.precedes(self) && !self.precedes(&other) {
            swap(self, &mut other);
        }
        if self.precedes(&other) {
            return self.0.append(other.0);
        }
        if self.len() < other.len() {
            swap(self, &mut other);
        }
        for key in other {
            self.insert(key);
        }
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

    fn precedes(&self, other: &Self) -> bool {
        match (self.nth(self.len().wrapping_sub(1)), other.nth(0)) {
            (Some(last), Some(first)) => last < first || (REPEATS && last == first),
            _ => true,
        }
    }
}

impl<K: Ord + Clone, const REPEATS: bool> Default for Treap<K, REPEATS> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K: Ord + Clone, const REPEATS: bool> Extend<K> for Treap<K, REPEATS> {
    /// Sorts the keys, builds their treap, and [merges](Treap::merge) it in.
    fn extend<I: IntoIterator<Item = K>>(&mut self, keys: I) {
        self.merge(self.sibling_of(keys));
    }
}

impl<K: Ord + Clone, const REPEATS: bool> FromIterator<K> for Treap<K, REPEATS> {
    /// O(n) if the keys are sorted, and O(n log n) otherwise.
    fn from_iter<I: IntoIterator<Item = K>>(keys: I) -> Self {
        Self::new().sibling_of(keys)
    }
}

impl<K: Ord + Clone, const REPEATS: bool> IntoIterator for Treap<K, REPEATS> {
    type Item = K;
    type IntoIter = vec::IntoIter<K>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'a, K: Ord + Clone, const REPEATS: bool> IntoIterator for &'a Treap<K, REPEATS> {
    type Item = K;
    type IntoIter = TreapIter<'a, K>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
