//! Traversals. They follow parent links, so they need neither recursion nor a stack.

use std::iter::successors;

use crate::binary_tree::BinaryTree;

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
    /// Goes round the tree and meets every node three times. O(n).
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
    pub fn walk(&self) -> impl Iterator<Item = Event> + '_ {
        let first = if self.is_empty() { None } else { Some(Event::Enter(self.root())) };
        successors(first, move |&event| match event {
            Event::Enter(node) if self.ls(node) != 0 => Some(Event::Enter(self.ls(node))),
            Event::Enter(node) => Some(Event::Between(node)),
            Event::Between(node) if self.rs(node) != 0 => Some(Event::Enter(self.rs(node))),
            Event::Between(node) => Some(Event::Leave(node)),
            Event::Leave(node) => match self.parent(node) {
                0 => None,
                parent if self.ls(parent) == node => Some(Event::Between(parent)),
                parent => Some(Event::Leave(parent)),
            },
        })
    }

    /// The nodes, each before its subtrees. O(n).
    pub fn preorder(&self) -> impl Iterator<Item = usize> + '_ {
        self.walk()
            .filter_map(|event| if let Event::Enter(node) = event { Some(node) } else { None })
    }

    /// The nodes, each between its subtrees. O(n).
    pub fn inorder(&self) -> impl Iterator<Item = usize> + '_ {
        self.walk()
            .filter_map(|event| if let Event::Between(node) = event { Some(node) } else { None })
    }

    /// The nodes, each after its subtrees. O(n).
    pub fn postorder(&self) -> impl Iterator<Item = usize> + '_ {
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
        let mut levels = vec![0u32; self.len() + 1];
        for node in self.preorder() {
            levels[node] = levels[self.parent(node)] + 1;
        }
        levels.into_iter().skip(1).map(|level| level as usize - 1)
    }
}
