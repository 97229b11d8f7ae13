//! The forest, and its calls by sequence and position.

use std::convert::Infallible;
use std::fmt;
use std::iter::FromIterator;
use std::mem::replace;
use std::ops::{Range, RangeBounds};
use std::vec;

use super::nodes::{Below, Nodes};
use super::slab::{Key, Slab};
use crate::algebra::{Monoid, Update};
use crate::base::{assert_below, resolve};
use crate::treaps::debt::Debt;
use crate::treaps::reading::{self, Iter, View};

/// An element of a [`SequenceForest`], wherever it is moved.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SequenceHandle(pub(super) Key);

/// A sequence of a [`SequenceForest`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SequenceId(Key);

/// Any number of sequences, in which each element has a handle that finds its value, its position
/// and its sequence in expected O(log n).
///
/// Methods that take a [`SequenceId`] mean what those of [`Sequence`](crate::Sequence) do, and panic
/// as they do. A method also panics on an element that was removed, on a sequence that was
/// discarded or put into another, and on either of another forest: no handle or id is ever used again.
///
/// ```
/// use cartesian::{SequenceForest, Sum};
///
/// let mut forest = SequenceForest::<i64, Sum<i64>>::new();
/// let deck = forest.new_sequence();
/// let cards = forest.extend(deck, [10, 20, 30, 40]);
/// forest.reverse(deck, ..3);
/// assert_eq!(forest.position(cards[0]), 2);
///
/// let hand = forest.split_off(deck, 2);
/// assert_eq!((forest.sequence_of(cards[0]), forest.position(cards[0])), (hand, 0));
/// forest.set(cards[0], 11);
/// assert_eq!(forest.fold(hand, ..), Sum(11 + 40));
/// ```
pub struct SequenceForest<T: Clone, M: Monoid<T> = (), U: Update<T, M> = Infallible> {
    pub(super) nodes: Nodes<T, M, U>,
    pub(super) roots: Slab<u32>,
    /// By node, for a root: the slot of its sequence.
    owners: Vec<u32>,
}

/// By sequence and position.
impl<T: Clone, M: Monoid<T>, U: Update<T, M>> SequenceForest<T, M, U> {
    /// A forest without sequences.
    pub fn new() -> Self {
        Self { nodes: Nodes::new(), roots: Slab::new(), owners: Vec::new() }
    }

    /// Adds an empty sequence.
    pub fn new_sequence(&mut self) -> SequenceId {
        SequenceId(self.roots.add(0))
    }

    /// Removes `sequence` with its k elements. O(k).
    #[track_caller]
    pub fn discard(&mut self, sequence: SequenceId) {
        let root = self.uproot(sequence);
        self.nodes.discard(root);
    }

    /// The number of elements of `sequence`. O(1).
    #[track_caller]
    pub fn len(&self, sequence: SequenceId) -> usize {
        self.nodes.len(self.root(sequence))
    }

    /// Whether `sequence` has no elements. O(1).
    #[track_caller]
    pub fn is_empty(&self, sequence: SequenceId) -> bool {
        self.len(sequence) == 0
    }

    /// The first value, if there is one.
    #[track_caller]
    pub fn first(&self, sequence: SequenceId) -> Option<T> {
        (!self.is_empty(sequence)).then(|| reading::get(self.stored(sequence), 0))
    }

    /// The last value, if there is one.
    #[track_caller]
    pub fn last(&self, sequence: SequenceId) -> Option<T> {
        Some(reading::get(self.stored(sequence), self.len(sequence).checked_sub(1)?))
    }

    /// The element at `position`.
    #[track_caller]
    pub fn handle_at(&self, sequence: SequenceId, position: usize) -> SequenceHandle {
        assert_below("position", position, self.len(sequence));
        let Below(_, node) = View::new(self.stored(sequence), 0).holder_of(position).stored;
        SequenceHandle(self.nodes.slab.key_at(node))
    }

    /// Puts `value` before the one at `position`, or at the end.
    #[track_caller]
    pub fn insert(&mut self, sequence: SequenceId, position: usize, value: T) -> SequenceHandle {
        assert_below("position", position, self.len(sequence) + 1);
        let key = self.nodes.add(Some(value));
        self.put(sequence, position, key.slot);
        SequenceHandle(key)
    }

    /// Puts `value` at the end.
    #[track_caller]
    pub fn push(&mut self, sequence: SequenceId, value: T) -> SequenceHandle {
        self.insert(sequence, self.len(sequence), value)
    }

    /// Takes out the last value, if there is one.
    #[track_caller]
    pub fn pop(&mut self, sequence: SequenceId) -> Option<T> {
        let last = self.len(sequence).checked_sub(1)?;
        Some(self.remove(self.handle_at(sequence, last)))
    }

    /// Puts k `values` at the end. O(k + log n).
    #[track_caller]
    pub fn extend(
        &mut self,
        sequence: SequenceId,
        values: impl IntoIterator<Item = T>,
    ) -> Vec<SequenceHandle> {
        let end = self.len(sequence);
        let add = |value| SequenceHandle(self.nodes.add(Some(value)));
        let handles: Vec<_> = values.into_iter().map(add).collect();
        let singles = handles.iter().map(|handle| handle.0.slot);
        self.edit(sequence, end..end, |nodes, _| nodes.build(singles));
        handles
    }

    /// Keeps the elements before `position`, and makes a new sequence of the others.
    #[track_caller]
    pub fn split_off(&mut self, sequence: SequenceId, position: usize) -> SequenceId {
        assert_below("position", position, self.len(sequence) + 1);
        self.cut(sequence, position..)
    }

    /// Puts the elements of `other` at the end, and so ends `other`.
    #[track_caller]
    pub fn append(&mut self, sequence: SequenceId, other: SequenceId) {
        self.paste(sequence, self.len(sequence).., other);
    }

    /// Takes out the elements of `range`, as a new sequence.
    #[track_caller]
    pub fn cut(&mut self, sequence: SequenceId, range: impl RangeBounds<usize>) -> SequenceId {
        let range = resolve(range, self.len(sequence), 0);
        let mut taken = 0;
        self.edit(sequence, range, |_, inside| replace(&mut taken, inside));
        self.sequence_under(taken)
    }

    /// Puts the elements of `other` in the place of the k of `range`, and so ends `other`.
    /// O(log n + k).
    ///
    /// # Panics
    /// Also if the two sequences are the same.
    #[track_caller]
    pub fn paste(
        &mut self,
        sequence: SequenceId,
        range: impl RangeBounds<usize>,
        other: SequenceId,
    ) {
        let range = resolve(range, self.len(sequence), 0);
        let pasted = self.uproot_for(sequence, other);
        self.edit(sequence, range, |nodes, inside| {
            nodes.discard(inside);
            pasted
        });
    }

    /// Takes out the k values of `range`, whether or not they are then read. O(log n + k).
    #[track_caller]
    pub fn drain(
        &mut self,
        sequence: SequenceId,
        range: impl RangeBounds<usize>,
    ) -> vec::IntoIter<T> {
        self.splice(sequence, range, None)
    }

    /// Puts m `values` in the place of the k of `range`, and returns those. O(log n + m + k).
    /// [`handle_at`](Self::handle_at) has the new handles.
    #[track_caller]
    pub fn splice(
        &mut self,
        sequence: SequenceId,
        range: impl RangeBounds<usize>,
        values: impl IntoIterator<Item = T>,
    ) -> vec::IntoIter<T> {
        let range = resolve(range, self.len(sequence), 0);
        let taken = Vec::from_iter(self.range(sequence, range.clone()));
        let other = self.new_sequence();
        self.extend(other, values);
        self.paste(sequence, range, other);
        taken.into_iter()
    }

    /// Puts `value` into a sorted sequence, after those that it equals.
    #[track_caller]
    pub fn insert_sorted(&mut self, sequence: SequenceId, value: T) -> SequenceHandle
    where
        T: Ord,
    {
        let root = self.root(sequence);
        let key = self.nodes.add(Some(value));
        let is_before = |nodes: &Nodes<T, M, U>, node: u32| {
            nodes.slab[node].value <= nodes.slab[key.slot].value
        };
        let parts = self.nodes.split_by(root, &is_before);
        let root = self.nodes.merge_around(parts, key.slot);
        self.crown(sequence, root);
        SequenceHandle(key)
    }

    /// Unites two sorted sequences, and so ends `other`, whose elements come after those that they
    /// equal. It costs O(log n) for each run of elements from one side, as
    /// [`FoldingTreap::merge`](crate::FoldingTreap::merge) does.
    ///
    /// ```
    /// let mut forest = cartesian::SequenceForest::<i32>::new();
    /// let (odd, even) = (forest.new_sequence(), forest.new_sequence());
    /// forest.extend(odd, [1, 3, 5]);
    /// let four = forest.insert_sorted(even, 4);
    /// forest.merge_sorted(odd, even);
    /// assert_eq!(forest.locate(four), (odd, 2));
    /// ```
    ///
    /// # Panics
    /// Also if the two sequences are the same.
    #[track_caller]
    pub fn merge_sorted(&mut self, sequence: SequenceId, other: SequenceId)
    where
        T: Ord,
    {
        let roots = [self.root(sequence), self.uproot_for(sequence, other)];
        let root = self.nodes.unite(roots);
        self.crown(sequence, root);
    }

    /// Reverses the elements of `range`.
    #[track_caller]
    pub fn reverse(&mut self, sequence: SequenceId, range: impl RangeBounds<usize>) {
        self.owe(sequence, range, &Debt::new(None, true));
    }

    /// Moves the first `count` elements of `range` to its end.
    #[track_caller]
    pub fn rotate_left(
        &mut self,
        sequence: SequenceId,
        range: impl RangeBounds<usize>,
        count: usize,
    ) {
        let range = resolve(range, self.len(sequence), 0);
        assert_below("count", count, range.len() + 1);
        self.edit(sequence, range, |nodes, inside| {
            let [first, second] = nodes.split(inside, count);
            nodes.merge(second, first)
        });
    }

    /// Moves the last `count` elements of `range` to its start.
    #[track_caller]
    pub fn rotate_right(
        &mut self,
        sequence: SequenceId,
        range: impl RangeBounds<usize>,
        count: usize,
    ) {
        let range = resolve(range, self.len(sequence), 0);
        assert_below("count", count, range.len() + 1);
        self.rotate_left(sequence, range.clone(), range.len() - count);
    }

    /// Applies `update` to every value of `range`.
    #[track_caller]
    pub fn update(&mut self, sequence: SequenceId, range: impl RangeBounds<usize>, update: U) {
        self.owe(sequence, range, &Debt::new(Some(update), false));
    }

    /// The summary of the values of `range`, which may be empty.
    #[track_caller]
    pub fn fold(&self, sequence: SequenceId, range: impl RangeBounds<usize>) -> M {
        reading::fold(self.stored(sequence), range)
    }

    /// The greatest `end` for which the fold of `start..end` satisfies `predicate`.
    #[track_caller]
    pub fn max_right(
        &self,
        sequence: SequenceId,
        start: usize,
        predicate: impl FnMut(&M) -> bool,
    ) -> usize {
        reading::reach(self.stored(sequence), start, false, predicate)
    }

    /// The least `start` for which the fold of `start..end` satisfies `predicate`.
    #[track_caller]
    pub fn min_left(
        &self,
        sequence: SequenceId,
        end: usize,
        predicate: impl FnMut(&M) -> bool,
    ) -> usize {
        reading::reach(self.stored(sequence), end, true, predicate)
    }

    /// How many values satisfy `predicate`, given that they all come first.
    #[track_caller]
    pub fn partition_point(
        &self,
        sequence: SequenceId,
        mut predicate: impl FnMut(&T) -> bool,
    ) -> usize {
        self.partition_point_indexed(sequence, |_, value| predicate(value))
    }

    /// [`partition_point`](Self::partition_point) with a predicate that also gets the position.
    #[track_caller]
    pub fn partition_point_indexed(
        &self,
        sequence: SequenceId,
        predicate: impl FnMut(usize, &T) -> bool,
    ) -> usize {
        reading::partition_point(self.stored(sequence), predicate)
    }

    /// The values in order, from either end. O(n).
    #[track_caller]
    pub fn iter(
        &self,
        sequence: SequenceId,
    ) -> impl DoubleEndedIterator<Item = T> + ExactSizeIterator + '_ {
        Iter::new(self.stored(sequence), ..)
    }

    /// The k values of `range` in order, from either end. O(log n + k).
    #[track_caller]
    pub fn range(
        &self,
        sequence: SequenceId,
        range: impl RangeBounds<usize>,
    ) -> impl DoubleEndedIterator<Item = T> + ExactSizeIterator + '_ {
        Iter::new(self.stored(sequence), range)
    }

    #[track_caller]
    fn root(&self, sequence: SequenceId) -> u32 {
        assert!(self.roots.gave(sequence.0), "the sequence is of another forest");
        let slot = self.roots.slot_of(sequence.0);
        self.roots[slot.expect("the sequence was discarded or put into another")]
    }

    #[track_caller]
    pub(super) fn stored(&self, sequence: SequenceId) -> Below<'_, T, M, U> {
        Below(&self.nodes, self.root(sequence))
    }

    /// The sequence that `root` was last crowned for.
    pub(super) fn owner(&self, root: u32) -> SequenceId {
        SequenceId(self.roots.key_at(self.owners[root as usize]))
    }

    /// Makes the treap of `root` the whole of `sequence`.
    pub(super) fn crown(&mut self, sequence: SequenceId, root: u32) {
        self.roots[sequence.0.slot] = self.nodes.make_root(root);
        self.owners.resize(self.nodes.slab.len(), 0);
        self.owners[root as usize] = sequence.0.slot;
    }

    pub(super) fn sequence_under(&mut self, root: u32) -> SequenceId {
        let new = self.new_sequence();
        self.crown(new, root);
        new
    }

    #[track_caller]
    fn uproot(&mut self, sequence: SequenceId) -> u32 {
        let root = self.root(sequence);
        self.roots.remove(sequence.0.slot);
        root
    }

    /// Ends `other`, whose treap is to go into `sequence`.
    #[track_caller]
    fn uproot_for(&mut self, sequence: SequenceId, other: SequenceId) -> u32 {
        assert!(sequence != other, "a sequence cannot be put into itself");
        self.uproot(other)
    }

    /// Puts a node that is in no sequence before `position`.
    pub(super) fn put(&mut self, sequence: SequenceId, position: usize, node: u32) {
        let parts = self.nodes.split(self.root(sequence), position);
        let root = self.nodes.merge_around(parts, node);
        self.crown(sequence, root);
    }

    #[track_caller]
    fn owe(&mut self, sequence: SequenceId, range: impl RangeBounds<usize>, debt: &Debt<T, M, U>) {
        self.edit(sequence, resolve(range, self.len(sequence), 0), |nodes, inside| {
            nodes.owe(inside, debt);
            inside
        });
    }

    /// Replaces the treap of `range` by what `change` makes of it.
    fn edit(
        &mut self,
        sequence: SequenceId,
        range: Range<usize>,
        change: impl FnOnce(&mut Nodes<T, M, U>, u32) -> u32,
    ) {
        let (root, nodes) = (self.root(sequence), &mut self.nodes);
        let [rest, tail] = nodes.split(root, range.end);
        let [head, inside] = nodes.split(rest, range.start);
        let inside = change(nodes, inside);
        let rest = nodes.merge(head, inside);
        let root = nodes.merge(rest, tail);
        self.crown(sequence, root);
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Default for SequenceForest<T, M, U> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Clone + fmt::Debug, M: Monoid<T>, U: Update<T, M>> fmt::Debug for SequenceForest<T, M, U> {
    /// The values of each sequence.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let values = |key| Vec::from_iter(self.iter(SequenceId(key)));
        f.debug_set().entries(self.roots.keys().map(values)).finish()
    }
}
