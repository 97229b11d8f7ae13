//! The suffix tree.

use std::iter::once;
use std::mem::replace;
use std::ops::Range;

use super::induced_sort::sort_suffixes;
use super::lcp::{checked_starts, common_prefixes, WrongArrays};
use super::letter::Letter;
use crate::base::Min;
use crate::queries::Rmq;
use crate::tree::{fill, next_level, top_down, MergedTree};

/// The leading 0 of the LCP array.
const ROOT: usize = 1;

/// The compressed trie of a text's suffixes, in 20 bytes a letter.
///
/// Sorted suffixes branch where their common prefix is shortest, so the branching nodes are the
/// [`MergedTree`] of the LCP array, and the leaves are the gaps between its
/// values.
///
/// Every non-empty suffix has a leaf, as if the text ended in a mark less than any letter. The mark
/// is not shown, so a suffix that also occurs earlier ends in an empty edge. Nodes are numbers, not
/// all in a row but all below `leaves().end`, and 0 is the sentinel. A method panics on a number
/// that is not a node.
///
/// ```
/// let tree = cartesian::SuffixTree::new(b"banana");
/// let edges: Vec<&[u8]> = tree.children(tree.root()).map(|child| tree.edge_label(child)).collect();
/// assert_eq!(edges, [&b"a"[..], b"banana", b"na"]);
/// assert_eq!(tree.count(b"ana"), 2);
/// assert!(tree.occurrences(b"ana").eq([3, 1]));
///
/// let ana = tree.locus(b"an");
/// assert_eq!(tree.string(tree.child(ana, b'n')), b"anana");
/// assert_eq!(tree.string(tree.suffix_links()[ana]), b"na");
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
        Self::assemble(text, common_prefixes(text, starts.clone()), starts)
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
        let lcp = common_prefixes(text, starts.clone());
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
        let is_branch = || node != 0 && self.branches.merged(node) == node;
        let is_node = rank.map_or_else(is_branch, |rank| rank < self.text.len());
        assert!(is_node, "{} is not a node of the suffix tree", node);
        rank
    }

    /// The node other than the root that has exactly `suffixes` below it, or 0 if they are none.
    fn node_above(&self, suffixes: Range<usize>) -> usize {
        let Range { start, end } = suffixes;
        match suffixes.len() {
            0 => 0,
            1 => self.leaf(start),
            // In the binary tree it is a child of the greater of the two LCP values around it.
            _ if self.lcp.get(end) >= self.lcp.get(start) => self.branches.child_after(end),
            _ => self.branches.child_after(start + 1),
        }
    }

    /// The node of the empty string.
    pub fn root(&self) -> usize {
        ROOT
    }

    /// The root and all other nodes with children.
    pub fn branches(&self) -> impl Iterator<Item = usize> + '_ {
        self.branches.nodes()
    }

    /// The leaves, in the suffixes' sorted order.
    pub fn leaves(&self) -> Range<usize> {
        self.leaf(0)..self.leaf(self.text.len())
    }

    /// All nodes, in rising order of their numbers: the branches, then the leaves.
    pub fn nodes(&self) -> impl Iterator<Item = usize> + '_ {
        self.branches().chain(self.leaves())
    }

    /// The parent of `node`, or 0 for the root. O(1).
    #[track_caller]
    pub fn parent(&self, node: usize) -> usize {
        if node == ROOT {
            return 0;
        }
        // Suffixes branch off from the neighbour that they share more with.
        let Range { start, end } = self.suffixes(node);
        let rank = if *self.lcp.get(end).unwrap_or(&0) > self.lcp[start] { end } else { start };
        self.branches.merged(rank + 1)
    }

    /// The children of `node`, in the order of their edge labels. O(1) each.
    #[track_caller]
    pub fn children(&self, node: usize) -> impl Iterator<Item = usize> + '_ {
        let Range { mut start, end } = self.suffixes(node);
        // Each of a branch's LCP values parts two children, but nothing precedes the root's first.
        let cuts = move || self.branches.members(node).map(|member| member - 1).chain(Some(end));
        let cuts = (node < self.leaf(0)).then(cuts).into_iter().flatten();
        cuts.map(move |cut| self.node_above(replace(&mut start, cut)..cut))
            .filter(|&child| child != 0)
    }

    /// The child of `node` whose edge starts with `letter`, or 0. O(log n), whatever the alphabet.
    #[track_caller]
    pub fn child(&self, node: usize, letter: T) -> usize {
        self.node_above(self.continuing(node, &[letter]))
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

    /// [`suffixes`](Self::suffixes), under the name that every tree has for it.
    #[track_caller]
    pub fn span(&self, node: usize) -> Range<usize> {
        self.suffixes(node)
    }

    /// Where the suffixes below `node` start in the text, in their sorted order.
    #[track_caller]
    pub fn starts(&self, node: usize) -> impl ExactSizeIterator<Item = usize> + '_ {
        self.starts[self.suffixes(node)].iter().map(|&start| start as usize)
    }

    /// The suffix links, indexed by node. O(n) for all, so keep the result.
    ///
    /// A node's link is the [`locus`](Self::locus) of its string without the first letter, and has
    /// exactly that string. The entry is 0 for the root and for a number that is not a node.
    pub fn suffix_links(&self) -> Vec<usize> {
        let mut ranks = vec![0; self.text.len()];
        (0..).zip(&self.starts).for_each(|(rank, &start)| ranks[start as usize] = rank);
        let next_rank = |rank: usize| ranks[self.starts[rank] as usize + 1];
        let lcp = Rmq::min(&self.lcp);
        let mut links = vec![0; self.leaves().end];
        for node in self.nodes() {
            links[node] = match (self.string_depth(node), self.leaf_rank(node)) {
                (0, _) => 0,
                (1, _) => ROOT,
                // A suffix that also occurs earlier has its string at the branch above its leaf.
                (_, Some(rank)) => match self.leaf(next_rank(rank)) {
                    next if self.edge_label(next).is_empty() => self.parent(next),
                    next => next,
                },
                // Two neighbours part at this branch. One letter on, they part at its link.
                (_, None) => {
                    let between = next_rank(node - 2) + 1..=next_rank(node - 1);
                    self.branches.merged(lcp.position(between) + 1)
                }
            };
        }
        links
    }

    /// The node that `pattern` leads to, or 0 if it does not occur: the highest whose string starts
    /// with it. A pattern that ends inside an edge leads to the node below. O(m log n).
    pub fn locus(&self, pattern: &[T]) -> usize {
        match pattern {
            [] => ROOT,
            _ => self.node_above(self.continuing(ROOT, pattern)),
        }
    }

    /// Whether `pattern` occurs in the text. O(m log n) for m letters, whatever the alphabet.
    pub fn contains(&self, pattern: &[T]) -> bool {
        self.count(pattern) != 0
    }

    /// How often `pattern` occurs, overlaps included. O(m log n).
    pub fn count(&self, pattern: &[T]) -> usize {
        self.continuing(ROOT, pattern).len() + usize::from(pattern.is_empty())
    }

    /// Where `pattern` occurs, in the sorted order of the suffixes there. The empty pattern occurs
    /// at every position and at the end. O(m log n), then O(1) each.
    pub fn occurrences(&self, pattern: &[T]) -> impl Iterator<Item = usize> + '_ {
        let at_end = Some(self.text.len()).filter(|_| pattern.is_empty());
        let starts = &self.starts[self.continuing(ROOT, pattern)];
        at_end.into_iter().chain(starts.iter().map(|&start| start as usize))
    }

    /// The suffixes below `node` in which `letters` follow its string.
    #[track_caller]
    fn continuing(&self, node: usize, letters: &[T]) -> Range<usize> {
        let Range { start, end } = self.suffixes(node);
        let depth = self.string_depth(node);
        let rest = |start: u32| &self.text[start as usize + depth..];
        let first = start + self.starts[start..end].partition_point(|&at| rest(at) < letters);
        first..first + self.starts[first..end].partition_point(|&at| rest(at).starts_with(letters))
    }
}

/// Passes over the whole tree.
impl<T: Letter> SuffixTree<'_, T> {
    /// The nodes, each before its children, so in the order of their strings. O(n).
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
        fill(self.leaves().end, empty, self.postorder(), step)
    }

    /// A table by node, filled as by [`BinaryTree::fold_down`](crate::BinaryTree::fold_down).
    pub fn fold_down<R: Clone>(&self, top: R, mut step: impl FnMut(usize, &R) -> R) -> Vec<R> {
        let step = |node, table: &[R]| step(node, &table[self.parent(node)]);
        fill(self.leaves().end, top, self.preorder(), step)
    }
}
