//! The tree in which equal minima of a range are one node.

use std::iter::{once, successors};
use std::ops::Range;

use crate::order::{Borrowed, Order};
use crate::tree::CartesianTree;

/// A Cartesian tree whose nodes hold all the minima of their span, and have a child for each gap
/// around those. It is unique, whatever the ties.
///
/// A merged node has the number of its leftmost value, so not every number in `1..=len` names
/// one. Given the number of another of its values, a method answers for the merged node. Node 0
/// is the sentinel, with no members and an empty span. Methods panic on a node above `len`.
///
/// ```
/// use cartesian::{MergedTree, Min};
///
/// let tree = MergedTree::new(&[3, 1, 4, 1, 1, 5], Min);
/// assert_eq!(tree.root(), 2);
/// assert!(tree.members(2).eq([2, 4, 5]));
/// assert!(tree.children(2).eq([1, 3, 6]));
/// assert_eq!((tree.parent(6), tree.span(2)), (2, 0..6));
/// ```
#[derive(Clone, Debug)]
pub struct MergedTree {
    /// Under the leftmost rule, a merged node's members are a chain of right children.
    binary: CartesianTree,
    first_member: Vec<u32>,
    spans: Vec<Range<u32>>,
}

impl MergedTree {
    /// The merged tree of `values`. The order's tie rule plays no part. O(n).
    pub fn new<T>(values: &[T], order: impl Order<T>) -> Self {
        let binary = CartesianTree::new(values, Borrowed::<_, false>(&order));
        let mut first_member = vec![0; values.len() + 1];
        for (node, value) in (1..).zip(values) {
            // Only a right child can equal its parent, which then has its entry already.
            let parent = binary.parent(node);
            let is_tied = order.compare(value, &values[parent.max(1) - 1]).is_eq() & (parent != 0);
            first_member[node] = node as u32;
            first_member[node] = first_member[if is_tied { parent } else { node }];
        }
        let spans = once(0..0)
            .chain(binary.spans().map(|span| span.start as u32..span.end as u32))
            .collect();
        Self { binary, first_member, spans }
    }

    /// The merged node that holds `values[node - 1]`.
    #[inline]
    pub fn merged(&self, node: usize) -> usize {
        self.first_member[node] as usize
    }

    /// The root, or 0 if there are no values.
    pub fn root(&self) -> usize {
        self.binary.root()
    }

    /// All merged nodes, in rising order of their numbers.
    pub fn nodes(&self) -> impl Iterator<Item = usize> + '_ {
        (1..=self.binary.len()).filter(move |&node| self.merged(node) == node)
    }

    /// The parent of `node`, or 0 for the root. O(1).
    #[inline]
    pub fn parent(&self, node: usize) -> usize {
        self.merged(self.binary.parent(self.merged(node)))
    }

    /// The positions that the subtree of `node` covers. O(1).
    #[inline]
    pub fn span(&self, node: usize) -> Range<usize> {
        let span = &self.spans[self.merged(node)];
        span.start as usize..span.end as usize
    }

    /// The nodes of the equal values that `node` holds, from left to right.
    pub fn members(&self, node: usize) -> impl Iterator<Item = usize> + '_ {
        let first = self.merged(node);
        successors(Some(first), move |&member| Some(self.binary.rs(member)))
            .take_while(move |&member| member != 0 && self.merged(member) == first)
    }

    /// The children of `node`, from left to right.
    pub fn children(&self, node: usize) -> impl Iterator<Item = usize> + '_ {
        let around = move |member| [self.binary.ls(member), self.binary.rs(member)];
        // A right child is the next member, unless it is the last member's.
        let is_child = move |&child: &usize| child != 0 && self.merged(child) == child;
        self.members(node).flat_map(around).filter(is_child)
    }
}
