//! Passes over a binary tree. They follow parent links, so they need neither recursion nor a stack.

use std::mem::replace;

use super::binary_tree::BinaryTree;
use super::passes::{fill, next_level};

/// A step of [`BinaryTree::walk`], with its node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// Before the node's left subtree.
    Enter(usize),
    /// After its left subtree and before its right one.
    Between(usize),
    /// After its right subtree.
    Leave(usize),
}

impl BinaryTree {
    /// Goes round the tree and meets every node three times. Like the three orders below, it
    /// iterates from either end. O(n).
    ///
    /// ```
    /// use cartesian::{CartesianTree, Event};
    ///
    /// let values = [2, 1, 3];
    /// let show = |event| match event {
    ///     Event::Enter(_) => "(".to_string(),
    ///     Event::Between(node) => values[node - 1].to_string(),
    ///     Event::Leave(_) => ")".to_string(),
    /// };
    /// assert_eq!(CartesianTree::min(&values).walk().map(show).collect::<String>(), "((2)1(3))");
    /// ```
    pub fn walk(&self) -> impl DoubleEndedIterator<Item = Event> + '_ {
        let (front, back) = (Event::Enter(self.root()), Event::Leave(self.root()));
        Walk { tree: self, front, back, left: 3 * self.len() }
    }

    /// The nodes, each before its subtrees. O(n).
    pub fn preorder(&self) -> impl DoubleEndedIterator<Item = usize> + '_ {
        self.walk()
            .filter_map(|event| if let Event::Enter(node) = event { Some(node) } else { None })
    }

    /// The nodes, each between its subtrees. O(n).
    pub fn inorder(&self) -> impl DoubleEndedIterator<Item = usize> + '_ {
        self.walk()
            .filter_map(|event| if let Event::Between(node) = event { Some(node) } else { None })
    }

    /// The nodes, each after its subtrees. O(n).
    pub fn postorder(&self) -> impl DoubleEndedIterator<Item = usize> + '_ {
        self.walk()
            .filter_map(|event| if let Event::Leave(node) = event { Some(node) } else { None })
    }

    /// Each node's number of edges from the root, in the order of the input. O(n).
    ///
    /// ```
    /// let tree = cartesian::CartesianTree::min(&[9, 3, 7, 1, 8]);
    /// assert!(tree.depths().eq([2, 1, 2, 0, 1]));
    /// ```
    pub fn depths(&self) -> impl ExactSizeIterator<Item = usize> + '_ {
        self.fold_down(0, next_level).into_iter().skip(1).map(|level| level as usize - 1)
    }

    /// A table by node, filled from the leaves up. `step` gets a node and the table, in which its
    /// children are done. The sentinel's entry is `empty`. O(n) calls.
    ///
    /// ```
    /// let tree = cartesian::CartesianTree::min(&[9, 3, 7, 1, 8]);
    /// let size = tree.fold_up(0, |node, size| size[tree.ls(node)] + 1 + size[tree.rs(node)]);
    /// assert_eq!((size[tree.root()], size[tree.ls(tree.root())]), (5, 3));
    /// ```
    pub fn fold_up<R: Clone>(&self, empty: R, step: impl FnMut(usize, &[R]) -> R) -> Vec<R> {
        fill(self.len() + 1, empty, self.postorder(), step)
    }

    /// A table by node, filled from the root down. `step` gets a node and its parent's entry. The
    /// sentinel's entry, which the root gets, is `top`. O(n) calls.
    ///
    /// ```
    /// let values = [9, 3, 7, 1, 8];
    /// let tree = cartesian::CartesianTree::min(&values);
    /// let path_sums = tree.fold_down(0, |node, above| above + values[node - 1]);
    /// assert_eq!(path_sums, [0, 13, 4, 11, 1, 9]);
    /// ```
    pub fn fold_down<R: Clone>(&self, top: R, mut step: impl FnMut(usize, &R) -> R) -> Vec<R> {
        let step = |node, table: &[R]| step(node, &table[self.parent(node)]);
        fill(self.len() + 1, top, self.preorder(), step)
    }
}

/// The `left` events from `front` to `back`.
struct Walk<'a> {
    tree: &'a BinaryTree,
    front: Event,
    back: Event,
    left: usize,
}

impl Iterator for Walk<'_> {
    type Item = Event;

    #[inline]
    fn next(&mut self) -> Option<Event> {
        self.left = self.left.checked_sub(1)?;
        let tree = self.tree;
        let next = match self.front {
            Event::Enter(node) if tree.ls(node) != 0 => Event::Enter(tree.ls(node)),
            Event::Enter(node) => Event::Between(node),
            Event::Between(node) if tree.rs(node) != 0 => Event::Enter(tree.rs(node)),
            Event::Between(node) => Event::Leave(node),
            Event::Leave(node) => match tree.parent(node) {
                parent if tree.ls(parent) == node => Event::Between(parent),
                parent => Event::Leave(parent),
            },
        };
        Some(replace(&mut self.front, next))
    }
}

impl DoubleEndedIterator for Walk<'_> {
    #[inline]
    fn next_back(&mut self) -> Option<Event> {
        self.left = self.left.checked_sub(1)?;
        let tree = self.tree;
        let previous = match self.back {
            Event::Leave(node) if tree.rs(node) != 0 => Event::Leave(tree.rs(node)),
            Event::Leave(node) => Event::Between(node),
            Event::Between(node) if tree.ls(node) != 0 => Event::Leave(tree.ls(node)),
            Event::Between(node) => Event::Enter(node),
            Event::Enter(node) => match tree.parent(node) {
                parent if tree.rs(parent) == node => Event::Between(parent),
                parent => Event::Enter(parent),
            },
        };
        Some(replace(&mut self.back, previous))
    }
}
