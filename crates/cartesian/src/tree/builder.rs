//! Building the tree one value at a time.

use super::binary_tree::slots;
use super::cartesian_tree::CartesianTree;
use crate::base::{displaces, Order};

/// Grows a tree value by value. After each push the tree and its right spine can be read.
///
/// ```
/// use cartesian::{Builder, Min};
///
/// let mut builder = Builder::new(Min);
/// for value in [1, 5, 7] {
///     builder.push(value);
/// }
/// assert_eq!(builder.spine(), [1, 2, 3]);
/// assert_eq!(builder.push(4), [2, 3]);
/// assert_eq!(builder.spine(), [1, 4]);
/// assert_eq!(builder.tree().ls(4), 2);
/// ```
#[derive(Clone, Debug)]
pub struct Builder<T, O> {
    order: O,
    tree: CartesianTree,
    spine: Vec<usize>,
    spine_values: Vec<T>,
    popped: Vec<usize>,
}

impl<T, O: Order<T>> Builder<T, O> {
    /// A builder with an empty tree.
    pub fn new(order: O) -> Self {
        let tree = CartesianTree::default();
        Self { order, tree, spine: Vec::new(), spine_values: Vec::new(), popped: Vec::new() }
    }

    /// Appends `value` as node `len + 1`, in amortised O(1).
    ///
    /// Returns the nodes that left the right spine, from the top down. They are now the right
    /// spine of the new node's left subtree.
    pub fn push(&mut self, value: T) -> &[usize] {
        let stays = |earlier: &T| !displaces(&self.order, &value, earlier);
        let kept = self.spine_values.iter().rposition(stays).map_or(0, |last| last + 1);
        self.popped.clear();
        self.popped.extend(self.spine.drain(kept..));
        self.spine_values.truncate(kept);

        let tree = self.tree.links_mut();
        let node = tree.len() + 1;
        for links in [&mut tree.ls, &mut tree.rs, &mut tree.parent] {
            links.resize(slots(node), 0);
        }
        tree.hang(self.popped.first().copied().unwrap_or(0), node);
        tree.hang(node, self.spine.last().copied().unwrap_or(0));
        self.spine.push(node);
        self.spine_values.push(value);
        &self.popped
    }

    /// The tree of the values pushed so far.
    pub fn tree(&self) -> &CartesianTree {
        &self.tree
    }

    /// The right spine: the nodes from the root down to the newest one.
    pub fn spine(&self) -> &[usize] {
        &self.spine
    }
}
