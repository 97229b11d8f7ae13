//! Passes over a merged tree.

use std::iter::once;

use super::merged::MergedTree;
use super::passes::{fill, next_level, top_down};

impl MergedTree {
    /// The nodes, each before its children. O(n).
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
        fill(self.slots(), empty, self.postorder(), step)
    }

    /// A table by node, filled as by [`BinaryTree::fold_down`](crate::BinaryTree::fold_down).
    pub fn fold_down<R: Clone>(&self, top: R, mut step: impl FnMut(usize, &R) -> R) -> Vec<R> {
        let step = |node, table: &[R]| step(node, &table[self.parent(node)]);
        fill(self.slots(), top, self.preorder(), step)
    }
}
