//! Spans: the range of positions that each subtree covers.

use std::ops::Range;

use crate::binary_tree::BinaryTree;
use crate::tree::CartesianTree;

/// Where a subtree lies in the input.
///
/// A range has its minimum at `position` exactly when it contains `position` and lies in `span`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subtree {
    /// The position of its root, which is node `position + 1`.
    pub position: usize,
    /// The positions of all its nodes.
    pub span: Range<usize>,
}

impl Subtree {
    /// The span of the left subtree.
    #[inline]
    pub fn left(&self) -> Range<usize> {
        self.span.start..self.position
    }

    /// The span of the right subtree.
    #[inline]
    pub fn right(&self) -> Range<usize> {
        self.position + 1..self.span.end
    }

    /// The shorter of [`left`](Self::left) and [`right`](Self::right), then the longer. On a tie
    /// the left counts as shorter.
    ///
    /// The shorter sides of a whole tree add up to O(n log n): each time a position is on one, the
    /// span around it has at least doubled.
    #[inline]
    pub fn sides(&self) -> (Range<usize>, Range<usize>) {
        let (left, right) = (self.left(), self.right());
        if left.len() <= right.len() {
            (left, right)
        } else {
            (right, left)
        }
    }
}

impl CartesianTree {
    /// Each node's span, in the order of the input: the widest range whose minimum it is. O(n).
    ///
    /// ```
    /// let tree = cartesian::CartesianTree::min(&[9, 3, 7, 1, 8]);
    /// assert!(tree.spans().eq([0..1, 0..3, 2..3, 0..5, 4..5]));
    /// ```
    #[inline]
    pub fn spans(&self) -> impl ExactSizeIterator<Item = Range<usize>> + '_ {
        // A span ends where the right child's does and starts where the left child's does. The
        // sentinel's entry loses each `max` and `min`, so a missing child costs no branch.
        let (ls, mut bounds) = (&self.ls[..self.rs.len()], self.rs.clone());
        for node in (1..bounds.len()).rev() {
            bounds[node] = bounds[bounds[node] as usize].max(node as u32);
        }
        bounds[0] = u32::MAX;
        (1..ls.len()).map(move |node| {
            let start = bounds[ls[node] as usize].min(node as u32 - 1);
            start as usize..std::mem::replace(&mut bounds[node], start) as usize
        })
    }

    /// The number of nodes in each node's subtree, in the order of the input. O(n).
    pub fn sizes(&self) -> impl ExactSizeIterator<Item = usize> + '_ {
        self.spans().map(|span| span.len())
    }

    /// Each node's subtree, in the order of the input. O(n).
    ///
    /// ```
    /// let tree = cartesian::CartesianTree::min(&[9, 3, 7, 1, 8]);
    /// let root = tree.subtrees().nth(3).unwrap();
    /// assert_eq!(root.sides(), (4..5, 0..3));
    /// ```
    pub fn subtrees(&self) -> impl ExactSizeIterator<Item = Subtree> + '_ {
        self.spans().enumerate().map(|(position, span)| Subtree { position, span })
    }

    /// The tree that has these [`spans`](Self::spans), if there is one. O(n).
    ///
    /// ```
    /// use cartesian::CartesianTree;
    ///
    /// assert_eq!(CartesianTree::from_spans(&[0..1, 0..2]), Some(CartesianTree::min(&[2, 1])));
    /// assert_eq!(CartesianTree::from_spans(&[0..2, 0..2]), None);
    /// ```
    pub fn from_spans(spans: &[Range<usize>]) -> Option<Self> {
        let mut tree = BinaryTree::unlinked(spans.len());
        for (position, span) in spans.iter().enumerate() {
            // A span is all of one side of its parent, which therefore stands right beside it.
            let (before, after) = (spans.get(span.start.wrapping_sub(1)), spans.get(span.end));
            let (parent, occupant) = match (before, after) {
                _ if !span.contains(&position) || span.end > spans.len() => return None,
                (Some(before), _) if before.end == span.end => (span.start, tree.rs(span.start)),
                (_, Some(after)) if after.start == span.start => {
                    (span.end + 1, tree.ls(span.end + 1))
                }
                (None, None) => (0, tree.root()),
                _ => return None,
            };
            if occupant != 0 {
                return None;
            }
            tree.hang(position + 1, parent);
        }
        Some(Self(tree))
    }
}
