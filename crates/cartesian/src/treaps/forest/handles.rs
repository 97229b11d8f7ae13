//! The forest's calls by handle. Each starts at the element's node and works upwards.

use super::cutting::Cut;
use super::sequences::{SequenceForest, SequenceHandle, SequenceId};
use crate::algebra::{Monoid, Update};
use crate::base::assert_below;
use crate::treaps::summaries::{LEFT, RIGHT};

/// By handle.
impl<T: Clone, M: Monoid<T>, U: Update<T, M>> SequenceForest<T, M, U> {
    /// Whether `element` is of this forest, and has not been removed. O(1).
    pub fn contains(&self, element: SequenceHandle) -> bool {
        self.nodes.slab.slot_of(element.0).is_some()
    }

    /// The sequence that `element` is in.
    #[track_caller]
    pub fn sequence_of(&self, element: SequenceHandle) -> SequenceId {
        self.owner(self.nodes.root(self.node(element)))
    }

    /// Where `element` is in its sequence.
    #[track_caller]
    pub fn position(&self, element: SequenceHandle) -> usize {
        self.nodes.locate(self.node(element)).1
    }

    /// The sequence of `element` and its position there, for the cost of the latter.
    #[track_caller]
    pub fn locate(&self, element: SequenceHandle) -> (SequenceId, usize) {
        let (root, position) = self.nodes.locate(self.node(element));
        (self.owner(root), position)
    }

    /// The element right before `element` in its sequence, if there is one.
    #[track_caller]
    pub fn handle_before(&self, element: SequenceHandle) -> Option<SequenceHandle> {
        self.neighbour(element, LEFT)
    }

    /// The element right after `element` in its sequence, if there is one.
    #[track_caller]
    pub fn handle_after(&self, element: SequenceHandle) -> Option<SequenceHandle> {
        self.neighbour(element, RIGHT)
    }

    /// The value of `element`.
    #[track_caller]
    pub fn get(&self, element: SequenceHandle) -> T {
        self.nodes.value(self.node(element))
    }

    /// Replaces the value of `element`.
    #[track_caller]
    pub fn set(&mut self, element: SequenceHandle, value: T) {
        let node = self.node(element);
        self.nodes.set(node, value);
    }

    /// Takes `element` out of its sequence, and returns its value.
    #[track_caller]
    pub fn remove(&mut self, element: SequenceHandle) -> T {
        let node = self.node(element);
        self.detach(node);
        self.nodes.free(node).expect("the node is in use")
    }

    /// Puts `value` right before `element`.
    #[track_caller]
    pub fn insert_before(&mut self, element: SequenceHandle, value: T) -> SequenceHandle {
        self.insert_beside(element, LEFT, value)
    }

    /// Puts `value` right after `element`.
    #[track_caller]
    pub fn insert_after(&mut self, element: SequenceHandle, value: T) -> SequenceHandle {
        self.insert_beside(element, RIGHT, value)
    }

    /// Moves `element`, with its handle, so that it is then at `position` of `sequence`.
    #[track_caller]
    pub fn move_to(&mut self, element: SequenceHandle, sequence: SequenceId, position: usize) {
        let comes_in = usize::from(self.sequence_of(element) != sequence);
        assert_below("position", position, self.len(sequence) + comes_in);
        self.detach(element.0.slot);
        self.put(sequence, position, element.0.slot);
    }

    /// Moves `element`, with its handle, right before `other`. If that is itself, it stays.
    #[track_caller]
    pub fn move_before(&mut self, element: SequenceHandle, other: SequenceHandle) {
        self.move_beside(element, other, LEFT);
    }

    /// Moves `element`, with its handle, right after `other`. If that is itself, it stays.
    #[track_caller]
    pub fn move_after(&mut self, element: SequenceHandle, other: SequenceHandle) {
        self.move_beside(element, other, RIGHT);
    }

    /// Makes a new sequence of `element` and those after it.
    #[track_caller]
    pub fn split_off_before(&mut self, element: SequenceHandle) -> SequenceId {
        self.split_off_beside(element, LEFT)
    }

    /// Makes a new sequence of the elements after `element`.
    #[track_caller]
    pub fn split_off_after(&mut self, element: SequenceHandle) -> SequenceId {
        self.split_off_beside(element, RIGHT)
    }

    #[track_caller]
    fn node(&self, element: SequenceHandle) -> u32 {
        assert!(self.nodes.slab.gave(element.0), "the handle is of another forest");
        self.nodes.slab.slot_of(element.0).expect("the handle's element was removed")
    }

    #[track_caller]
    fn neighbour(&self, element: SequenceHandle, side: usize) -> Option<SequenceHandle> {
        let node = self.nodes.neighbour(self.node(element), side);
        (node != 0).then(|| SequenceHandle(self.nodes.slab.key_at(node)))
    }

    #[track_caller]
    fn insert_beside(&mut self, element: SequenceHandle, side: usize, value: T) -> SequenceHandle {
        let anchor = self.node(element);
        let key = self.nodes.add(Some(value));
        self.put_beside(anchor, side, key.slot);
        SequenceHandle(key)
    }

    #[track_caller]
    fn move_beside(&mut self, element: SequenceHandle, other: SequenceHandle, side: usize) {
        let (node, anchor) = (self.node(element), self.node(other));
        if node != anchor {
            self.detach(node);
            self.put_beside(anchor, side, node);
        }
    }

    #[track_caller]
    fn split_off_beside(&mut self, element: SequenceHandle, side: usize) -> SequenceId {
        let node = self.node(element);
        let Cut { parts: [head, tail], old_root } = self.nodes.split_beside(node, side);
        self.crown(self.owner(old_root), head);
        self.sequence_under(tail)
    }

    fn put_beside(&mut self, anchor: u32, side: usize, node: u32) {
        let Cut { parts, old_root } = self.nodes.split_beside(anchor, side);
        let root = self.nodes.merge_around(parts, node);
        self.crown(self.owner(old_root), root);
    }

    /// Takes `node` out of its sequence. It keeps its value, and is owed nothing.
    fn detach(&mut self, node: u32) {
        let sequence = self.owner(self.nodes.root(node));
        let root = self.nodes.edit_below(node, |nodes| {
            let [left, right] = nodes.slab[node].children;
            nodes.merge(left, right)
        });
        self.crown(sequence, root);
    }
}
