//! The tree of (key, priority) pairs.

use std::fmt;

use super::binary_tree::BinaryTree;
use super::cartesian_tree::CartesianTree;
use crate::base::Order;

/// Two pairs given to [`BinaryTree::from_pairs`] have the same key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RepeatedKey {
    /// The node of the earlier pair, so counted from 1.
    pub first: usize,
    /// The node of the later pair.
    pub second: usize,
}

impl fmt::Display for RepeatedKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "pairs {} and {} have the same key", self.first, self.second)
    }
}

impl std::error::Error for RepeatedKey {}

impl BinaryTree {
    /// The search tree by key that is a heap by priority. The pairs come in any order, and node
    /// `v` is `pairs[v - 1]`. Of equal priorities, "leftmost" is the least key. O(n log n).
    ///
    /// # Errors
    /// If two pairs have the same key.
    ///
    /// ```
    /// use cartesian::{BinaryTree, Max};
    ///
    /// let tree = BinaryTree::from_pairs(&[("c", 4), ("a", 3), ("b", 6)], Max).unwrap();
    /// assert_eq!((tree.root(), tree.ls(3), tree.rs(3)), (3, 2, 1));
    /// ```
    pub fn from_pairs<K: Ord, P: Clone>(
        pairs: &[(K, P)],
        order: impl Order<P>,
    ) -> Result<Self, RepeatedKey> {
        let key = |position: usize| &pairs[position].0;
        let mut sorted: Vec<usize> = (0..pairs.len()).collect();
        sorted.sort_by_key(|&position| key(position));
        if let Some(twins) = sorted.windows(2).find(|two| key(two[0]) == key(two[1])) {
            return Err(RepeatedKey { first: twins[0] + 1, second: twins[1] + 1 });
        }
        let priorities: Vec<P> = sorted.iter().map(|&position| pairs[position].1.clone()).collect();
        let by_key = CartesianTree::new(&priorities, order);

        let renumber = |node: usize| if node == 0 { 0 } else { sorted[node - 1] as u32 + 1 };
        let mut tree = Self::unlinked(pairs.len());
        tree.root = renumber(by_key.root());
        for (node, position) in (1..).zip(&sorted) {
            tree.ls[position + 1] = renumber(by_key.ls(node));
            tree.rs[position + 1] = renumber(by_key.rs(node));
            tree.parent[position + 1] = renumber(by_key.parent(node));
        }
        Ok(tree)
    }
}
