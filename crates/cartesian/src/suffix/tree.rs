//! The suffix tree.

use std::ops::Range;

use super::induced_sort::sort_suffixes;
use super::lcp::{checked_starts, common_prefixes, WrongArrays};
use super::letter::Letter;
use crate::merged::MergedTree;
use crate::order::Min;

/// The compressed trie of a text's suffixes, in 32 bytes a letter.
///
/// Sorted suffixes branch where their common prefix is shortest, so the branching nodes are the
/// [`MergedTree`] of the LCP array, and the leaves are the gaps between its values.
///
/// Every non-empty suffix has a leaf, as if the text ended in a mark less than any letter. The mark
/// is not shown, so a suffix that also occurs earlier ends in an empty edge. Nodes are numbers, not
/// all in a row, and 0 is the sentinel. A method panics on a number that is not a node.
///
/// ```
/// let tree = cartesian::SuffixTree::new(b"banana");
/// let edges: Vec<&[u8]> = tree.children(tree.root()).map(|child| tree.edge_label(child)).collect();
/// assert_eq!(edges, [&b"a"[..], b"banana", b"na"]);
/// assert_eq!(tree.count(b"ana"), 2);
/// assert!(tree.occurrences(b"ana").eq([3, 1]));
/// ```
#[derive(Clone, Debug)]
pub struct SuffixTree<'a, T = u8> {
    text: &'a [T],
    starts: Vec<u32>,
    lcp: Vec<u32>,
    /// Its nodes keep their numbers. The leaves follow them, in the suffixes' sorted order.
    branches: MergedTree,
}

impl<'a, T: Letter> SuffixTree<'a, T> {
    /// The suffix tree of `text`, which may be empty and may hold any letter. O(n).
    ///
    /// # Panics
    /// If `text` has 2³¹ letters or more.
    pub fn new(text: &'a [T]) -> Self {
        let starts = sort_suffixes(text);
        Self::assemble(text, common_prefixes(text, &starts), starts)
    }

    /// The suffix tree from arrays made elsewhere. The LCP array may be without its leading 0. O(n).
    ///
    /// # Errors
    /// If an array does not belong to `text`.
    pub fn from_arrays(
        text: &'a [T],
        suffix_array: &[usize],
        lcp_array: &[usize],
    ) -> Result<Self, WrongArrays> {
        let starts = checked_starts(text, suffix_array)?;
        let lcp = common_prefixes(text, &starts);
        let expected = lcp.iter().skip(usize::from(lcp_array.len() < lcp.len()));
        if !expected.map(|&shared| shared as usize).eq(lcp_array.iter().copied()) {
            return Err(WrongArrays::LcpArray);
        }
        Ok(Self::assemble(text, lcp, starts))
    }

    fn assemble(text: &'a [T], mut lcp: Vec<u32>, starts: Vec<u32>) -> Self {
        // The leading 0 is the root, which the empty text has too.
        lcp.resize(text.len().max(1), 0);
        Self { text, branches: MergedTree::new(&lcp, Min), starts, lcp }
    }

    fn leaf(&self, rank: usize) -> usize {
        self.lcp.len() + 1 + rank
    }

    /// The rank of the suffix that ends at `node`, if it is a leaf.
    #[track_caller]
    fn leaf_rank(&self, node: usize) -> Option<usize> {
        let rank = node.checked_sub(self.leaf(0));
        let is_node = rank.map_or_else(
            || node != 0 && self.branches.merged(node) == node,
            |rank| rank < self.text.len(),
        );
        assert!(is_node, "{} is not a node of the suffix tree", node);
        rank
    }

    /// The node of the empty string.
    pub fn root(&self) -> usize {
        self.branches.root()
    }

    /// The root and all other nodes with children.
    pub fn branches(&self) -> impl Iterator<Item = usize> + '_ {
        self.branches.nodes()
    }

    /// The leaves, in the suffixes' sorted order.
    pub fn leaves(&self) -> Range<usize> {
        self.leaf(0)..self.leaf(self.text.len())
    }

    /// The parent of `node`, or 0 for the root. O(1).
    #[track_caller]
    pub fn parent(&self, node: usize) -> usize {
        match self.leaf_rank(node) {
            // A suffix branches off from the neighbour that it shares more with.
            Some(rank) => self
                .branches
                .merged(rank + 1 + usize::from(self.lcp.get(rank + 1) > self.lcp.get(rank))),
            None => self.branches.parent(node),
        }
    }

    /// The children of `node`, in the order of their edge labels. O(1) each.
    #[track_caller]
    pub fn children(&self, node: usize) -> impl Iterator<Item = usize> + '_ {
        let branch = if self.leaf_rank(node).is_some() { 0 } else { node };
        self.branches.gaps(branch).filter_map(move |(child, end)| match child {
            0 => (1..=self.text.len()).contains(&end).then(|| self.leaf(end - 1)),
            _ => Some(child),
        })
    }

    /// The length of the string that leads from the root to `node`. O(1).
    #[track_caller]
    pub fn string_depth(&self, node: usize) -> usize {
        match self.leaf_rank(node) {
            Some(rank) => self.text.len() - self.starts[rank] as usize,
            None => self.lcp[node - 1] as usize,
        }
    }

    /// The string that leads from the root to `node`. O(1).
    #[track_caller]
    pub fn string(&self, node: usize) -> &'a [T] {
        let start = self.starts(node).next().unwrap_or(0);
        &self.text[start..start + self.string_depth(node)]
    }

    /// The letters on the edge from the parent of `node` down to it. O(1).
    #[track_caller]
    pub fn edge_label(&self, node: usize) -> &'a [T] {
        match self.parent(node) {
            0 => &[],
            parent => &self.string(node)[self.string_depth(parent)..],
        }
    }

    /// The suffixes below `node`, as a range of the suffix array. O(1).
    #[track_caller]
    pub fn suffixes(&self, node: usize) -> Range<usize> {
        if let Some(rank) = self.leaf_rank(node) {
            return rank..rank + 1;
        }
        // An LCP value stands between its own suffix and the one before.
        let span = self.branches.span(node);
        span.start.saturating_sub(1)..span.end.min(self.text.len())
    }

    /// Where the suffixes below `node` start in the text, in their sorted order.
    #[track_caller]
    pub fn starts(&self, node: usize) -> impl ExactSizeIterator<Item = usize> + '_ {
        self.starts[self.suffixes(node)].iter().map(|&start| start as usize)
    }

    /// Whether `pattern` occurs in the text. O(m log n) for m letters, whatever the alphabet.
    pub fn contains(&self, pattern: &[T]) -> bool {
        self.count(pattern) != 0
    }

    /// How often `pattern` occurs, overlaps included. O(m log n).
    pub fn count(&self, pattern: &[T]) -> usize {
        self.matching(pattern).len() + usize::from(pattern.is_empty())
    }

    /// Where `pattern` occurs, in the sorted order of the suffixes there. The empty pattern occurs
    /// at every position and at the end. O(m log n), then O(1) each.
    pub fn occurrences(&self, pattern: &[T]) -> impl Iterator<Item = usize> + '_ {
        let at_end = Some(self.text.len()).filter(|_| pattern.is_empty());
        at_end.into_iter().chain(self.matching(pattern).iter().map(|&start| start as usize))
    }

    fn matching(&self, pattern: &[T]) -> &[u32] {
        let suffix = |start: u32| &self.text[start as usize..];
        let rest = &self.starts[self.starts.partition_point(|&start| suffix(start) < pattern)..];
        &rest[..rest.partition_point(|&start| suffix(start).starts_with(pattern))]
    }
}
