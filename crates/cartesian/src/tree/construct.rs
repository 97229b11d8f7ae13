//! Four ways to build the tree, written to be read. All give the tree of
//! [`CartesianTree::new`], which is the one to call in a solver.
//!
//! ```
//! use cartesian::{construct, CartesianTree, Min};
//!
//! let values = [9, 3, 7, 1, 8, 12, 10, 20, 15, 18, 5];
//! let tree = CartesianTree::min(&values);
//! assert_eq!(construct::by_definition(&values, Min), tree);
//! assert_eq!(construct::by_stack(&values, Min), tree);
//! assert_eq!(construct::by_climbing(&values, Min), tree);
//! assert_eq!(construct::by_nearest_smaller(&values, Min), tree);
//! ```

use super::binary_tree::BinaryTree;
use super::cartesian_tree::CartesianTree;
use super::nearest::{nearest, Side};
use crate::base::{displaces, Order};

/// Finds the minimum of a range, makes it the root, and does the same on both sides of it.
///
/// O(n × height), which is O(n²) on sorted input.
pub fn by_definition<T>(values: &[T], order: impl Order<T>) -> CartesianTree {
    let goes_above =
        |later: usize, earlier: usize| displaces(&order, &values[later - 1], &values[earlier - 1]);
    let mut tree = BinaryTree::unlinked(values.len());
    let mut pending = vec![(1..values.len() + 1, 0)];
    while let Some((nodes, parent)) = pending.pop() {
        let least =
            nodes.clone().reduce(|best, node| if goes_above(node, best) { node } else { best });
        if let Some(root) = least {
            tree.hang(root, parent);
            pending.push((nodes.start..root, root));
            pending.push((root + 1..nodes.end, root));
        }
    }
    CartesianTree::from_links(tree)
}

/// Adds the values from left to right, with the right spine on a stack.
///
/// The newest node comes last in in-order, so it ends the right spine. It pops the greater nodes
/// and takes them as its left subtree. O(n), because a node is popped at most once.
pub fn by_stack<T>(values: &[T], order: impl Order<T>) -> CartesianTree {
    let mut tree = BinaryTree::unlinked(values.len());
    let mut spine: Vec<usize> = Vec::new();
    for (node, value) in (1..).zip(values) {
        let mut last_popped = 0;
        while let Some(&top) = spine.last() {
            if !displaces(&order, value, &values[top - 1]) {
                break;
            }
            last_popped = top;
            spine.pop();
        }
        tree.hang(last_popped, node);
        tree.hang(node, spine.last().copied().unwrap_or(0));
        spine.push(node);
    }
    CartesianTree::from_links(tree)
}

/// Like [`by_stack`] without the stack: the right spine is the path from the previous node to the
/// root, so parent links already hold it. O(n).
pub fn by_climbing<T>(values: &[T], order: impl Order<T>) -> CartesianTree {
    let mut tree = BinaryTree::unlinked(values.len());
    for (node, value) in (1..).zip(values) {
        let (mut above, mut below) = (node - 1, 0);
        while above != 0 && displaces(&order, value, &values[above - 1]) {
            below = above;
            above = tree.parent(above);
        }
        tree.hang(below, node);
        tree.hang(node, above);
    }
    CartesianTree::from_links(tree)
}

/// Finds each parent directly: it is the larger of the nearest value `<=` on the left and the
/// nearest value `<` on the right, the right one on a tie. [`Rightmost`](crate::Rightmost) mirrors
/// the rule. O(n).
pub fn by_nearest_smaller<T>(values: &[T], order: impl Order<T>) -> CartesianTree {
    let goes_above =
        |later: usize, earlier: usize| displaces(&order, &values[later - 1], &values[earlier - 1]);
    let on_left = nearest(values.len(), Side::Left, |other, node| !goes_above(node, other));
    let on_right = nearest(values.len(), Side::Right, goes_above);
    let mut tree = BinaryTree::unlinked(values.len());
    for (node, (left, right)) in (1..).zip(on_left.into_iter().zip(on_right)) {
        let left_is_lower = right == 0 || (left != 0 && goes_above(right, left));
        tree.hang(node, if left_is_lower { left } else { right });
    }
    CartesianTree::from_links(tree)
}
