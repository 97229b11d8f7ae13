//! The Cartesian tree and its default build.

use std::ops::Deref;

use super::binary_tree::{slots, BinaryTree};
use super::draft::Draft;
use super::known_spans::KnownSpans;
use crate::base::{Max, Min, Order};

/// The Cartesian tree of a sequence: in-order gives back the sequence, and no child goes before
/// its parent in the [`Order`].
///
/// Node `v` holds `values[v - 1]`. The tree keeps only links, so two trees are equal when they
/// have the same shape. Links and traversals come from [`BinaryTree`].
///
/// ```
/// use cartesian::CartesianTree;
///
/// let tree = CartesianTree::min(&[9, 3, 7, 1, 8]);
/// assert_eq!(tree.root(), 4);
/// assert_eq!(tree.ls_slice(), [0, 0, 1, 0, 2, 0]);
/// assert_eq!(tree.rs_slice(), [0, 0, 3, 0, 5, 0]);
/// assert_eq!(tree.parent_slice(), [0, 2, 4, 2, 0, 4]);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct CartesianTree {
    links: BinaryTree,
    pub(crate) known_spans: KnownSpans,
}

impl CartesianTree {
    /// The tree with the leftmost minimum at its root. O(n).
    pub fn min<T: Ord>(values: &[T]) -> Self {
        Self::new(values, Min)
    }

    /// The tree with the leftmost maximum at its root. O(n).
    pub fn max<T: Ord>(values: &[T]) -> Self {
        Self::new(values, Max)
    }

    /// The tree of `values` in any [`Order`]. O(n).
    ///
    /// Integers of up to 64 bits under [`Min`] or [`Max`] are compared 32 at a time if the
    /// processor has AVX2.
    pub fn new<T>(values: &[T], order: impl Order<T>) -> Self {
        let mut tree = Self::from_links(BinaryTree::UNSIZED);
        tree.rebuild(values, order);
        tree
    }

    /// Becomes the tree of `values`, and allocates only if it never was this large. O(n).
    ///
    /// ```
    /// use cartesian::{CartesianTree, Min};
    ///
    /// let mut tree = CartesianTree::default();
    /// for (case, root) in [([3, 1, 2], 2), ([1, 2, 3], 1)] {
    ///     tree.rebuild(&case, Min);
    ///     assert_eq!(tree.root(), root);
    /// }
    /// ```
    pub fn rebuild<T>(&mut self, values: &[T], order: impl Order<T>) {
        relink(self.links_mut(), values, order);
    }

    #[inline]
    pub(crate) fn from_links(links: BinaryTree) -> Self {
        Self { links, known_spans: KnownSpans::default() }
    }

    /// The links, to be changed.
    #[inline]
    pub(crate) fn links_mut(&mut self) -> &mut BinaryTree {
        self.known_spans.forget();
        &mut self.links
    }
}

/// Each node's parent, in the order of the input, with 0 for the root. O(n).
///
/// It takes a third of the memory of a whole tree.
///
/// ```
/// assert!(cartesian::parents(&[9, 3, 7, 1, 8], cartesian::Min).eq([2, 4, 2, 0, 4]));
/// ```
pub fn parents<T>(values: &[T], order: impl Order<T>) -> impl ExactSizeIterator<Item = usize> {
    let mut parent = vec![0; slots(values.len())];
    finish(Draft { values, order, ls: &mut [], rs: &mut [], parent: &mut parent, next: 1 });
    let mut parents = parent.into_iter();
    parents.next();
    parents.map(|node| node as usize)
}

/// Makes `tree` the Cartesian tree of `values`, in the memory that it has.
#[inline]
pub(crate) fn relink<T>(tree: &mut BinaryTree, values: &[T], order: impl Order<T>) {
    let BinaryTree { ls, rs, parent, root } = tree;
    for links in [&mut *ls, rs, parent] {
        links.resize(slots(values.len()), 0);
    }
    finish(Draft { values, order, ls, rs, parent, next: 1 });
    *root = std::mem::take(&mut rs[0]);
    parent[0] = 0;
}

/// Adds the nodes that `draft` lacks.
fn finish<T, O: Order<T>>(mut draft: Draft<'_, T, O>) {
    #[cfg(target_arch = "x86_64")]
    if draft.values.len() >= super::vector::SHORTEST {
        draft = super::vector::advance(draft);
    }
    while draft.next <= draft.values.len() {
        draft.climb();
    }
}

impl Default for CartesianTree {
    /// The tree of no values.
    fn default() -> Self {
        Self::from_links(BinaryTree::unlinked(0))
    }
}

impl Deref for CartesianTree {
    type Target = BinaryTree;

    #[inline]
    fn deref(&self) -> &BinaryTree {
        &self.links
    }
}

/// Whether two sequences have the same tree, that is, whether every range has its minimum at the
/// same position in both. O(n).
///
/// ```
/// use cartesian::{same_shape, Min};
///
/// assert!(same_shape(&[2, 1, 3], &["z", "a", "b"], Min));
/// assert!(!same_shape(&[2, 1, 3], &[1, 2, 3], Min));
/// ```
pub fn same_shape<A, B>(a: &[A], b: &[B], order: impl Order<A> + Order<B> + Clone) -> bool {
    a.len() == b.len() && CartesianTree::new(a, order.clone()) == CartesianTree::new(b, order)
}
