//! The merged Cartesian tree of an LCP array.

use std::iter::successors;
use std::ops::Range;

use crate::binary_tree::BinaryTree;
use crate::tree::CartesianTree;

/// Marks a node that has been merged into an earlier one.
const MERGED: u32 = 1 << 31;

/// The nodes of a [`MergedTree`](crate::MergedTree), in half its memory: the three arrays of the
/// binary tree are rewritten in place. A node that is not merged into another is a *branch*.
#[derive(Clone, Debug)]
pub(super) struct Branches {
    /// Where a branch's span starts. For any other node, its branch with the mark.
    start: Vec<u32>,
    /// Where a span ends.
    end: Vec<u32>,
    /// Either `v` has a right child or `v + 1` has a left child, never both. This is that child.
    between: Vec<u32>,
}

impl Branches {
    /// The first value must be a minimum, so the root is node 1.
    pub fn new(lcp: &[u32]) -> Self {
        let BinaryTree { ls: mut start, rs: mut between, parent: mut end, .. } =
            CartesianTree::min(lcp).0;
        // A span ends where the right child's does, and starts where the left child's does. The
        // sentinel's entry loses each `max` and `min`.
        let mut next_left_child = 0;
        for node in (1..=lcp.len()).rev() {
            end[node] = end[between[node] as usize].max(node as u32);
            between[node] |= next_left_child;
            next_left_child = start[node];
        }
        start[0] = u32::MAX;
        for node in 2..=lcp.len() {
            // Only right children are merged, each into the branch of the node before its span.
            let before = start[start[node] as usize].min(node as u32 - 1);
            let is_tied = lcp[before as usize - 1] == lcp[node - 1];
            let branch = branch_of(before, start[before as usize]);
            start[node] = if is_tied { branch | MERGED } else { before };
        }
        Self { start, end, between }
    }

    /// The branch that holds `lcp[node - 1]`.
    #[inline]
    pub fn merged(&self, node: usize) -> usize {
        branch_of(node as u32, self.start[node]) as usize
    }

    #[inline]
    pub fn is_branch(&self, node: usize) -> bool {
        self.start[node] < MERGED
    }

    /// The positions of the values at and below `branch`.
    #[inline]
    pub fn span(&self, branch: usize) -> Range<usize> {
        self.start[branch] as usize..self.end[branch] as usize
    }

    /// The right child of `node` in the binary tree, or else the left child of `node + 1`.
    #[inline]
    pub fn child_after(&self, node: usize) -> usize {
        self.between[node] as usize
    }

    /// `branch` and the nodes merged into it, from left to right: a chain of right children.
    pub fn members(&self, branch: usize) -> impl Iterator<Item = usize> + '_ {
        successors(Some(branch), move |&member| {
            Some(self.child_after(member)).filter(|&child| child > member && !self.is_branch(child))
        })
    }
}

/// The branch of `node`, given its entry of `start`.
#[inline]
fn branch_of(node: u32, entry: u32) -> u32 {
    if entry >= MERGED {
        entry - MERGED
    } else {
        node
    }
}
