//! Lowest common ancestors as range minima, and range minima as lowest common ancestors.

use std::fmt;
use std::ops::RangeBounds;

use crate::binary_tree::slots;
use crate::bounds::{assert_below, resolve};
use crate::order::{Min, Order};
use crate::rmq::RmqIndex;
use crate::tree::CartesianTree;

/// Why the parents given to [`Lca::new`] are not a rooted tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NotATree {
    /// The parent of this vertex is not a vertex.
    NoSuchParent(usize),
    /// This vertex has no parent, and neither has an earlier one.
    SecondRoot(usize),
    /// This vertex is its own ancestor.
    Cycle(usize),
}

impl fmt::Display for NotATree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoSuchParent(vertex) => {
                write!(f, "the parent of vertex {} does not exist", vertex)
            }
            Self::SecondRoot(vertex) => write!(f, "vertex {} is a second root", vertex),
            Self::Cycle(vertex) => write!(f, "vertex {} is its own ancestor", vertex),
        }
    }
}

impl std::error::Error for NotATree {}

/// Finds lowest common ancestors in any rooted tree in O(1), after an O(n) build.
///
/// A *vertex* is a position in the list of parents, so it counts from 0.
///
/// List the vertices in preorder. After `u` and up to `v` come only descendants of their lowest
/// common ancestor, one of its children among them. So of those vertices' parents it is the
/// earliest: a range minimum.
///
/// ```
/// let tree = cartesian::Lca::new([Some(2), Some(2), Some(3), None, Some(3)]).unwrap();
/// assert_eq!((tree.lca(0, 1), tree.lca(1, 4), tree.lca(0, 2)), (2, 3, 2));
/// ```
#[derive(Clone, Debug)]
pub struct Lca {
    /// Each vertex's place in preorder, and the inverse.
    slot_of: Vec<u32>,
    vertex_at: Vec<u32>,
    /// For each slot, that of its vertex's parent.
    parent_slots: Vec<u32>,
    index: RmqIndex,
}

impl Lca {
    /// Takes each vertex's parent, with `None` for the root. Parents may follow their children.
    ///
    /// # Errors
    /// If there is a cycle, a second root or a parent out of range.
    pub fn new(parents: impl IntoIterator<Item = Option<usize>>) -> Result<Self, NotATree> {
        let parents = checked_parents(parents.into_iter().collect())?;
        let len = parents.len();
        let (upwards, sizes) = children_first(&parents)?;

        // The root hangs below an extra vertex `len`. Each vertex hands out its range from the left.
        let (mut slot_of, mut next_slot) = (vec![0; len + 1], sizes);
        let (mut vertex_at, mut parent_slots) = (vec![0; len], vec![0; len]);
        next_slot[len] = 0;
        for &vertex in upwards.iter().rev() {
            let parent = parents[vertex as usize] as usize;
            let slot = next_slot[parent];
            next_slot[parent] += std::mem::replace(&mut next_slot[vertex as usize], slot + 1);
            slot_of[vertex as usize] = slot;
            vertex_at[slot as usize] = vertex;
            parent_slots[slot as usize] = slot_of[parent];
        }
        slot_of.pop();
        Ok(Self { index: RmqIndex::new(&parent_slots, &Min), slot_of, vertex_at, parent_slots })
    }

    /// The lowest vertex that has both `u` and `v` in its subtree.
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex.
    #[inline]
    #[track_caller]
    pub fn lca(&self, u: usize, v: usize) -> usize {
        assert_below("vertex", u.max(v), self.slot_of.len());
        if u == v {
            return u;
        }
        let (a, b) = (self.slot_of[u] as usize, self.slot_of[v] as usize);
        let child = self.index.position(&self.parent_slots, &Min, a.min(b) + 1..a.max(b) + 1);
        self.vertex_at[self.parent_slots[child] as usize] as usize
    }
}

/// The parents as `u32`, with `len` for the root's.
fn checked_parents(parents: Vec<Option<usize>>) -> Result<Vec<u32>, NotATree> {
    let (len, mut has_root) = (slots(parents.len()) - 1, false);
    let narrow = |(vertex, parent)| match parent {
        Some(parent) if parent < len => Ok(parent as u32),
        Some(_) => Err(NotATree::NoSuchParent(vertex)),
        None if std::mem::replace(&mut has_root, true) => Err(NotATree::SecondRoot(vertex)),
        None => Ok(len as u32),
    };
    parents.into_iter().enumerate().map(narrow).collect()
}

/// The vertices with each before its parent, found by plucking leaves, and their subtrees' sizes.
fn children_first(parents: &[u32]) -> Result<(Vec<u32>, Vec<u32>), NotATree> {
    let len = parents.len();
    let (mut unplucked_children, mut sizes) = (vec![0u32; len + 1], vec![1; len + 1]);
    for &parent in parents {
        unplucked_children[parent as usize] += 1;
    }
    let mut upwards = Vec::with_capacity(len);
    for start in (0..len).rev() {
        // Vertices below `start` get their own turn.
        let mut vertex = start;
        while (start..len).contains(&vertex) && unplucked_children[vertex] == 0 {
            let parent = parents[vertex] as usize;
            upwards.push(vertex as u32);
            sizes[parent] += sizes[vertex];
            unplucked_children[parent] -= 1;
            vertex = parent;
        }
    }
    match unplucked_children[..len].iter().position(|&count| count != 0) {
        Some(vertex) => Err(NotATree::Cycle(vertex)),
        None => Ok((upwards, sizes)),
    }
}

/// Range minima by the textbook reduction: the minimum of a range is the lowest common ancestor of
/// its two ends in the Cartesian tree.
///
/// It answers as [`Rmq`](crate::Rmq) does, which is faster and smaller, but it needs the values
/// only while it is built.
///
/// ```
/// let rmq = cartesian::LcaRmq::new(&[5, 2, 8, 2, 9], cartesian::Min);
/// assert_eq!((rmq.position(..), rmq.position(2..5)), (1, 3));
/// ```
#[derive(Clone, Debug)]
pub struct LcaRmq(Lca);

impl LcaRmq {
    /// Prepares for minima of `values` in any [`Order`]. O(n).
    pub fn new<T>(values: &[T], order: impl Order<T>) -> Self {
        let tree = CartesianTree::new(values, order);
        let parents = (1..=tree.len()).map(|node| tree.parent(node).checked_sub(1));
        Self(Lca::new(parents).expect("a Cartesian tree is a tree"))
    }

    /// Where the minimum of `range` is, by the order's tie rule. O(1).
    ///
    /// # Panics
    /// If `range` is empty or does not lie in the values.
    #[track_caller]
    pub fn position(&self, range: impl RangeBounds<usize>) -> usize {
        let range = resolve(range, self.0.slot_of.len(), 1);
        self.0.lca(range.start, range.end - 1)
    }
}
