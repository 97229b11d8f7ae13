//! The sequence with versions.

mod pieces;
mod rope;
#[cfg(test)]
mod tests;

use std::convert::Infallible;
use std::fmt;
use std::iter::FromIterator;
use std::ops::RangeBounds;

use self::pieces::{Piece, Pieces};
use self::rope::Rope;
use super::debt::Debt;
use super::reading::{self, Run, RunIter};
use crate::algebra::{Monoid, Update};
use crate::base::{assert_below, resolve};

type Iter<T, M, U> = RunIter<Rope<T, M, U>>;

/// A [`Sequence`](crate::Sequence) whose `clone` costs O(1). A change costs O(log n) in time and in
/// new memory, and leaves all clones as they were. What no version uses is freed.
///
/// Methods mean what those of `Sequence` do, and panic as they do. Versions share their nodes, so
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
    fn edit(&mut self, change: impl FnOnce(&mut Pieces<T, M, U>)) {
        self.0 = Pieces::edit(&self.0, change);
    }

    /// An empty sequence.
    pub fn new() -> Self {
        Self::from_iter(None)
    }

    /// The number of values.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are no values.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The value at `position`.
    #[track_caller]
    pub fn get(&self, position: usize) -> T {
        reading::get(&self.0, position)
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
        self.edit(|pieces| pieces.replace(position..position + 1, Piece::Loose(vec![value])));
    }

    /// Puts `value` before the one at `position`, or at the end.
    #[track_caller]
    pub fn insert(&mut self, position: usize, value: T) {
        assert_below("position", position, self.len() + 1);
        self.edit(|pieces| pieces.replace(position..position, Piece::Loose(vec![value])));
    }

    /// Puts `value` at the end.
    pub fn push(&mut self, value: T) {
        self.insert(self.len(), value);
    }

    /// Takes out the value at `position`.
    #[track_caller]
    pub fn remove(&mut self, position: usize) -> T {
        let value = self.get(position);
        self.edit(|pieces| pieces.remove(position..position + 1));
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
        let range = resolve(range, self.len(), 0);
        Self(Pieces::edit(&self.0, |pieces| {
            pieces.remove(range.end..self.len());
            pieces.remove(0..range.start);
        }))
    }

    /// Takes out the values of `range`, as a sequence of their own.
    #[track_caller]
    pub fn cut(&mut self, range: impl RangeBounds<usize>) -> Self {
        let range = resolve(range, self.len(), 0);
        let taken = self.slice(range.clone());
        self.edit(|pieces| pieces.remove(range));
        taken
    }

    /// Puts the values of `other` in the place of those of `range`, which may be empty.
    ///
    /// # Panics
    /// Also if the length would pass `isize::MAX`.
    #[track_caller]
    pub fn paste(&mut self, range: impl RangeBounds<usize>, other: Self) {
        let range = resolve(range, self.len(), 0);
        let len = (self.len() - range.len()).saturating_add(other.len());
        assert!(len <= isize::MAX as usize, "{} values are too many for a sequence", len);
        self.edit(|pieces| pieces.replace(range, Piece::Whole(other.0)));
    }

    /// Takes out the values of `range`, whether or not they are then read.
    #[track_caller]
    pub fn drain(&mut self, range: impl RangeBounds<usize>) -> Iter<T, M, U> {
        self.splice(range, None)
    }

    /// Puts m `values` in the place of those of `range`, and returns those. O(log n + m).
    #[track_caller]
    pub fn splice(
        &mut self,
        range: impl RangeBounds<usize>,
        values: impl IntoIterator<Item = T>,
    ) -> Iter<T, M, U> {
        let range = resolve(range, self.len(), 0);
        let taken = self.range(range.clone());
        self.paste(range, Self::from_iter(values));
        taken
    }

    /// Reverses the values of `range`.
    #[track_caller]
    pub fn reverse(&mut self, range: impl RangeBounds<usize>) {
        let range = resolve(range, self.len(), 0);
        self.edit(|pieces| pieces.owe(range, &Debt::new(None, true)));
    }

    /// Moves the first `count` values of `range` to its end.
    #[track_caller]
    pub fn rotate_left(&mut self, range: impl RangeBounds<usize>, count: usize) {
        let range = resolve(range, self.len(), 0);
        assert_below("count", count, range.len() + 1);
        self.edit(|pieces| pieces.rotate_left(range, count));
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
        self.edit(|pieces| pieces.owe(range, &Debt::new(Some(update), false)));
    }

    /// The summary of the values of `range`, which may be empty.
    #[track_caller]
    pub fn fold(&self, range: impl RangeBounds<usize>) -> M {
        reading::fold(&self.0, range)
    }

    /// The greatest `end` for which the fold of `start..end` satisfies `predicate`.
    #[track_caller]
    pub fn max_right(&self, start: usize, predicate: impl FnMut(&M) -> bool) -> usize {
        reading::reach(self.0.clone(), start, false, predicate)
    }

    /// The least `start` for which the fold of `start..end` satisfies `predicate`.
    #[track_caller]
    pub fn min_left(&self, end: usize, predicate: impl FnMut(&M) -> bool) -> usize {
        reading::reach(self.0.clone(), end, true, predicate)
    }

    /// How many values satisfy `predicate`, given that they all come first. O(log² n).
    pub fn partition_point(&self, mut predicate: impl FnMut(&T) -> bool) -> usize {
        self.partition_point_indexed(|_, value| predicate(value))
    }

    /// [`partition_point`](Self::partition_point) with a predicate that also gets the position.
    pub fn partition_point_indexed(&self, predicate: impl FnMut(usize, &T) -> bool) -> usize {
        reading::partition_point(self.0.clone(), predicate)
    }

    /// The values in order, from either end. Later changes do not reach the iterator. O(n).
    pub fn iter(&self) -> Iter<T, M, U> {
        self.range(..)
    }

    /// The k values of `range` in order, from either end. O(log n + k).
    #[track_caller]
    pub fn range(&self, range: impl RangeBounds<usize>) -> Iter<T, M, U> {
        RunIter::new(self.0.clone(), range)
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Default for PersistentSequence<T, M, U> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> FromIterator<T> for PersistentSequence<T, M, U> {
    /// O(n).
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        let values = Vec::from_iter(values);
        let len = values.len();
        Self(Rope::build(&mut values.into_iter(), len))
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Extend<T> for PersistentSequence<T, M, U> {
    /// Appends k values in O(k + log n).
    fn extend<I: IntoIterator<Item = T>>(&mut self, values: I) {
        self.append(Self::from_iter(values));
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> IntoIterator for PersistentSequence<T, M, U> {
    type Item = T;
    type IntoIter = Iter<T, M, U>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> IntoIterator for &PersistentSequence<T, M, U> {
    type Item = T;
    type IntoIter = Iter<T, M, U>;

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
