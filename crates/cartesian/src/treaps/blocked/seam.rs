//! Cutting a treap open along one path, and sewing two cut edges together.

use std::iter::FromIterator;
use std::mem::{swap, take};
use std::ops::Range;

use super::node::{Fork, Link, Node};
use crate::algebra::{Monoid, Update};
use crate::treaps::priority::draw;
use crate::treaps::summaries::{LEFT, RIGHT};

/// A treap that is cut open from its root down to one subtree.
struct Seam<T, M, U> {
    /// That subtree, which is owed nothing, and how many of its values lie before the cut.
    fork: Link<T, M, U>,
    block: Vec<T>,
    position: usize,
    /// On each side, the lowest of the forks along the cut. The child that faces the cut is hollow,
    /// and links to the next fork up instead.
    spines: [Link<T, M, U>; 2],
}

impl<T, M: Monoid<T>, U: Update<T, M>> Seam<T, M, U> {
    /// Hollows `node`, to cut it before the value at `position`.
    fn new(node: &mut Node<T, M, U>, position: usize) -> Self {
        node.settle();
        let block = take(&mut node.block);
        Self { fork: node.fork.take(), block, position, spines: [None, None] }
    }

    /// Cuts all the way down.
    fn through(node: &mut Node<T, M, U>, position: usize) -> Self {
        let mut seam = Self::new(node, position);
        while seam.cut() {}
        seam
    }

    /// Cuts one level deeper, and tells whether there was one.
    #[inline(always)]
    fn cut(&mut self) -> bool {
        let mut fork = match self.fork.take() {
            Some(fork) => fork,
            None => return false,
        };
        let side = usize::from(self.position > fork.middle());
        self.position -= fork.start_of(side);
        let child = &mut fork.children[side];
        child.settle();
        if child.fork.is_none() {
            swap(&mut self.block, &mut child.block);
        }
        swap(&mut self.fork, &mut child.fork);
        child.fork = self.spines[1 - side].take();
        self.spines[1 - side] = Some(fork);
        true
    }

    /// Moves the subtree to a hollow `node`.
    #[inline(always)]
    fn fill(&mut self, node: &mut Node<T, M, U>) {
        if self.fork.is_none() {
            swap(&mut self.block, &mut node.block);
        }
        swap(&mut self.fork, &mut node.fork);
        node.summarise();
    }

    /// Merges the spines from the bottom up, for as long as their priorities are greater than
    /// `limit`, and moves the result to a hollow `node`. A limit of 0 closes the whole cut.
    fn sew(&mut self, node: &mut Node<T, M, U>, limit: u32) {
        loop {
            let priority = |side: usize| self.spines[side].as_ref().map_or(0, |fork| fork.priority);
            let side = usize::from(priority(RIGHT) > priority(LEFT));
            if priority(LEFT).max(priority(RIGHT)) <= limit {
                return self.fill(node);
            }
            let mut fork = self.spines[side].take().unwrap();
            let child = &mut fork.children[1 - side];
            self.spines[side] = child.fork.take();
            self.fill(child);
            self.fork = Some(fork);
        }
    }

    /// Adds a fork between the block and the cut. This is a step of the Cartesian tree's stack
    /// algorithm: the forks of greater priority leave the spine and become its left subtree.
    fn add_fork(&mut self, value: T, priority: u32) {
        let mut fork = Box::new(Fork { value, children: [Node::empty(), Node::empty()], priority });
        let beyond = self.spines[RIGHT].take();
        self.sew(&mut fork.children[LEFT], priority);
        fork.children[RIGHT].fork = self.spines[LEFT].take();
        self.spines = [Some(fork), beyond];
    }

    /// Swaps what lies after two cuts that have reached their blocks.
    fn swap_tails(&mut self, other: &mut Self) {
        let tail = &mut self.block[self.position..];
        let end = other.position + tail.len();
        if end > other.block.len() {
            return other.swap_tails(self);
        }
        tail.swap_with_slice(&mut other.block[other.position..end]);
        self.block.extend(other.block.drain(end..));
        Node::<T, M, U>::trim(&mut other.block);
        swap(&mut self.spines[RIGHT], &mut other.spines[RIGHT]);
    }

    /// The treap of what lies before this cut, and then of what lies after `other`, which loses that.
    fn with_tail_of(mut self, other: &mut Self) -> Node<T, M, U> {
        let mut node = Node::empty();
        self.swap_tails(other);
        self.sew(&mut node, 0);
        node
    }
}

impl<T, M: Monoid<T>, U: Update<T, M>> Node<T, M, U> {
    /// The treap of `values`. O(n).
    pub fn build(values: impl IntoIterator<Item = T>, seed: u64) -> Self {
        // The blocks are made first and without spare room, so that the forks lie close together.
        let mut runs = Vec::new();
        let mut run = Vec::new();
        for value in values {
            match draw(seed, Self::block_len()) {
                Some(priority) => runs.push((Vec::from_iter(run.drain(..)), value, priority)),
                None => run.push(value),
            }
        }
        let mut root = Self::empty();
        let mut seam = Seam::new(&mut root, 0);
        for (block, value, priority) in runs {
            seam.block = block;
            seam.add_fork(value, priority);
        }
        seam.block = run;
        seam.sew(&mut root, 0);
        root
    }

    pub fn insert_fork(&mut self, position: usize, value: T, priority: u32) {
        let mut seam = Seam::through(self, position);
        let after = seam.block.split_off(seam.position);
        seam.add_fork(value, priority);
        seam.block = after;
        seam.sew(self, 0);
    }

    /// Swaps the values from `position` on with those of `other` from `other_position` on.
    /// Splitting, joining and reversing are all this.
    pub fn swap_tails(&mut self, position: usize, other: &mut Self, other_position: usize) {
        let mut ours = Seam::new(self, position);
        let mut theirs = Seam::new(other, other_position);
        // In step, so that the two wait for memory at the same time.
        while ours.cut() | theirs.cut() {}
        ours.swap_tails(&mut theirs);
        ours.sew(self, 0);
        theirs.sew(other, 0);
    }

    /// Turns `head first second tail` into `head second first tail`, where `first` is the first
    /// `count` values of `range`. Splits and joins would sew up edges that are needed again.
    pub fn rotate_left(&mut self, range: Range<usize>, count: usize) {
        let mut head = Seam::through(self, range.start);
        let mut first_second_tail = Seam::new(&mut Self::empty(), 0).with_tail_of(&mut head);
        let mut first = Seam::through(&mut first_second_tail, count);
        let mut head_second_tail = head.with_tail_of(&mut first);
        let mut head_second = Seam::through(&mut head_second_tail, range.end - count);
        let mut first_tail = first.with_tail_of(&mut head_second);
        *self = head_second.with_tail_of(&mut Seam::through(&mut first_tail, 0));
    }
}
