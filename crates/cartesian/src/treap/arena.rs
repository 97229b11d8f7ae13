//! The nodes of treaps in one flat array, and the operations that change their shape.
//!
//! Every operation goes down in a loop, and then mends the summaries along the path that it noted.

use std::mem::{size_of, swap};

use super::algebra::{Monoid, Update};
use crate::binary_tree::slots;
use crate::construct::by_climbing;
use crate::order::Max;

pub(super) const LEFT: usize = 0;
pub(super) const RIGHT: usize = 1;

/// A subtree. Its length travels with it, so that a descent reads one node a level.
#[derive(Clone, Copy, Default)]
pub(super) struct Part {
    pub root: u32,
    pub len: u32,
}

/// A node's own fields are always current. The last two are owed to its children.
#[derive(Clone)]
pub(super) struct Node<T, M, U> {
    pub children: [u32; 2],
    pub left_len: u32,
    pub value: T,
    pub summary: M,
    mirrored_summary: M,
    owes_reversal: bool,
    owed_update: Option<U>,
}

/// A child link: a node and a side. The sentinel's links hold the results of a split or a merge.
type Link = (u32, usize);

pub(super) struct Arena<T, M, U> {
    /// Empty until the first value arrives, a copy of which fills the sentinel.
    nodes: Vec<Node<T, M, U>>,
    pub free: Vec<u32>,
    path: Vec<u32>,
    pub seed: u64,
}

impl<T, M, U> Arena<T, M, U> {
    pub fn new(seed: u64) -> Self {
        Self { nodes: Vec::new(), free: Vec::new(), path: Vec::new(), seed }
    }

    #[inline]
    pub fn node(&self, node: u32) -> &Node<T, M, U> {
        &self.nodes[node as usize]
    }

    #[inline]
    fn node_mut(&mut self, node: u32) -> &mut Node<T, M, U> {
        &mut self.nodes[node as usize]
    }

    /// A hash of the node's number, so it takes no room. The greatest is the root.
    #[inline]
    fn priority(&self, node: u32) -> u32 {
        let mixed = (u64::from(node) ^ self.seed).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        ((mixed ^ (mixed >> 32)).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 32) as u32
    }

    #[inline]
    fn attach(&mut self, (parent, side): Link, child: u32) {
        self.node_mut(parent).children[side] = child;
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Arena<T, M, U> {
    fn allocate(&mut self, value: T) -> u32 {
        let (summary, mirrored_summary) = (M::identity(), M::identity());
        let node = Node {
            children: [0; 2],
            left_len: 0,
            value,
            summary,
            mirrored_summary,
            owes_reversal: false,
            owed_update: None,
        };
        if let Some(reused) = self.free.pop() {
            *self.node_mut(reused) = node;
            return reused;
        }
        if self.nodes.is_empty() {
            self.nodes.push(node.clone());
        }
        self.nodes.push(node);
        slots(self.nodes.len() - 1) as u32 - 1
    }

    /// The treap of `values` is the Cartesian tree of their priorities. O(n).
    pub fn build(&mut self, values: Vec<T>) -> Part {
        self.nodes.reserve(values.len().saturating_sub(self.free.len()) + 1);
        let nodes: Vec<u32> = values.into_iter().map(|value| self.allocate(value)).collect();
        let priorities: Vec<u32> = nodes.iter().map(|&node| self.priority(node)).collect();
        // The vector build would add more to a submission's size than it takes off its time.
        let root = by_climbing(&priorities, Max).fold(0, |subtree, left, right| {
            let node = nodes[subtree.position];
            self.node_mut(node).children = [left, right];
            self.node_mut(node).left_len = subtree.left().len() as u32;
            self.summarise(node);
            node
        });
        Part { root, len: nodes.len() as u32 }
    }

    /// Reverses a whole part, lazily.
    #[inline]
    pub fn reverse(&mut self, part: Part) {
        if part.len != 0 {
            let node = self.node_mut(part.root);
            node.children.swap(LEFT, RIGHT);
            node.left_len = part.len - 1 - node.left_len;
            node.owes_reversal ^= true;
            if !M::COMMUTES {
                swap(&mut node.summary, &mut node.mirrored_summary);
            }
        }
    }

    /// Updates a whole part, lazily.
    #[inline]
    pub fn update(&mut self, part: Part, update: &U) {
        if part.len != 0 {
            let node = self.node_mut(part.root);
            update.apply(&mut node.value);
            update.apply_to_summary(&mut node.summary, part.len as usize);
            if !M::COMMUTES {
                update.apply_to_summary(&mut node.mirrored_summary, part.len as usize);
            }
            node.owed_update = Some(
                node.owed_update.as_ref().map_or_else(|| update.clone(), |owed| owed.then(update)),
            );
        }
    }

    /// The two subtrees of a part that is not empty, after they got what they were owed.
    #[inline(always)]
    pub fn open(&mut self, part: Part) -> [Part; 2] {
        let node = self.node_mut(part.root);
        let left = Part { root: node.children[LEFT], len: node.left_len };
        let right = Part { root: node.children[RIGHT], len: part.len - 1 - left.len };
        let owed_update = node.owed_update.take();
        if node.owes_reversal {
            node.owes_reversal = false;
            self.reverse(left);
            self.reverse(right);
        }
        if let Some(update) = owed_update {
            self.update(left, &update);
            self.update(right, &update);
        }
        [left, right]
    }

    #[inline]
    fn summarise(&mut self, at: u32) {
        let node = self.node(at);
        let (left, right, own) =
            (self.node(node.children[LEFT]), self.node(node.children[RIGHT]), M::of(&node.value));
        let summary = left.summary.combine(&own).combine(&right.summary);
        if !M::COMMUTES {
            self.node_mut(at).mirrored_summary =
                right.mirrored_summary.combine(&own).combine(&left.mirrored_summary);
        }
        self.node_mut(at).summary = summary;
    }

    /// Notes that the summary of `node` will be stale.
    #[inline]
    fn note(&mut self, node: u32) {
        if size_of::<M>() != 0 {
            self.path.push(node);
        }
    }

    fn mend_path(&mut self) {
        while let Some(node) = self.path.pop() {
            self.summarise(node);
        }
    }

    /// The first `count` values, and the rest.
    pub fn split(&mut self, whole: Part, count: u32) -> (Part, Part) {
        if count == 0 || count == whole.len {
            return if count == 0 { (Part::default(), whole) } else { (whole, Part::default()) };
        }
        self.split_into(whole, count, 0);
        self.mend_path();
        let [low, high] = self.node(0).children;
        (Part { root: low, len: count }, Part { root: high, len: whole.len - count })
    }

    /// Splits `part` into the two subtrees of `target`.
    fn split_into(&mut self, mut part: Part, mut count: u32, target: u32) {
        let (mut low_end, mut high_end) = ((target, LEFT), (target, RIGHT));
        while count != 0 && count != part.len {
            let (node, [left, right]) = (part.root, self.open(part));
            self.note(node);
            if count <= left.len {
                self.node_mut(node).left_len -= count;
                self.attach(high_end, node);
                high_end = (node, LEFT);
                part = left;
            } else {
                count -= left.len + 1;
                self.attach(low_end, node);
                low_end = (node, RIGHT);
                part = right;
            }
        }
        self.attach(low_end, if count == 0 { 0 } else { part.root });
        self.attach(high_end, if count == 0 { part.root } else { 0 });
    }

    /// The values of `low`, then those of `high`.
    pub fn merge(&mut self, low: Part, high: Part) -> Part {
        if low.len == 0 || high.len == 0 {
            return if low.len == 0 { high } else { low };
        }
        self.merge_into(low, high, (0, LEFT));
        self.finish(low.len + high.len)
    }

    /// Zips the right spine of `low` and the left spine of `high` together by priority.
    fn merge_into(&mut self, mut low: Part, mut high: Part, mut link: Link) {
        while low.len != 0 && high.len != 0 {
            if self.priority(low.root) >= self.priority(high.root) {
                self.attach(link, low.root);
                link = (low.root, RIGHT);
                low = self.open(low)[RIGHT];
            } else {
                self.attach(link, high.root);
                link = (high.root, LEFT);
                high = self.open(high)[LEFT];
                self.node_mut(link.0).left_len += low.len;
            }
            self.note(link.0);
        }
        self.attach(link, low.root | high.root);
    }

    /// Mends the summaries, and returns the part that hangs on the sentinel's left link.
    fn finish(&mut self, len: u32) -> Part {
        self.mend_path();
        Part { root: self.node(0).children[LEFT], len }
    }

    /// Goes down to where the new node's priority belongs, and splits only what lies below.
    pub fn insert(&mut self, whole: Part, mut position: u32, value: T) -> Part {
        let (new, mut part, mut link) = (self.allocate(value), whole, (0, LEFT));
        let priority = self.priority(new);
        self.attach(link, whole.root);
        while part.len != 0 && self.priority(part.root) >= priority {
            let (node, children) = (part.root, self.open(part));
            let goes_right = position > children[LEFT].len;
            self.note(node);
            self.node_mut(node).left_len += u32::from(!goes_right);
            position -= u32::from(goes_right) * (children[LEFT].len + 1);
            link = (node, usize::from(goes_right));
            part = children[link.1];
        }
        self.attach(link, new);
        self.node_mut(new).left_len = position;
        self.note(new);
        self.split_into(part, position, new);
        self.finish(whole.len + 1)
    }

    /// Puts the merge of a node's subtrees in its place, and returns the freed node.
    pub fn remove(&mut self, whole: Part, mut position: u32) -> (Part, u32) {
        let (mut part, mut link) = (whole, (0, LEFT));
        self.attach(link, whole.root);
        loop {
            let (node, children) = (part.root, self.open(part));
            if position == children[LEFT].len {
                self.merge_into(children[LEFT], children[RIGHT], link);
                self.free.push(node);
                return (self.finish(whole.len - 1), node);
            }
            let goes_right = position > children[LEFT].len;
            self.note(node);
            self.node_mut(node).left_len -= u32::from(!goes_right);
            position -= u32::from(goes_right) * (children[LEFT].len + 1);
            link = (node, usize::from(goes_right));
            part = children[link.1];
        }
    }
}
