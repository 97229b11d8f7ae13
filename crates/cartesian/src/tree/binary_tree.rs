//! The three link arrays.

use std::iter::once;
use std::ops::Range;

/// A binary tree on the nodes `1..=len`, as the flat arrays `ls`, `rs` and `parent`.
///
/// Node 0 is the sentinel. It stands for a missing child and for the root's parent, and its own
/// three links are always 0. A [`CartesianTree`](crate::CartesianTree) dereferences to this type.
/// The accessors panic on a node above `len`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct BinaryTree {
    pub(crate) ls: Vec<u32>,
    pub(crate) rs: Vec<u32>,
    pub(crate) parent: Vec<u32>,
    pub(crate) root: u32,
}

/// The length of an array with an entry for each of `len` nodes and for the sentinel.
#[inline]
pub(crate) fn slots(len: usize) -> usize {
    assert!(len < u32::MAX as usize, "{} values are too many for 32-bit links", len);
    len + 1
}

/// Those of two children that are not the sentinel.
#[inline]
pub(crate) fn present(left: usize, right: usize) -> impl Iterator<Item = usize> {
    once(left).chain(once(right)).filter(|&child| child != 0)
}

impl BinaryTree {
    /// Not yet a tree, since it lacks even the sentinel. It spares an allocation before a rebuild.
    pub(crate) const UNSIZED: Self = Self { ls: vec![], rs: vec![], parent: vec![], root: 0 };

    /// `len` nodes without links.
    pub(crate) fn unlinked(len: usize) -> Self {
        let zeros = || vec![0; slots(len)];
        Self { ls: zeros(), rs: zeros(), parent: zeros(), root: 0 }
    }

    /// Becomes `len` nodes without links, in the memory that it has.
    #[inline]
    pub(crate) fn unlink(&mut self, len: usize) {
        for links in [&mut self.ls, &mut self.rs, &mut self.parent] {
            links.clear();
            links.resize(slots(len), 0);
        }
        self.root = 0;
    }

    /// Hangs `child` below `parent`, on the side that their numbers imply. Either may be 0.
    #[inline]
    pub(crate) fn hang(&mut self, child: usize, parent: usize) {
        if child == 0 {
            return;
        }
        self.parent[child] = parent as u32;
        let link = match parent {
            0 => &mut self.root,
            _ if child < parent => &mut self.ls[parent],
            _ => &mut self.rs[parent],
        };
        *link = child as u32;
    }

    /// The number of nodes, without the sentinel.
    #[inline]
    pub fn len(&self) -> usize {
        self.ls.len() - 1
    }

    /// Whether there are no nodes.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The root, or 0 if the tree is empty.
    #[inline]
    pub fn root(&self) -> usize {
        self.root as usize
    }

    /// All nodes: `1..len + 1`.
    pub fn nodes(&self) -> Range<usize> {
        1..self.len() + 1
    }

    /// The left child of `node`, or 0.
    #[inline]
    pub fn ls(&self, node: usize) -> usize {
        self.ls[node] as usize
    }

    /// The right child of `node`, or 0.
    #[inline]
    pub fn rs(&self, node: usize) -> usize {
        self.rs[node] as usize
    }

    /// The children that `node` has, the left one first.
    #[inline]
    pub fn children(&self, node: usize) -> impl Iterator<Item = usize> {
        present(self.ls(node), self.rs(node))
    }

    /// The parent of `node`, or 0 for the root.
    #[inline]
    pub fn parent(&self, node: usize) -> usize {
        self.parent[node] as usize
    }

    /// All left children, indexed by node: `len + 1` entries.
    pub fn ls_slice(&self) -> &[u32] {
        &self.ls
    }

    /// All right children, indexed by node: `len + 1` entries.
    pub fn rs_slice(&self) -> &[u32] {
        &self.rs
    }

    /// All parents, indexed by node: `len + 1` entries.
    pub fn parent_slice(&self) -> &[u32] {
        &self.parent
    }
}
