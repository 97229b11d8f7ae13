//! Dynamic programming over the tree.

use crate::spans::Subtree;
use crate::tree::CartesianTree;

impl CartesianTree {
    /// Computes a result for every subtree, in post-order, and returns the root's, or `None` for
    /// the empty tree. O(n) calls.
    ///
    /// `combine` gets the subtree, then the results of its left and right child by value, with
    /// `None` for a missing child.
    ///
    /// ```
    /// let tree = cartesian::CartesianTree::min(&[9, 3, 7, 1, 8]);
    /// let height = tree.fold(|_, left: Option<u32>, right| 1 + left.max(right).unwrap_or(0));
    /// assert_eq!(height, Some(3));
    /// ```
    pub fn fold<R>(
        &self,
        mut combine: impl FnMut(Subtree, Option<R>, Option<R>) -> R,
    ) -> Option<R> {
        // Each entry is a node that waits for its right subtree: its start, and its left result.
        let mut waiting: Vec<(usize, usize, Option<R>)> = Vec::new();
        let (mut start, mut result) = (0, None);
        for node in 1..=self.len() {
            waiting.push((node, start, result.take()));
            start = node;
            // A node without a right child ends its own subtree, and those that wait for it.
            let mut finished = 0;
            while matches!(waiting.last(), Some(&(top, ..)) if self.rs(top) == finished) {
                let (top, top_start, left) = waiting.pop()?;
                result = Some(combine(
                    Subtree { position: top - 1, span: top_start..node },
                    left,
                    result,
                ));
                start = top_start;
                finished = top;
            }
        }
        result
    }
}
