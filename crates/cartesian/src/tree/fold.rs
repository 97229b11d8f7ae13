//! Dynamic programming over the tree.

use super::binary_tree::BinaryTree;
use super::cartesian_tree::CartesianTree;
use super::spans::Subtree;
use crate::base::assert_below;

impl BinaryTree {
    /// The position of the parent of the value at `position`, or `None` for the root's. It is
    /// [`parent`](Self::parent) for code that counts from 0, as a [`Subtree`] does.
    ///
    /// # Panics
    /// If there is no such position.
    #[inline]
    #[track_caller]
    pub fn parent_position(&self, position: usize) -> Option<usize> {
        assert_below("position", position, self.len());
        self.parent(position + 1).checked_sub(1)
    }
}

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
        let mut start = 0;
        let mut result = None;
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

    /// Like [`fold`](Self::fold), but it keeps every subtree's result, in the order of the input. So
    /// `combine` only borrows the children's results.
    ///
    /// ```
    /// let tree = cartesian::CartesianTree::min(&[9, 3, 7, 1, 8]);
    /// let heights = tree.fold_all(0, |_, &left, &right| 1 + left.max(right));
    /// assert_eq!(heights, [1, 2, 1, 3, 1]);
    /// ```
    pub fn fold_all<R>(&self, empty: R, mut combine: impl FnMut(Subtree, &R, &R) -> R) -> Vec<R> {
        let mut results: Vec<Option<R>> = (0..self.len()).map(|_| None).collect();
        self.fold(None, |subtree, left, right| {
            let of = |child: Option<usize>| child.and_then(|at| results[at].as_ref());
            let position = subtree.position;
            let result = combine(subtree, of(left).unwrap_or(&empty), of(right).unwrap_or(&empty));
            results[position] = Some(result);
            Some(position)
        });
        results.into_iter().map(|result| result.expect("the fold meets every node")).collect()
    }
}
