//! The tree in which equal minima of a range are one node.

use std::iter::{once, successors};
use std::ops::Range;

use super::binary_tree::BinaryTree;
use super::cartesian_tree::relink;
use super::passes::{fill, next_level, top_down};
use crate::base::{Borrowed, Order};

/// A Cartesian tree whose nodes hold all the minima of their span, and have a child for each gap
/// around those. It is unique, whatever the ties, and takes 12 bytes a value.
///
/// A merged node has the number of its leftmost value, so not every number in `1..=len` names
/// one. Given the number of another of its values, a method answers for the merged node. Node 0
/// is the sentinel, with no members and an empty span. Methods panic on a node above `len`.
///
/// ```
/// use cartesian::{MergedTree, Min};
///
/// let tree = MergedTree::new(&[3, 1, 4, 1, 1, 5], Min);
/// assert_eq!(tree.root(), 2);
/// assert!(tree.members(2).eq([2, 4, 5]));
/// assert!(tree.children(2).eq([1, 3, 6]));
/// assert_eq!((tree.parent(6), tree.span(2)), (2, 0..6));
/// ```
#[derive(Clone, Debug)]
pub struct MergedTree {
    /// Where each node's span starts.
    start: Vec<u32>,
    /// Where a first member's span ends, which is not less than its number. For a later member it
    /// is the first one, which is less.
    end: Vec<u32>,
    /// In the binary tree `v` has a right child or `v + 1` has a left child, never both. This is
    /// that child.
    between: Vec<u32>,
    root: u32,
}

impl MergedTree {
    /// The merged tree of `values`. The order's tie rule plays no part. O(n).
    pub fn new<T>(values: &[T], order: impl Order<T>) -> Self {
        let mut binary = BinaryTree::UNSIZED;
        relink(&mut binary, values, Borrowed::<_, false>(&order));
        // Each array takes the room of one that is no longer needed.
        let BinaryTree { ls, rs, parent, root } = binary;
        let mut end = span_ends(&rs, parent);
        let between = children_between(&ls, rs);
        let start = span_starts(ls);
        point_to_first_members(&mut end, &start, |a, b| {
            order.compare(&values[a], &values[b]).is_eq()
        });
        Self { start, end, between, root }
    }

    /// The merged node that holds `values[node - 1]`.
    #[inline]
    pub fn merged(&self, node: usize) -> usize {
        node.min(self.end[node] as usize)
    }

    /// The root, or 0 if there are no values.
    pub fn root(&self) -> usize {
        self.root as usize
    }

    /// All merged nodes, in rising order of their numbers.
    pub fn nodes(&self) -> impl Iterator<Item = usize> + '_ {
        (1..self.slots()).filter(move |&node| self.merged(node) == node)
    }

    /// The parent of `node`, or 0 for the root. O(1).
    #[inline]
    pub fn parent(&self, node: usize) -> usize {
        let Range { start, end } = self.span(node);
        let is_left_child = node != 0 && self.child_after(end) == self.merged(node);
        self.merged(if is_left_child { end + 1 } else { start })
    }

    /// The positions that the subtree of `node` covers. O(1).
    #[inline]
    pub fn span(&self, node: usize) -> Range<usize> {
        let node = self.merged(node);
        self.start[node] as usize..self.end[node] as usize
    }

    /// The nodes of the equal values that `node` holds, from left to right.
    pub fn members(&self, node: usize) -> impl Iterator<Item = usize> + '_ {
        // They are a chain of right children.
        let next = move |&member: &usize| {
            let child = self.child_after(member);
            Some(child).filter(|_| child > member && self.merged(child) != child)
        };
        successors(Some(self.merged(node)).filter(|&first| first != 0), next)
    }

    /// The children of `node`, from left to right. O(1) for each member.
    pub fn children(&self, node: usize) -> impl Iterator<Item = usize> + '_ {
        let first = self.merged(node);
        // The child before the first member, then the one after each: its own right child, or else
        // the left child of the next member.
        let before = self.child_after(first.saturating_sub(1));
        let after = move |member: usize| match self.child_after(member) {
            child if child <= member => 0,
            child if self.merged(child) == child => child,
            next if next > member + 1 => self.child_after(next - 1),
            _ => 0,
        };
        let before = once(if before < first { before } else { 0 });
        before.chain(self.members(first).map(after)).filter(|&child| child != 0)
    }

    /// The right child of `node` in the binary tree, or else the left child of `node + 1`.
    #[inline]
    pub(crate) fn child_after(&self, node: usize) -> usize {
        self.between[node] as usize
    }

    /// The length of a table by node.
    #[inline]
    pub(crate) fn slots(&self) -> usize {
        self.end.len()
    }
}

/// Passes over the whole tree.
impl MergedTree {
    /// The nodes, each before its children. O(n).
    pub fn preorder(&self) -> impl DoubleEndedIterator<Item = usize> {
        top_down(once(self.root()), |node| self.children(node), false).into_iter()
    }

    /// The nodes, each after its children. O(n).
    pub fn postorder(&self) -> impl DoubleEndedIterator<Item = usize> {
        top_down(once(self.root()), |node| self.children(node), true).into_iter().rev()
    }

    /// Each node's number of edges from the root, in the order of [`nodes`](Self::nodes). O(n).
    pub fn depths(&self) -> impl Iterator<Item = usize> + '_ {
        let levels = self.fold_down(0, next_level);
        self.nodes().map(move |node| levels[node] as usize - 1)
    }

    /// A table by node, filled as by [`BinaryTree::fold_up`](crate::BinaryTree::fold_up).
    pub fn fold_up<R: Clone>(&self, empty: R, step: impl FnMut(usize, &[R]) -> R) -> Vec<R> {
        fill(self.slots(), empty, self.postorder(), step)
    }

    /// A table by node, filled as by [`BinaryTree::fold_down`](crate::BinaryTree::fold_down).
    pub fn fold_down<R: Clone>(&self, top: R, mut step: impl FnMut(usize, &R) -> R) -> Vec<R> {
        let step = |node, table: &[R]| step(node, &table[self.parent(node)]);
        fill(self.slots(), top, self.preorder(), step)
    }
}

/// A span ends where the right child's does. The sentinel's 0 loses each `max`.
fn span_ends(rs: &[u32], room: Vec<u32>) -> Vec<u32> {
    let mut ends = room;
    for node in (1..rs.len()).rev() {
        ends[node] = ends[rs[node] as usize].max(node as u32);
    }
    ends
}

/// A span starts where the left child's does. The sentinel's entry loses each `min` meanwhile.
fn span_starts(ls: Vec<u32>) -> Vec<u32> {
    let mut starts = ls;
    starts[0] = u32::MAX;
    for node in 1..starts.len() {
        let left_child = starts[node] as usize;
        starts[node] = starts[left_child].min(node as u32 - 1);
    }
    starts[0] = 0;
    starts
}

fn children_between(ls: &[u32], mut rs: Vec<u32>) -> Vec<u32> {
    rs[1..].iter_mut().zip(ls.iter().skip(2)).for_each(|(child, of_next)| *child |= of_next);
    rs
}

/// Replaces the end of each later member by its first member. `are_equal` takes two positions.
fn point_to_first_members(
    ends: &mut [u32],
    starts: &[u32],
    are_equal: impl Fn(usize, usize) -> bool,
) {
    for (node, &before) in starts.iter().enumerate().skip(1) {
        // Under the leftmost rule, a node can equal only the one right before its span.
        let is_tied = before != 0 && are_equal(before as usize - 1, node - 1);
        let first_member = ends[before as usize].min(before);
        ends[node] = if is_tied { first_member } else { ends[node] };
    }
}
