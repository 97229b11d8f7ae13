//! Lowest common ancestors as range minima.

use std::borrow::Borrow;
use std::iter::once;

use super::rooting::{NotATree, Rooted, NO_PARENT};
use crate::base::{assert_below, Min};
use crate::queries::rmq::ValueIndex;
use crate::tree::{slots, BinaryTree};

/// Finds lowest common ancestors in any rooted tree in O(1), after an O(n) build.
/// [`TreePaths`](crate::TreePaths) adds depths, distances and jumps.
///
/// A *vertex* is a position in a list, so it counts from 0. Built from *nodes*, which count from 1,
/// it takes and gives nodes.
///
/// List the vertices in preorder. After `u` and up to `v` come only descendants of their lowest
/// common ancestor, one of its children among them. So of those vertices' parents it is the
/// earliest: a range minimum.
///
/// ```
/// use cartesian::{CartesianTree, Lca};
///
/// let tree = Lca::new([Some(2), Some(2), Some(3), None, Some(3)]).unwrap();
/// assert_eq!((tree.lca(0, 1), tree.lca(1, 4), tree.lca(0, 2)), (2, 3, 2));
///
/// let same = Lca::from_edges(5, [(0, 2), (2, 1), (3, 4), (2, 3)], 3).unwrap();
/// assert_eq!(same.lca(1, 4), 3);
///
/// let by_node = Lca::from_tree(&CartesianTree::min(&[9, 3, 7, 1, 8]));
/// assert_eq!(by_node.lca(1, 3), 2);
/// ```
#[derive(Clone, Debug)]
pub struct Lca {
    /// Each vertex's place in preorder.
    pub(super) slot_of: Vec<u32>,
    /// For each slot, the rank of its vertex's parent. Ranks rise from the root down.
    parent_ranks: Vec<u32>,
    /// The vertex of each rank. Empty if every parent precedes its children, so that a vertex can
    /// be its own rank.
    ranked: Vec<u32>,
    index: ValueIndex<u32>,
    /// Whether vertex 0 is the sentinel, with the real roots as its children.
    pub(super) has_sentinel: bool,
}

impl Lca {
    /// Takes each vertex's parent, with `None` for the root. Parents may follow their children.
    /// Links of this crate's trees count from 1, and go to [`from_tree`](Self::from_tree) or
    /// [`from_nodes`](Self::from_nodes).
    ///
    /// # Errors
    /// If there is a cycle, a second root or a parent out of range.
    pub fn new(parents: impl IntoIterator<Item = Option<usize>>) -> Result<Self, NotATree> {
        Rooted::from_parents(parents.into_iter()).map(Self::from_rooted)
    }

    /// Takes the edges of a tree on the vertices `0..len`, in any order and direction.
    ///
    /// # Errors
    /// If a vertex is out of range, an edge closes a cycle, or a vertex is not connected to `root`.
    pub fn from_edges(
        len: usize,
        edges: impl IntoIterator<Item = impl Borrow<(usize, usize)>>,
        root: usize,
    ) -> Result<Self, NotATree> {
        let edges = edges.into_iter().map(|edge| *edge.borrow());
        Rooted::from_edges(len, edges, root).map(Self::from_rooted)
    }

    /// Takes a [`CartesianTree`](crate::CartesianTree) or another [`BinaryTree`], and keeps the
    /// numbers of its nodes.
    pub fn from_tree(tree: &BinaryTree) -> Self {
        Self::from_nodes(1..=tree.len(), |node| tree.parent(node)).expect("it is a tree")
    }

    /// Takes any tree or forest whose nodes count from 1, such as a
    /// [`MergedTree`](crate::MergedTree) or a [`SuffixTree`](crate::SuffixTree), and keeps their
    /// numbers. A root's `parent` is 0, and so is the answer for nodes of different trees.
    ///
    /// Time and memory go by the greatest number. One that is left out stands for a tree of its own.
    ///
    /// # Errors
    /// If there is a cycle, or a parent that is not among `nodes`.
    pub fn from_nodes(
        nodes: impl IntoIterator<Item = usize>,
        mut parent: impl FnMut(usize) -> usize,
    ) -> Result<Self, NotATree> {
        let mut parents = vec![0];
        let mut is_node = vec![true];
        for node in nodes.into_iter().filter(|&node| node != 0) {
            if node >= parents.len() {
                parents.resize(slots(node), 0);
                is_node.resize(slots(node), false);
            }
            parents[node] = parent(node);
            is_node[node] = true;
        }
        if let Some(node) = parents.iter().position(|&parent| is_node.get(parent) != Some(&true)) {
            return Err(NotATree::NoSuchParent(node));
        }
        let lca = Self::new(once(None).chain(parents.into_iter().skip(1).map(Some)))?;
        Ok(Self { has_sentinel: true, ..lca })
    }

    fn from_rooted(Rooted { parents, upwards }: Rooted) -> Self {
        let (slot_of, parent_ranks, ranked);
        if let Some(upwards) = upwards {
            slot_of = preorder_slots(&parents, upwards.iter().copied());
            let rank = |parent: u32| if parent == NO_PARENT { 0 } else { slot_of[parent as usize] };
            parent_ranks = by_slot(&slot_of, parents.into_iter().map(rank));
            ranked = by_slot(&slot_of, 0..);
        } else {
            slot_of = preorder_slots(&parents, (1..parents.len() as u32).rev());
            parent_ranks = by_slot(&slot_of, parents.into_iter());
            ranked = Vec::new();
        }
        let index = ValueIndex::new(&parent_ranks, &Min);
        Self { slot_of, parent_ranks, ranked, index, has_sentinel: false }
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
        self.vertex_of(self.index.value(&self.parent_ranks, &Min, a.min(b) + 1..a.max(b) + 1))
    }

    /// The parent of the vertex at `slot`, which is not the root's.
    #[inline]
    pub(super) fn parent_at(&self, slot: usize) -> usize {
        self.vertex_of(self.parent_ranks[slot])
    }

    #[inline]
    fn vertex_of(&self, rank: u32) -> usize {
        self.ranked.get(rank as usize).map_or(rank, |&vertex| vertex) as usize
    }
}

/// Each vertex's place in a preorder. `upwards` is all vertices but the root, each before its parent.
fn preorder_slots(
    parents: &[u32],
    upwards: impl DoubleEndedIterator<Item = u32> + Clone,
) -> Vec<u32> {
    let with_parents = upwards.map(|vertex| (vertex as usize, parents[vertex as usize] as usize));
    // An entry first counts a vertex's descendants, then says how far it comes after its parent.
    let mut slots = vec![0; parents.len()];
    for (vertex, parent) in with_parents.clone() {
        let offset = slots[parent] + 1;
        slots[parent] = offset + slots[vertex];
        slots[vertex] = offset;
    }
    if let Some((_, root)) = with_parents.clone().next_back() {
        slots[root] = 0;
    }
    for (vertex, parent) in with_parents.rev() {
        slots[vertex] += slots[parent];
    }
    slots
}

/// An item for each vertex, moved to its slot.
pub(super) fn by_slot(slot_of: &[u32], items: impl Iterator<Item = u32>) -> Vec<u32> {
    let mut moved = vec![0; slot_of.len()];
    for (&slot, item) in slot_of.iter().zip(items) {
        moved[slot as usize] = item;
    }
    moved
}
