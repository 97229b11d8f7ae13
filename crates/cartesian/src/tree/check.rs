//! Checking link arrays against the definition.

use std::fmt;

use super::binary_tree::BinaryTree;
use crate::base::Order;

/// Whether the values have other Cartesian trees than the checked one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Uniqueness {
    /// Every range has a single minimum, so there is no other tree.
    Unique,
    /// Some range has its minimum twice, so another tie rule gives another tree.
    Tied,
}

/// Why link arrays are not a Cartesian tree of the values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Defect {
    /// An array does not have one entry for the sentinel and one for each value.
    Length,
    /// A link of this node is out of range or not returned, or it is a second root. Node 0 means
    /// that the sentinel has a link.
    Link(usize),
    /// In-order from the root does not reach this node in its turn.
    Inorder(usize),
    /// This node's value belongs above its parent's.
    HeapOrder(usize),
}

impl fmt::Display for Defect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Length => write!(f, "each link array must be one longer than the values"),
            Self::Link(node) => write!(f, "the links of node {} are inconsistent", node),
            Self::Inorder(node) => write!(f, "in-order does not reach node {} in its turn", node),
            Self::HeapOrder(node) => write!(f, "node {} belongs above its parent", node),
        }
    }
}

impl std::error::Error for Defect {}

/// Checks that `ls`, `rs` and `parent`, from any source, are a Cartesian tree of `values` under
/// some tie rule, and tells whether it is the only one. O(n).
///
/// # Errors
/// The first [`Defect`] found.
///
/// ```
/// use cartesian::{check, Defect, Min, Uniqueness};
///
/// let (ls, rs, parent) = ([0, 0, 1, 0], [0, 0, 3, 0], [0, 2, 0, 2]);
/// assert_eq!(check(&[5, 2, 5], Min, &ls, &rs, &parent), Ok(Uniqueness::Unique));
/// assert_eq!(check(&[5, 5, 5], Min, &ls, &rs, &parent), Ok(Uniqueness::Tied));
/// assert_eq!(check(&[5, 2, 1], Min, &ls, &rs, &parent), Err(Defect::HeapOrder(3)));
/// ```
pub fn check<T>(
    values: &[T],
    order: impl Order<T>,
    ls: &[u32],
    rs: &[u32],
    parent: &[u32],
) -> Result<Uniqueness, Defect> {
    let len = values.len();
    if [ls, rs, parent].iter().any(|links| links.len() != len + 1) {
        return Err(Defect::Length);
    }
    let root = (1..=len).find(|&node| parent[node] == 0).unwrap_or(0);
    let tree =
        BinaryTree { ls: ls.to_vec(), rs: rs.to_vec(), parent: parent.to_vec(), root: root as u32 };
    if let Some(node) = (0..=len).find(|&node| !has_sound_links(&tree, node)) {
        return Err(Defect::Link(node));
    }
    let mut inorder = tree.inorder();
    if let Some(node) = (1..=len).find(|&node| inorder.next() != Some(node)) {
        return Err(Defect::Inorder(node));
    }
    let mut uniqueness = Uniqueness::Unique;
    for node in (1..=len).filter(|&node| node != root) {
        let ordering = order.compare(&values[node - 1], &values[tree.parent(node) - 1]);
        if ordering.is_lt() {
            return Err(Defect::HeapOrder(node));
        }
        if ordering.is_eq() {
            uniqueness = Uniqueness::Tied;
        }
    }
    Ok(uniqueness)
}

fn has_sound_links(tree: &BinaryTree, node: usize) -> bool {
    let (left, right, parent) = (tree.ls(node), tree.rs(node), tree.parent(node));
    let highest = left.max(right).max(parent);
    if node == 0 || highest > tree.len() {
        return highest == 0;
    }
    let points_back = |child: usize| child == 0 || tree.parent(child) == node;
    let is_held = node == tree.root() || (tree.ls(parent) == node) != (tree.rs(parent) == node);
    points_back(left) && points_back(right) && is_held
}
