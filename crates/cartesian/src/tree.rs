//! The Cartesian tree and its default build.

use std::ops::Deref;

use crate::binary_tree::{slots, BinaryTree};
use crate::order::{displaces, Max, Min, Order};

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
pub struct CartesianTree(pub(crate) BinaryTree);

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
        let mut tree = Self(BinaryTree::unlinked(values.len()));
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
        let BinaryTree { ls, rs, parent, root } = &mut self.0;
        for links in [&mut *ls, rs, parent] {
            links.resize(slots(values.len()), 0);
        }
        let mut draft = Draft { values, order, ls, rs, parent, next: 1 };
        #[cfg(target_arch = "x86_64")]
        crate::vector::advance(&mut draft);
        while draft.next <= values.len() {
            draft.climb(draft.next - 1, 0);
        }
        *root = std::mem::take(&mut rs[0]);
        parent[0] = 0;
    }
}

/// A tree of the nodes before `next`. To spare branches, the sentinel's links take writes like any
/// other: its right child is the root.
pub(crate) struct Draft<'a, T, O> {
    pub values: &'a [T],
    pub order: O,
    pub ls: &'a mut [u32],
    pub rs: &'a mut [u32],
    pub parent: &'a mut [u32],
    pub next: usize,
}

impl<T, O: Order<T>> Draft<'_, T, O> {
    /// Whether the next node goes above `node`.
    #[inline(always)]
    pub fn displaces(&self, node: usize) -> bool {
        displaces(&self.order, &self.values[self.next - 1], &self.values[node - 1])
    }

    /// Adds the next node, climbing the right spine from `above`, whose right child is `below`.
    #[inline(always)]
    pub fn climb(&mut self, mut above: usize, mut below: usize) {
        while above != 0 && self.displaces(above) {
            below = above;
            above = self.parent[above] as usize;
        }
        let node = self.next;
        self.ls[node] = below as u32;
        self.rs[node] = 0;
        self.parent[node] = above as u32;
        self.parent[below] = node as u32;
        self.rs[above] = node as u32;
        self.next += 1;
    }
}

impl Default for CartesianTree {
    /// The tree of no values.
    fn default() -> Self {
        Self(BinaryTree::unlinked(0))
    }
}

impl Deref for CartesianTree {
    type Target = BinaryTree;

    #[inline]
    fn deref(&self) -> &BinaryTree {
        &self.0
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
