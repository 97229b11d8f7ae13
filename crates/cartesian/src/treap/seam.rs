//! Cutting a treap open along one path, and sewing two cut edges together.

use std::iter::FromIterator;
use std::mem::{swap, take};
use std::ops::Range;

use super::algebra::{Monoid, Update};
use super::node::{Fork, Link, Node, LEFT, RIGHT};
use super::priority::draw;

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
        let child = &mut fork[side];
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

    /// Sews one level higher, with the fork of greatest priority if that is greater than `limit`,
    /// and tells whether it was.
    #[inline(always)]
    fn sew(&mut self, limit: u32) -> bool {
        let priority = |side: usize| self.spines[side].as_ref().map_or(0, |fork| fork.priority);
        let side = usize::from(priority(RIGHT) > priority(LEFT));
        if priority(LEFT).max(priority(RIGHT)) <= limit {
            return false;
        }
        let mut fork = self.spines[side].take().unwrap();
        self.spines[side] = fork[1 - side].fork.take();
        self.fill(&mut fork[1 - side]);
        self.fork = Some(fork);
        true
    }

    /// Sews up to `limit`, or all the way if that is 0, and moves the result to a hollow `node`.
    #[inline(always)]
    fn close(&mut self, node: &mut Node<T, M, U>, limit: u32) {
        while self.sew(limit) {}
        self.fill(node);
    }

    /// Adds a fork between the block and the cut. This is a step of the Cartesian tree's stack
    /// algorithm: the forks of greater priority leave the spine and become its left subtree.
    fn add_fork(&mut self, value: T, priority: u32) {
        let mut fork = Fork::new(value, priority);
        let beyond = self.spines[RIGHT].take();
        self.close(&mut fork[LEFT], priority);
        fork[RIGHT].fork = self.spines[LEFT].take();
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

    /// Joins what lies before this cut to what lies after `other`, in a hollow `node`.
    fn join_tail(mut self, other: &mut Self, node: &mut Node<T, M, U>) {
        self.swap_tails(other);
        self.close(node, 0);
    }
}

impl<T, M: Monoid<T>, U: Update<T, M>> Node<T, M, U> {
    /// The treap of `values`. O(n).
    pub fn build(values: impl IntoIterator<Item = T>, seed: u64) -> Self {
        // The blocks are made first, each of just its size, so that the forks lie together in memory.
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
        seam.close(&mut root, 0);
        root
    }

    pub fn insert_fork(&mut self, position: usize, value: T, priority: u32) {
        let mut seam = Seam::through(self, position);
        let after = seam.block.split_off(seam.position);
        seam.add_fork(value, priority);
        seam.block = after;
        seam.close(self, 0);
    }

    /// Swaps the values from `position` on with those of `other` from `other_position` on.
    /// Splitting, joining and reversing are all this.
    pub fn swap_tails(&mut self, position: usize, other: &mut Self, other_position: usize) {
        let mut ours = Seam::new(self, position);
        let mut theirs = Seam::new(other, other_position);
        // In step, so that the two wait for memory at the same time.
        while ours.cut() | theirs.cut() {}
        ours.swap_tails(&mut theirs);
        while ours.sew(0) & theirs.sew(0) {}
        ours.close(self, 0);
        theirs.close(other, 0);
    }

    /// Turns `head first second tail` into `head second first tail`, where `first` is the first
    /// `count` values of `range`. Splits and joins would sew up edges that are needed again.
    pub fn rotate_left(&mut self, range: Range<usize>, count: usize) {
        let mut head = Seam::through(self, range.start);
        Seam::new(self, 0).join_tail(&mut head, self);
        let mut first = Seam::through(self, count);
        head.join_tail(&mut first, self);
        let mut head_and_second = Seam::through(self, range.end - count);
        first.join_tail(&mut head_and_second, self);
        head_and_second.join_tail(&mut Seam::through(self, 0), self);
    }
}
