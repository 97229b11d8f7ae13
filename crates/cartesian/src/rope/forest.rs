//! Sequences whose elements know where they are.

use std::convert::Infallible;
use std::iter::FromIterator;
use std::ops::RangeBounds;

use super::arena::Arena;
use super::iter::RopeIter;
use super::node::Rope;
use super::pieces::Pieces;
use super::slab::{Key, Slab};
use crate::bounds::{assert_below, resolve};
use crate::treap::{Monoid, Update};

/// An element of a [`SequenceForest`], wherever it is moved. It means nothing to another forest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SequenceHandle(Key);

/// A sequence of a [`SequenceForest`]. It means nothing to another forest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SequenceId(Key);

/// Any number of sequences, in which each element has a handle that finds its value, its position
/// and its sequence in O(log n).
///
/// Methods that take a [`SequenceId`] mean what those of [`Sequence`](crate::Sequence) do, and panic
/// as they do. A method also panics on an element that was removed, and on a sequence that was
/// discarded or put into another: no handle or id is ever used again.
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
    pub(super) arena: Arena<T, M, U>,
    sequences: Slab<Rope<Arena<T, M, U>>>,
}

/// By handle.
impl<T: Clone, M: Monoid<T>, U: Update<T, M>> SequenceForest<T, M, U> {
    /// Whether `element` has not been removed. O(1).
    pub fn contains(&self, element: SequenceHandle) -> bool {
        self.arena.blocks.get(element.0).is_some()
    }

    /// The sequence that `element` is in.
    #[track_caller]
    pub fn sequence_of(&self, element: SequenceHandle) -> SequenceId {
        SequenceId(self.sequences.key_at(self.arena.owner_of(self.block_of(element))))
    }

    /// Where `element` is in its sequence.
    #[track_caller]
    pub fn position(&self, element: SequenceHandle) -> usize {
        self.locate(element).1
    }

    /// The value of `element`.
    #[track_caller]
    pub fn get(&self, element: SequenceHandle) -> T {
        let (sequence, position) = self.locate(element);
        self.rope(sequence).get(&self.arena, position).1
    }

    /// Replaces the value of `element`.
    #[track_caller]
    pub fn set(&mut self, element: SequenceHandle, value: T) {
        let (sequence, position) = self.locate(element);
        self.edit(sequence, |pieces| pieces.set(position, value));
    }

    /// Takes `element` out of its sequence, and returns its value.
    #[track_caller]
    pub fn remove(&mut self, element: SequenceHandle) -> T {
        let (sequence, position) = self.locate(element);
        self.arena.blocks.remove(element.0.slot);
        self.edit(sequence, |pieces| pieces.remove(position).1)
    }

    #[track_caller]
    fn block_of(&self, element: SequenceHandle) -> u32 {
        *self.arena.blocks.get(element.0).expect("the handle's element was removed")
    }

    #[track_caller]
    fn locate(&self, element: SequenceHandle) -> (SequenceId, usize) {
        let sequence = self.sequence_of(element);
        let rope = self.rope(sequence);
        let stored = self.arena.position_below_root(element.0.slot, self.block_of(element));
        (sequence, if rope.debt.reversal { rope.len - 1 - stored } else { stored })
    }
}

/// By sequence and position.
impl<T: Clone, M: Monoid<T>, U: Update<T, M>> SequenceForest<T, M, U> {
    /// A forest without sequences.
    pub fn new() -> Self {
        Self { arena: Arena::new(), sequences: Slab::new() }
    }

    /// Adds an empty sequence.
    pub fn new_sequence(&mut self) -> SequenceId {
        let rope = Rope::block(&mut self.arena, Vec::new());
        self.plant(rope)
    }

    /// Removes `sequence` with its k elements. O(k).
    #[track_caller]
    pub fn discard(&mut self, sequence: SequenceId) {
        let rope = self.uproot(sequence);
        self.arena.discard(rope.pointer);
    }

    /// The number of elements of `sequence`. O(1).
    #[track_caller]
    pub fn len(&self, sequence: SequenceId) -> usize {
        self.rope(sequence).len
    }

    /// The element at `position`.
    #[track_caller]
    pub fn handle_at(&self, sequence: SequenceId, position: usize) -> SequenceHandle {
        SequenceHandle(self.arena.blocks.key_at(self.rope(sequence).get(&self.arena, position).0))
    }

    /// Puts `value` before the one at `position`, or at the end.
    #[track_caller]
    pub fn insert(&mut self, sequence: SequenceId, position: usize, value: T) -> SequenceHandle {
        assert_below("position", position, self.len(sequence) + 1);
        let key = self.arena.blocks.add(0);
        self.edit(sequence, |pieces| pieces.insert(position, (key.slot, value)));
        SequenceHandle(key)
    }

    /// Puts `value` at the end.
    #[track_caller]
    pub fn push(&mut self, sequence: SequenceId, value: T) -> SequenceHandle {
        self.insert(sequence, self.len(sequence), value)
    }

    /// Puts k `values` at the end. O(k + log n).
    #[track_caller]
    pub fn extend(
        &mut self,
        sequence: SequenceId,
        values: impl IntoIterator<Item = T>,
    ) -> Vec<SequenceHandle> {
        let (end, values) = (self.len(sequence), Vec::from_iter(values));
        let handles =
            Vec::from_iter(values.iter().map(|_| SequenceHandle(self.arena.blocks.add(0))));
        let mut items = handles.iter().map(|handle| handle.0.slot).zip(values);
        let rope = Rope::build(&mut self.arena, &mut items, handles.len());
        self.edit(sequence, |pieces| pieces.paste(end, rope));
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
        let rope = self.edit(sequence, |pieces| pieces.cut(range));
        self.plant(rope)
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
        assert!(sequence != other, "a sequence cannot be put into itself");
        let rope = self.uproot(other);
        let replaced = self.edit(sequence, |pieces| {
            let replaced = pieces.cut(range.clone());
            pieces.paste(range.start, rope);
            replaced
        });
        self.arena.discard(replaced.pointer);
    }

    /// Reverses the elements of `range`.
    #[track_caller]
    pub fn reverse(&mut self, sequence: SequenceId, range: impl RangeBounds<usize>) {
        let range = resolve(range, self.len(sequence), 0);
        self.edit(sequence, |pieces| pieces.reverse(range));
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
        self.edit(sequence, |pieces| pieces.rotate_left(range, count));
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
        let range = resolve(range, self.len(sequence), 0);
        self.edit(sequence, |pieces| pieces.update(range, update));
    }

    /// The summary of the values of `range`, which may be empty.
    #[track_caller]
    pub fn fold(&self, sequence: SequenceId, range: impl RangeBounds<usize>) -> M {
        self.rope(sequence).fold(&self.arena, range)
    }

    /// The greatest `end` for which the fold of `start..end` satisfies `predicate`.
    #[track_caller]
    pub fn max_right(
        &self,
        sequence: SequenceId,
        start: usize,
        predicate: impl FnMut(&M) -> bool,
    ) -> usize {
        self.rope(sequence).reach(&self.arena, start, false, predicate)
    }

    /// The least `start` for which the fold of `start..end` satisfies `predicate`.
    #[track_caller]
    pub fn min_left(
        &self,
        sequence: SequenceId,
        end: usize,
        predicate: impl FnMut(&M) -> bool,
    ) -> usize {
        self.rope(sequence).reach(&self.arena, end, true, predicate)
    }

    /// How many values satisfy `predicate`, given that they all come first. O(log² n).
    #[track_caller]
    pub fn partition_point(
        &self,
        sequence: SequenceId,
        mut predicate: impl FnMut(&T) -> bool,
    ) -> usize {
        self.rope(sequence).partition_point(&self.arena, |_, value| predicate(value))
    }

    /// The values in order, from either end. O(n).
    #[track_caller]
    pub fn iter(
        &self,
        sequence: SequenceId,
    ) -> impl DoubleEndedIterator<Item = T> + ExactSizeIterator + '_ {
        RopeIter::new(&self.arena, self.rope(sequence), ..)
    }

    /// The k values of `range` in order, from either end. O(log n + k).
    #[track_caller]
    pub fn range(
        &self,
        sequence: SequenceId,
        range: impl RangeBounds<usize>,
    ) -> impl DoubleEndedIterator<Item = T> + ExactSizeIterator + '_ {
        RopeIter::new(&self.arena, self.rope(sequence), range)
    }

    #[track_caller]
    pub(super) fn rope(&self, sequence: SequenceId) -> &Rope<Arena<T, M, U>> {
        self.sequences.get(sequence.0).expect("the sequence was discarded or put into another")
    }

    fn plant(&mut self, rope: Rope<Arena<T, M, U>>) -> SequenceId {
        let key = self.sequences.add(rope.clone());
        self.arena.crown(&rope, key.slot);
        SequenceId(key)
    }

    #[track_caller]
    fn uproot(&mut self, sequence: SequenceId) -> Rope<Arena<T, M, U>> {
        let rope = self.rope(sequence).clone();
        self.sequences.remove(sequence.0.slot);
        rope
    }

    fn edit<R>(
        &mut self,
        sequence: SequenceId,
        change: impl FnOnce(&mut Pieces<'_, Arena<T, M, U>>) -> R,
    ) -> R {
        let mut rope = self.rope(sequence).clone();
        let result = Pieces::edit(&mut self.arena, &mut rope, change);
        self.arena.crown(&rope, sequence.0.slot);
        self.sequences.set(sequence.0.slot, rope);
        result
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Default for SequenceForest<T, M, U> {
    fn default() -> Self {
        Self::new()
    }
}
