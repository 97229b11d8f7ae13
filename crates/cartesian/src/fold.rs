//! Dynamic programming over the tree.

use crate::spans::Subtree;
use crate::tree::CartesianTree;

impl CartesianTree {
    /// Computes a result for every subtree, in post-order, and returns the root's. O(n) calls.
    ///
    /// `combine` gets the subtree, then the results of its left and right child by value. The
    /// result of a missing child, and of the empty tree, is a clone of `empty`.
    ///
    /// ```
    /// let tree = cartesian::CartesianTree::min(&[9, 3, 7, 1, 8]);
    /// let height = tree.fold(0, |_, left, right| 1 + left.max(right));
    /// assert_eq!(height, 3);
    /// ```
    pub fn fold<R: Clone>(&self, empty: R, mut combine: impl FnMut(Subtree, R, R) -> R) -> R {
        let or_empty = |result: Option<R>| result.unwrap_or_else(|| empty.clone());
        // Each entry is a node that waits for its right subtree: its start, and its left result.
        let mut waiting: Vec<(usize, usize, Option<R>)> = Vec::new();
        let (mut start, mut result) = (0, None);
        for node in 1..=self.len() {
            waiting.push((node, start, result.take()));
            start = node;
            // A node without a right child ends its own subtree, and those that wait for it.
            let mut finished = 0;
            while let Some((top, top_start, left)) = waiting.last_mut() {
                if self.rs(*top) != finished {
                    break;
                }
                finished = *top;
                start = *top_start;
                let subtree = Subtree { position: finished - 1, span: start..node };
                result = Some(combine(subtree, or_empty(left.take()), or_empty(result)));
                waiting.pop();
            }
        }
        result.unwrap_or(empty)
    }
}
