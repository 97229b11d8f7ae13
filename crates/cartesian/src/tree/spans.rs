//! Spans: the range of positions that each subtree covers.

use std::iter::{once, Enumerate};
use std::ops::Range;
use std::slice;

use super::binary_tree::BinaryTree;
use super::cartesian_tree::CartesianTree;
use crate::base::assert_below;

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
    /// Each node's span, in the order of the input: the widest range whose minimum it is. It
    /// iterates from either end. O(n).
    ///
    /// ```
    /// let tree = cartesian::CartesianTree::min(&[9, 3, 7, 1, 8]);
    /// assert!(tree.spans().eq([0..1, 0..3, 2..3, 0..5, 4..5]));
    /// assert_eq!(tree.spans().next_back(), Some(4..5));
    /// ```
    #[inline]
    pub fn spans(&self) -> impl DoubleEndedIterator<Item = Range<usize>> + ExactSizeIterator + '_ {
        let mut bounds = span_ends(&self.rs);
        bounds[0] = u32::MAX;
        Spans { lefts: self.ls[1..].iter().enumerate(), parent: &self.parent, bounds }
    }

    /// The span of `node`, which is empty for the sentinel. O(1), but the first call takes O(n) and
    /// keeps 8 bytes a node. To go through all, [`spans`](Self::spans) is faster.
    ///
    /// ```
    /// let tree = cartesian::CartesianTree::min(&[9, 3, 7, 1, 8]);
    /// assert_eq!(tree.span(tree.ls(tree.root())), 0..3);
    /// ```
    ///
    /// # Panics
    /// If there is no such node.
    #[track_caller]
    pub fn span(&self, node: usize) -> Range<usize> {
        assert_below("node", node, self.len() + 1);
        let narrow = |span: Range<usize>| [span.start as u32, span.end as u32];
        let all = || once(0..0).chain(self.spans()).map(narrow).collect();
        let [start, end] = self.known_spans.get(node, all);
        start as usize..end as usize
    }

    /// The number of nodes in each node's subtree, in the order of the input. O(n).
    pub fn sizes(&self) -> impl DoubleEndedIterator<Item = usize> + ExactSizeIterator + '_ {
        self.spans().map(|span| span.len())
    }

    /// Each node's subtree, in the order of the input. O(n).
    ///
    /// ```
    /// let tree = cartesian::CartesianTree::min(&[9, 3, 7, 1, 8]);
    /// let root = tree.subtrees().nth(3).unwrap();
    /// assert_eq!(root.sides(), (4..5, 0..3));
    /// ```
    pub fn subtrees(&self) -> impl DoubleEndedIterator<Item = Subtree> + ExactSizeIterator + '_ {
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
        let mut tree = Self::from_links(BinaryTree::UNSIZED);
        let is_tree = tree.rebuild_from_spans(spans);
        Some(tree).filter(|_| is_tree)
    }

    /// Becomes the tree that has these spans and returns `true`, or else becomes empty. Like
    /// [`rebuild`](Self::rebuild), it allocates only if it never was this large. O(n).
    #[inline]
    #[must_use = "the spans may be those of no tree"]
    pub fn rebuild_from_spans(&mut self, spans: &[Range<usize>]) -> bool {
        let tree = self.links_mut();
        tree.unlink(spans.len());
        let is_tree = (0..spans.len()).all(|position| hang_by_span(tree, spans, position));
        if !is_tree {
            tree.unlink(0);
        }
        is_tree
    }
}

/// Hangs the node of `position` where its span says, if there is such a place and it is free.
#[inline]
fn hang_by_span(tree: &mut BinaryTree, spans: &[Range<usize>], position: usize) -> bool {
    let span = &spans[position];
    // A span is all of one side of its parent, which therefore stands right beside it.
    let (parent, occupant) = match (spans.get(span.start.wrapping_sub(1)), spans.get(span.end)) {
        _ if !span.contains(&position) || span.end > spans.len() => return false,
        (Some(before), _) if before.end == span.end => (span.start, tree.rs(span.start)),
        (_, Some(after)) if after.start == span.start => (span.end + 1, tree.ls(span.end + 1)),
        (None, None) => (0, tree.root()),
        _ => return false,
    };
    tree.hang(position + 1, parent);
    occupant == 0
}

/// Where each node's span ends: where its right child's does, or else right after the node.
#[inline]
fn span_ends(rs: &[u32]) -> Vec<u32> {
    const RUN: usize = 8;
    let mut ends = rs.to_vec();
    // The sentinel's 0 loses each `max`, so a missing child costs no branch.
    let note_end =
        |node: usize, ends: &mut [u32]| ends[node] = ends[rs[node] as usize].max(node as u32);
    let mut done = rs.len();
    for children in rs[1..].rchunks_exact(RUN) {
        done -= RUN;
        // In a rising run, each node would wait for the end that was stored just before.
        let breaks = children.iter().zip(done as u32 + 1..).map(|(child, next)| child ^ next);
        if breaks.fold(0, |all, bits| all | bits) == 0 {
            let end = ends[done + RUN];
            ends[done..done + RUN].fill(end);
        } else {
            (0..RUN).rev().for_each(|i| note_end(done + i, &mut ends));
        }
    }
    (1..done).rev().for_each(|node| note_end(node, &mut ends));
    ends
}

/// The spans of some nodes. Each start is found from that of a node which the same end has passed.
struct Spans<'a> {
    /// Each node's position and left child.
    lefts: Enumerate<slice::Iter<'a, u32>>,
    parent: &'a [u32],
    /// The ends of those nodes, the starts of the others, and for the sentinel the greatest `u32`.
    bounds: Vec<u32>,
}

impl Spans<'_> {
    #[inline]
    fn pass(&mut self, node: usize, start: u32) -> Range<usize> {
        start as usize..std::mem::replace(&mut self.bounds[node], start) as usize
    }
}

impl Iterator for Spans<'_> {
    type Item = Range<usize>;

    /// A span starts where the left child's does. The sentinel's entry loses the `min`.
    #[inline]
    fn next(&mut self) -> Option<Range<usize>> {
        let (position, &left) = self.lefts.next()?;
        Some(self.pass(position + 1, self.bounds[left as usize].min(position as u32)))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.lefts.size_hint()
    }
}

impl DoubleEndedIterator for Spans<'_> {
    /// A left child's span starts where its parent's does, and any other right after the parent.
    #[inline]
    fn next_back(&mut self) -> Option<Range<usize>> {
        let node = self.lefts.next_back()?.0 + 1;
        let parent = self.parent[node];
        let is_left = node < parent as usize;
        Some(self.pass(node, if is_left { self.bounds[parent as usize] } else { parent }))
    }
}

impl ExactSizeIterator for Spans<'_> {}
