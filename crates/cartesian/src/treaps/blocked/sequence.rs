//! The treap by position.

use std::convert::Infallible;
use std::fmt;
use std::iter::FromIterator;
use std::mem::swap;
use std::ops::RangeBounds;
use std::vec;

use super::node::Node;
use crate::algebra::{Monoid, Update};
use crate::base::{assert_below, resolve};
use crate::treaps::debt::Debt;
use crate::treaps::priority::random_seed;
use crate::treaps::reading::{self, Iter};

/// Clones of the values of a [`Sequence`] or the keys of a [`FoldingTreap`](crate::FoldingTreap): an
/// iterator that is double-ended, of exact size and fused. Taking k values costs O(log n + k).
/// `nth`, `last` and `count` cost O(log n), and so do `min` and `max` of keys.
pub type TreapIter<'a, T, M = (), U = Infallible> = Iter<&'a Node<T, M, U>, Debt<T, M, U>>;

/// A list that inserts, removes, splits, concatenates, reverses, folds and updates anywhere, each
/// in expected O(log n). `M` is what it [folds](Monoid), and `U` how it [updates](Update).
///
/// A stored value may still be owed an update, so values are handed out as clones.
///
/// ```
/// use cartesian::{Affine, Sequence, Sum};
///
/// let mut numbers: Sequence<i64, Sum<i64>, Affine<i64>> = (1..=5).collect();
/// numbers.reverse(1..4);
/// numbers.update(..2, Affine { factor: 10, offset: 0 });
/// assert!(numbers.iter().eq([10, 40, 3, 2, 5]));
/// assert_eq!(numbers.fold(1..3), Sum(43));
/// assert_eq!(numbers.max_right(1, |sum| sum.0 <= 45), 4);
/// ```
pub struct Sequence<T: Clone, M: Monoid<T> = (), U: Update<T, M> = Infallible> {
    pub(crate) root: Node<T, M, U>,
    seed: u64,
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Sequence<T, M, U> {
    /// An empty sequence with priorities that no input can foresee.
    pub fn new() -> Self {
        Self::with_seed(random_seed())
    }

    /// An empty sequence whose shape is the same in every run. [`Extend`] fills it in O(n).
    pub fn with_seed(seed: u64) -> Self {
        Self { root: Node::empty(), seed }
    }

    /// The number of values.
    pub fn len(&self) -> usize {
        self.root.len
    }

    /// Whether there are no values.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The value at `position`.
    ///
    /// # Panics
    /// If `position >= len`.
    #[track_caller]
    pub fn get(&self, position: usize) -> T {
        reading::get(&self.root, position)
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
    ///
    /// # Panics
    /// If `position >= len`.
    #[track_caller]
    pub fn set(&mut self, position: usize, value: T) {
        assert_below("position", position, self.len());
        self.root.set(position, value);
    }

    /// Puts `value` before the one at `position`, or at the end.
    ///
    /// # Panics
    /// If `position > len`.
    #[track_caller]
    pub fn insert(&mut self, position: usize, value: T) {
        assert_below("position", position, self.len() + 1);
        self.root.insert(position, value, self.seed);
    }

    /// Puts `value` at the end.
    pub fn push(&mut self, value: T) {
        self.insert(self.len(), value);
    }

    /// Takes out the value at `position`.
    ///
    /// # Panics
    /// If `position >= len`.
    #[track_caller]
    pub fn remove(&mut self, position: usize) -> T {
        assert_below("position", position, self.len());
        self.root.remove(position)
    }

    /// Takes out the last value, if there is one.
    pub fn pop(&mut self) -> Option<T> {
        self.len().checked_sub(1).map(|position| self.remove(position))
    }

    /// Keeps the values before `position`, and returns the others.
    ///
    /// # Panics
    /// If `position > len`.
    #[track_caller]
    pub fn split_off(&mut self, position: usize) -> Self {
        assert_below("position", position, self.len() + 1);
        let mut tail = Self::with_seed(self.seed);
        if position == 0 {
            swap(self, &mut tail);
        } else if position < self.len() {
            self.root.swap_tails(position, &mut tail.root, 0);
            // A short head must not keep the room of the block that it was cut from.
            self.root.block.shrink_to_fit();
        }
        tail
    }

    /// Puts the values of `other` at the end.
    pub fn append(&mut self, mut other: Self) {
        if self.is_empty() {
            self.root = other.root;
        } else if !other.is_empty() {
            self.root.swap_tails(self.len(), &mut other.root, 0);
        }
    }

    /// Takes out the values of `range`, as a sequence of their own.
    ///
    /// # Panics
    /// If `range` does not lie in `0..len`.
    #[track_caller]
    pub fn cut(&mut self, range: impl RangeBounds<usize>) -> Self {
        self.exchange(range, Self::with_seed(self.seed))
    }

    /// Puts the values of `other` in the place of those of `range`, which may be empty. O(log n),
    /// plus dropping those.
    ///
    /// # Panics
    /// If `range` does not lie in `0..len`.
    #[track_caller]
    pub fn paste(&mut self, range: impl RangeBounds<usize>, other: Self) {
        self.exchange(range, other);
    }

    /// Takes out the k values of `range`, whether or not they are then read. O(log n + k).
    ///
    /// # Panics
    /// If `range` does not lie in `0..len`.
    #[track_caller]
    pub fn drain(&mut self, range: impl RangeBounds<usize>) -> vec::IntoIter<T> {
        self.cut(range).into_iter()
    }

    /// Puts m `values` in the place of the k of `range`, and returns those. O(log n + m + k).
    ///
    /// # Panics
    /// If `range` does not lie in `0..len`.
    #[track_caller]
    pub fn splice(
        &mut self,
        range: impl RangeBounds<usize>,
        values: impl IntoIterator<Item = T>,
    ) -> vec::IntoIter<T> {
        self.exchange(range, self.sibling_of(values)).into_iter()
    }

    #[track_caller]
    fn exchange(&mut self, range: impl RangeBounds<usize>, other: Self) -> Self {
        let range = resolve(range, self.len(), 0);
        let tail = self.split_off(range.end);
        let taken = self.split_off(range.start);
        self.append(other);
        self.append(tail);
        taken
    }

    /// Reverses the values of `range`.
    ///
    /// # Panics
    /// If `range` does not lie in `0..len`.
    #[track_caller]
    pub fn reverse(&mut self, range: impl RangeBounds<usize>) {
        self.root.reverse(resolve(range, self.len(), 0));
    }

    /// Moves the first `count` values of `range` to its end.
    ///
    /// # Panics
    /// If `range` does not lie in `0..len`, or has fewer than `count` values.
    #[track_caller]
    pub fn rotate_left(&mut self, range: impl RangeBounds<usize>, count: usize) {
        let range = resolve(range, self.len(), 0);
        assert_below("count", count, range.len() + 1);
        self.root.edit(range, |node, within| node.rotate_left(within, count));
    }

    /// Moves the last `count` values of `range` to its start.
    ///
    /// # Panics
    /// If `range` does not lie in `0..len`, or has fewer than `count` values.
    #[track_caller]
    pub fn rotate_right(&mut self, range: impl RangeBounds<usize>, count: usize) {
        let range = resolve(range, self.len(), 0);
        assert_below("count", count, range.len() + 1);
        self.rotate_left(range.clone(), range.len() - count);
    }

    /// Applies `update` to every value of `range`.
    ///
    /// # Panics
    /// If `range` does not lie in `0..len`.
    #[track_caller]
    pub fn update(&mut self, range: impl RangeBounds<usize>, update: U) {
        self.root.update(resolve(range, self.len(), 0), &Debt::new(Some(update), false), 0);
    }

    /// The summary of the values of `range`, which may be empty.
    ///
    /// # Panics
    /// If `range` does not lie in `0..len`.
    #[track_caller]
    pub fn fold(&self, range: impl RangeBounds<usize>) -> M {
        reading::fold(&self.root, range)
    }

    /// The greatest `end` for which the fold of `start..end` satisfies `predicate`. Once that fails,
    /// it must fail for every longer range. The empty range satisfies it without being asked.
    ///
    /// # Panics
    /// If `start > len`.
    #[track_caller]
    pub fn max_right(&self, start: usize, predicate: impl FnMut(&M) -> bool) -> usize {
        reading::reach(&self.root, start, false, predicate)
    }

    /// The least `start` for which the fold of `start..end` satisfies `predicate`. It is the mirror
    /// image of [`max_right`](Self::max_right), but the fold is still from left to right.
    ///
    /// # Panics
    /// If `end > len`.
    #[track_caller]
    pub fn min_left(&self, end: usize, predicate: impl FnMut(&M) -> bool) -> usize {
        reading::reach(&self.root, end, true, predicate)
    }

    /// How many values satisfy `predicate`, given that they all come before those that do not.
    pub fn partition_point(&self, mut predicate: impl FnMut(&T) -> bool) -> usize {
        self.partition_point_indexed(|_, value| predicate(value))
    }

    /// [`partition_point`](Self::partition_point) with a predicate that also gets the position.
    ///
    /// ```
    /// // The least number that is missing.
    /// let numbers: cartesian::Sequence<usize> = [0, 1, 2, 5, 6].into_iter().collect();
    /// assert_eq!(numbers.partition_point_indexed(|position, &number| number == position), 3);
    /// ```
    pub fn partition_point_indexed(&self, predicate: impl FnMut(usize, &T) -> bool) -> usize {
        reading::partition_point(&self.root, predicate)
    }

    /// The values in order, from either end. O(n).
    pub fn iter(&self) -> TreapIter<'_, T, M, U> {
        self.range(..)
    }

    /// The k values of `range` in order, from either end. O(log n + k).
    ///
    /// # Panics
    /// If `range` does not lie in `0..len`.
    #[track_caller]
    pub fn range(&self, range: impl RangeBounds<usize>) -> TreapIter<'_, T, M, U> {
        Iter::new(&self.root, range)
    }

    /// A sequence of `values` with the same seed. O(n).
    pub(crate) fn sibling_of(&self, values: impl IntoIterator<Item = T>) -> Self {
        Self { root: Node::build(values, self.seed), seed: self.seed }
    }
}

/// Nothing in it is ever pinned, whatever `M` and `U` are.
impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Unpin for Sequence<T, M, U> {}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Default for Sequence<T, M, U> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Extend<T> for Sequence<T, M, U> {
    /// Appends k values in O(k + log n).
    fn extend<I: IntoIterator<Item = T>>(&mut self, values: I) {
        self.append(self.sibling_of(values));
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> FromIterator<T> for Sequence<T, M, U> {
    /// O(n).
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        Self::new().sibling_of(values)
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> IntoIterator for Sequence<T, M, U> {
    type Item = T;
    type IntoIter = vec::IntoIter<T>;

    /// O(n).
    fn into_iter(self) -> Self::IntoIter {
        self.root.into_values().into_iter()
    }
}

impl<'a, T: Clone, M: Monoid<T>, U: Update<T, M>> IntoIterator for &'a Sequence<T, M, U> {
    type Item = T;
    type IntoIter = TreapIter<'a, T, M, U>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Clone for Sequence<T, M, U> {
    /// O(n). The copy draws its own priorities, so that it can be joined to the original.
    fn clone(&self) -> Self {
        self.sibling_of(self.root.clone().into_values())
    }
}

impl<T: Clone + PartialEq, M: Monoid<T>, U: Update<T, M>> PartialEq for Sequence<T, M, U> {
    /// O(n).
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().eq(other)
    }
}

impl<T: Clone + Eq, M: Monoid<T>, U: Update<T, M>> Eq for Sequence<T, M, U> {}

impl<T: Clone + fmt::Debug, M: Monoid<T>, U: Update<T, M>> fmt::Debug for Sequence<T, M, U> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}
