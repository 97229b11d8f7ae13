//! The calls of the sequence with versions.

use std::convert::Infallible;
use std::fmt;
use std::iter::FromIterator;
use std::ops::RangeBounds;

use super::rope::{Edge, Rope};
use crate::algebra::{Monoid, Update};
use crate::base::{assert_below, resolve};
use crate::treaps::debt::Debt;
use crate::treaps::reading::{self, Iter};

pub type VersionIter<T, M, U> = Iter<Rope<T, M, U>, Debt<T, M, U>>;

/// A [`Sequence`](crate::Sequence) whose `clone` costs O(1). A change costs O(log n) in time and in
/// new memory, and leaves all clones as they were. Memory that no version uses is used again.
///
/// Methods mean what those of `Sequence` do, and panic as they do, and also if the length would pass
/// `isize::MAX`. Versions share their nodes, so
/// they stay on one thread.
///
/// ```
/// use cartesian::{PersistentSequence, Sum};
///
/// let old: PersistentSequence<i64, Sum<i64>> = (1..=5).collect();
/// let mut new = old.clone();
/// new.reverse(..3);
/// new.paste(3.., old.slice(..2));
/// assert!(new.iter().eq([3, 2, 1, 1, 2]) && old.iter().eq(1..=5));
/// assert_eq!((new.fold(2..), old.fold(2..)), (Sum(4), Sum(12)));
/// ```
#[derive(Clone)]
#[doc(alias = "PersistentTreap")]
pub struct PersistentSequence<T: Clone, M: Monoid<T> = (), U: Update<T, M> = Infallible>(
    Rope<T, M, U>,
);

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> PersistentSequence<T, M, U> {
    /// An empty sequence.
    pub fn new() -> Self {
        Self(Rope::empty())
    }

    /// The number of values.
    pub fn len(&self) -> usize {
        self.0.len
    }

    /// Whether there are no values.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The value at `position`.
    #[track_caller]
    pub fn get(&self, position: usize) -> T {
        reading::get(self.root(), position)
    }

    /// The first value, if there is one.
    pub fn first(&self) -> Option<T> {
        (!self.is_empty()).then(|| self.get(0))
    }

    /// The last value, if there is one.
    pub fn last(&self) -> Option<T> {
        self.len().checked_sub(1).map(|position| self.get(position))
    }

    /// Replaces the value at `position`.
    #[track_caller]
    pub fn set(&mut self, position: usize, value: T) {
        assert_below("position", position, self.len());
        self.0 = self.0.view().set(position, value).rope();
    }

    /// Puts `value` before the one at `position`, or at the end.
    #[track_caller]
    pub fn insert(&mut self, position: usize, value: T) {
        assert_below("position", position, self.len() + 1);
        assert_fits(self.len() + 1);
        self.0 = self.0.view().insert(position, value).rope();
    }

    /// Puts `value` at the end.
    #[track_caller]
    pub fn push(&mut self, value: T) {
        self.insert(self.len(), value);
    }

    /// Takes out the value at `position`.
    #[track_caller]
    pub fn remove(&mut self, position: usize) -> T {
        let value = self.get(position);
        self.0 = self.0.view().remove(position..position + 1).rope();
        value
    }

    /// Takes out the last value, if there is one.
    pub fn pop(&mut self) -> Option<T> {
        self.len().checked_sub(1).map(|position| self.remove(position))
    }

    /// Keeps the values before `position`, and returns the others.
    #[track_caller]
    pub fn split_off(&mut self, position: usize) -> Self {
        assert_below("position", position, self.len() + 1);
        self.cut(position..)
    }

    /// Puts the values of `other` at the end.
    #[track_caller]
    pub fn append(&mut self, other: Self) {
        self.paste(self.len().., other);
    }

    /// The values of `range` as a sequence of their own, which shares them with this one. O(log n).
    #[track_caller]
    pub fn slice(&self, range: impl RangeBounds<usize>) -> Self {
        Self(self.0.view().slice(&resolve(range, self.len(), 0)))
    }

    /// Replaces the values of `range` by those that `source` has at the same positions. O(log n).
    ///
    /// It gives what pasting a [`slice`](Self::slice) does. But versions that differ only by `set`,
    /// `update` and this call have one shape, and for them it is one descent, which ends at any
    /// subtree that they share.
    ///
    /// ```
    /// let old: cartesian::PersistentSequence<u8> = (1..=4).collect();
    /// let mut new = old.clone();
    /// new.reverse(..);
    /// new.copy_range_from(..2, &old);
    /// assert!(new.iter().eq([1, 2, 2, 1]));
    /// ```
    ///
    /// # Panics
    /// If `range` does not lie in both sequences.
    #[track_caller]
    pub fn copy_range_from(&mut self, range: impl RangeBounds<usize>, source: &Self) {
        let range = resolve(resolve(range, self.len(), 0), source.len(), 0);
        self.0 = self.0.view().copy_from(&range, source.0.view());
    }

    /// Takes out the values of `range`, as a sequence of their own.
    #[track_caller]
    pub fn cut(&mut self, range: impl RangeBounds<usize>) -> Self {
        let range = resolve(range, self.len(), 0);
        let taken = self.slice(range.clone());
        self.0 = self.0.view().remove(range).rope();
        taken
    }

    /// Puts the values of `other` in the place of those of `range`, which may be empty.
    #[track_caller]
    pub fn paste(&mut self, range: impl RangeBounds<usize>, other: Self) {
        let range = resolve(range, self.len(), 0);
        assert_fits(self.len() - range.len() + other.len());
        self.0 = self.0.view().paste(range, other.0).rope();
    }

    /// Takes out the values of `range`, whether or not they are then read.
    #[track_caller]
    pub fn drain(&mut self, range: impl RangeBounds<usize>) -> VersionIter<T, M, U> {
        self.splice(range, None)
    }

    /// Puts m `values` in the place of those of `range`, and returns those. O(log n + m).
    #[track_caller]
    pub fn splice(
        &mut self,
        range: impl RangeBounds<usize>,
        values: impl IntoIterator<Item = T>,
    ) -> VersionIter<T, M, U> {
        let range = resolve(range, self.len(), 0);
        let taken = self.range(range.clone());
        self.paste(range, Self::from_iter(values));
        taken
    }

    /// Reverses the values of `range`.
    #[track_caller]
    pub fn reverse(&mut self, range: impl RangeBounds<usize>) {
        let range = resolve(range, self.len(), 0);
        self.0 = self.0.view().reverse(range).rope();
    }

    /// Moves the first `count` values of `range` to its end.
    #[track_caller]
    pub fn rotate_left(&mut self, range: impl RangeBounds<usize>, count: usize) {
        let range = resolve(range, self.len(), 0);
        assert_below("count", count, range.len() + 1);
        let mut rotated = self.slice(range.start + count..range.end);
        rotated.append(self.slice(range.start..range.start + count));
        self.paste(range, rotated);
    }

    /// Moves the last `count` values of `range` to its start.
    #[track_caller]
    pub fn rotate_right(&mut self, range: impl RangeBounds<usize>, count: usize) {
        let range = resolve(range, self.len(), 0);
        assert_below("count", count, range.len() + 1);
        self.rotate_left(range.clone(), range.len() - count);
    }

    /// Applies `update` to every value of `range`.
    #[track_caller]
    pub fn update(&mut self, range: impl RangeBounds<usize>, update: U) {
        let range = resolve(range, self.len(), 0);
        self.0 = self.0.view().update(&range, &Debt::new(Some(update), false));
    }

    /// The summary of the values of `range`, which may be empty.
    #[track_caller]
    pub fn fold(&self, range: impl RangeBounds<usize>) -> M {
        reading::fold(self.root(), range)
    }

    /// The greatest `end` for which the fold of `start..end` satisfies `predicate`.
    #[track_caller]
    pub fn max_right(&self, start: usize, predicate: impl FnMut(&M) -> bool) -> usize {
        reading::reach(self.root(), start, false, predicate)
    }

    /// The least `start` for which the fold of `start..end` satisfies `predicate`.
    #[track_caller]
    pub fn min_left(&self, end: usize, predicate: impl FnMut(&M) -> bool) -> usize {
        reading::reach(self.root(), end, true, predicate)
    }

    /// How many values satisfy `predicate`, given that they all come first.
    pub fn partition_point(&self, mut predicate: impl FnMut(&T) -> bool) -> usize {
        self.partition_point_indexed(|_, value| predicate(value))
    }

    /// [`partition_point`](Self::partition_point) with a predicate that also gets the position.
    pub fn partition_point_indexed(&self, predicate: impl FnMut(usize, &T) -> bool) -> usize {
        reading::partition_point(self.root(), predicate)
    }

    /// The values in order, from either end. Later changes do not reach the iterator. O(n).
    pub fn iter(&self) -> VersionIter<T, M, U> {
        self.range(..)
    }

    /// The k values of `range` in order, from either end. O(log n + k).
    #[track_caller]
    pub fn range(&self, range: impl RangeBounds<usize>) -> VersionIter<T, M, U> {
        Iter::new(self.0.clone(), range)
    }

    pub(crate) fn root(&self) -> Edge<'_, T, M, U> {
        self.0.edge()
    }
}

#[inline]
#[track_caller]
fn assert_fits(len: usize) {
    assert!(len <= isize::MAX as usize, "{} values are too many for a sequence", len);
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Default for PersistentSequence<T, M, U> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> FromIterator<T> for PersistentSequence<T, M, U> {
    /// O(n).
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        Self(Rope::of(Vec::from_iter(values)).rope())
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Extend<T> for PersistentSequence<T, M, U> {
    /// Appends k values in O(k + log n).
    #[track_caller]
    fn extend<I: IntoIterator<Item = T>>(&mut self, values: I) {
        self.append(Self::from_iter(values));
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> IntoIterator for PersistentSequence<T, M, U> {
    type Item = T;
    type IntoIter = VersionIter<T, M, U>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> IntoIterator for &PersistentSequence<T, M, U> {
    type Item = T;
    type IntoIter = VersionIter<T, M, U>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<T: Clone + PartialEq, M: Monoid<T>, U: Update<T, M>> PartialEq
    for PersistentSequence<T, M, U>
{
    /// O(n).
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().eq(other)
    }
}

impl<T: Clone + Eq, M: Monoid<T>, U: Update<T, M>> Eq for PersistentSequence<T, M, U> {}

impl<T: Clone + fmt::Debug, M: Monoid<T>, U: Update<T, M>> fmt::Debug
    for PersistentSequence<T, M, U>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}
