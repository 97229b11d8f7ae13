//! Sequences whose elements know where they are.

mod nodes;
mod slab;
#[cfg(test)]
mod tests;
mod view;

use std::convert::Infallible;
use std::mem::replace;
use std::ops::{Range, RangeBounds};

use self::nodes::Nodes;
use self::slab::{Key, Slab};
use self::view::View;
use super::debt::Debt;
use super::reading::{self, RunIter};
use crate::algebra::{Monoid, Update};
use crate::base::{assert_below, resolve};

/// An element of a [`SequenceForest`], wherever it is moved. It means nothing to another forest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SequenceHandle(Key);

/// A sequence of a [`SequenceForest`]. It means nothing to another forest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SequenceId(Key);

/// Any number of sequences, in which each element has a handle that finds its value, its position
/// and its sequence in expected O(log n).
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
    nodes: Nodes<T, M, U>,
    roots: Slab<u32>,
}

/// By handle.
impl<T: Clone, M: Monoid<T>, U: Update<T, M>> SequenceForest<T, M, U> {
    /// Whether `element` has not been removed. O(1).
    pub fn contains(&self, element: SequenceHandle) -> bool {
        self.nodes.slab.slot_of(element.0).is_some()
    }

    /// The sequence that `element` is in.
    #[track_caller]
    pub fn sequence_of(&self, element: SequenceHandle) -> SequenceId {
        self.locate(element).0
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
        reading::get(&self.view(sequence), position)
    }

    /// Replaces the value of `element`.
    #[track_caller]
    pub fn set(&mut self, element: SequenceHandle, value: T) {
        let node = element.0.slot;
        self.edit_at(element, |nodes| {
            nodes.slab[node].value = Some(value);
            nodes.summarise(node)
        });
    }

    /// Takes `element` out of its sequence, and returns its value.
    #[track_caller]
    pub fn remove(&mut self, element: SequenceHandle) -> T {
        let node = element.0.slot;
        self.edit_at(element, |nodes| {
            let [left, right] = nodes.slab[node].children;
            nodes.merge(left, right)
        });
        self.nodes.free(node)
    }

    /// The sequence of `element` and its position there, for the cost of either.
    #[track_caller]
    pub fn locate(&self, element: SequenceHandle) -> (SequenceId, usize) {
        let node = self.nodes.slab.slot_of(element.0).expect("the handle's element was removed");
        let (slot, position) = self.nodes.locate(node);
        (SequenceId(self.roots.key_at(slot)), position)
    }

    /// Replaces the subtree of `element` by what `change` makes of it.
    #[track_caller]
    fn edit_at(
        &mut self,
        element: SequenceHandle,
        change: impl FnOnce(&mut Nodes<T, M, U>) -> u32,
    ) {
        let (sequence, position) = self.locate(element);
        let root = self.nodes.edit(self.root(sequence), position, change);
        self.crown(sequence, root);
    }
}

/// By sequence and position.
impl<T: Clone, M: Monoid<T>, U: Update<T, M>> SequenceForest<T, M, U> {
    /// A forest without sequences.
    pub fn new() -> Self {
        Self { nodes: Nodes::new(), roots: Slab::new() }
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

    /// The element at `position`.
    #[track_caller]
    pub fn handle_at(&self, sequence: SequenceId, position: usize) -> SequenceHandle {
        assert_below("position", position, self.len(sequence));
        SequenceHandle(self.nodes.slab.key_at(self.view(sequence).node_at(position)))
    }

    /// Puts `value` before the one at `position`, or at the end.
    #[track_caller]
    pub fn insert(&mut self, sequence: SequenceId, position: usize, value: T) -> SequenceHandle {
        assert_below("position", position, self.len(sequence) + 1);
        let key = self.nodes.add(Some(value));
        self.edit(sequence, position..position, |_, _| key.slot);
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
        let end = self.len(sequence);
        let add = |value| SequenceHandle(self.nodes.add(Some(value)));
        let handles: Vec<_> = values.into_iter().map(add).collect();
        let singles: Vec<_> = handles.iter().map(|handle| handle.0.slot).collect();
        self.edit(sequence, end..end, |nodes, _| nodes.build(&singles));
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
        let new = self.new_sequence();
        self.crown(new, taken);
        new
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
        let pasted = self.uproot(other);
        self.edit(sequence, range, |nodes, inside| {
            nodes.discard(inside);
            pasted
        });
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
        reading::fold(&self.view(sequence), range)
    }

    /// The greatest `end` for which the fold of `start..end` satisfies `predicate`.
    #[track_caller]
    pub fn max_right(
        &self,
        sequence: SequenceId,
        start: usize,
        predicate: impl FnMut(&M) -> bool,
    ) -> usize {
        reading::reach(self.view(sequence), start, false, predicate)
    }

    /// The least `start` for which the fold of `start..end` satisfies `predicate`.
    #[track_caller]
    pub fn min_left(
        &self,
        sequence: SequenceId,
        end: usize,
        predicate: impl FnMut(&M) -> bool,
    ) -> usize {
        reading::reach(self.view(sequence), end, true, predicate)
    }

    /// How many values satisfy `predicate`, given that they all come first.
    #[track_caller]
    pub fn partition_point(
        &self,
        sequence: SequenceId,
        mut predicate: impl FnMut(&T) -> bool,
    ) -> usize {
        reading::partition_point(self.view(sequence), |_, value| predicate(value))
    }

    /// The values in order, from either end. O(n).
    #[track_caller]
    pub fn iter(
        &self,
        sequence: SequenceId,
    ) -> impl DoubleEndedIterator<Item = T> + ExactSizeIterator + '_ {
        RunIter::new(self.view(sequence), ..)
    }

    /// The k values of `range` in order, from either end. O(log n + k).
    #[track_caller]
    pub fn range(
        &self,
        sequence: SequenceId,
        range: impl RangeBounds<usize>,
    ) -> impl DoubleEndedIterator<Item = T> + ExactSizeIterator + '_ {
        RunIter::new(self.view(sequence), range)
    }

    #[track_caller]
    fn root(&self, sequence: SequenceId) -> u32 {
        let slot = self.roots.slot_of(sequence.0);
        self.roots[slot.expect("the sequence was discarded or put into another")]
    }

    #[track_caller]
    fn view(&self, sequence: SequenceId) -> View<'_, T, M, U> {
        View::new(&self.nodes, self.root(sequence))
    }

    fn crown(&mut self, sequence: SequenceId, root: u32) {
        self.roots[sequence.0.slot] = root;
        self.nodes.crown(root, sequence.0.slot);
    }

    #[track_caller]
    fn uproot(&mut self, sequence: SequenceId) -> u32 {
        let root = self.root(sequence);
        self.roots.remove(sequence.0.slot);
        root
    }

    #[track_caller]
    fn owe(&mut self, sequence: SequenceId, range: impl RangeBounds<usize>, debt: &Debt<T, M, U>) {
        self.edit(sequence, resolve(range, self.len(sequence), 0), |nodes, inside| {
            nodes.owe(inside, debt, 0);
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
