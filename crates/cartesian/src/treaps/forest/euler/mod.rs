//! The trees of a changing forest, each as its Euler tour.
//!
//! A tour goes round its tree. It has every vertex once, with its value, and every edge twice, as an
//! *arc* in each direction with none. What lies between an edge's two arcs is one side of that edge,
//! so linking and cutting trees is splitting and joining tours.

mod arcs;
mod error;
mod round;

use std::convert::Infallible;
use std::fmt;

use self::arcs::Arcs;
pub use self::error::EulerEdgeError;
use super::cutting::Cut;
use super::nodes::Nodes;
use crate::algebra::{Monoid, Update};
use crate::base::{assert_below, DisjointSets};
use crate::treaps::debt::Debt;
use crate::treaps::summaries::LEFT;

/// A forest on the vertices `0..len` whose edges come and go, with folds and updates of a whole tree
/// or of one side of an edge. A call takes expected O(log n).
///
/// A tree's vertices have no order. So the fold must commute, and an update must not depend on
/// positions. The `len` that an update is told counts vertices. Calls that take an edge return an
/// error if there is no such vertex, and the others panic.
///
/// ```
/// use cartesian::{AddOrAssign, EulerTreapForest, Sum};
///
/// let mut forest: EulerTreapForest<i64, Sum<i64>, AddOrAssign<i64>> =
///     EulerTreapForest::from_edges([1, 10, 100, 1000], [(0, 1), (1, 2), (1, 3)])?;
/// assert_eq!(forest.fold_side(1, 0)?, Sum(1110));
///
/// forest.cut(1, 2)?;
/// assert!(!forest.are_connected(0, 2));
/// forest.link(2, 0)?;
/// forest.update_side(0, 1, AddOrAssign::Add(5))?;
/// assert_eq!((forest.get(2), forest.fold_tree(3)), (105, Sum(1121)));
/// assert_eq!(forest.link(2, 3).unwrap_err().to_string(), "the edge 2-3 closes a cycle");
/// # Ok::<(), cartesian::EulerEdgeError>(())
/// ```
#[doc(alias = "EulerTourTree")]
pub struct EulerTreapForest<T: Clone, M: Monoid<T> = (), U: Update<T, M> = Infallible> {
    /// Vertex `v` is node `v + 1`, and the arcs come after the vertices.
    nodes: Nodes<T, M, U>,
    len: usize,
    arcs: Arcs,
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> EulerTreapForest<T, M, U> {
    /// Vertices with these values, and no edges. O(n).
    pub fn new(values: impl IntoIterator<Item = T>) -> Self {
        let mut nodes = Nodes::new();
        let len = values.into_iter().map(|value| nodes.add(Some(value))).count();
        Self { nodes, len, arcs: Arcs::with_room_for(len) }
    }

    /// Vertices with these values, and edges that need not connect them all. O(n).
    ///
    /// # Errors
    /// What [`link`](Self::link) would say of the first edge that it refuses.
    pub fn from_edges(
        values: impl IntoIterator<Item = T>,
        edges: impl IntoIterator<Item = (usize, usize)>,
    ) -> Result<Self, EulerEdgeError> {
        let mut forest = Self::new(values);
        let mut trees = DisjointSets::new(forest.len);
        // By node, the next one of its tour. A vertex alone follows itself.
        let mut next: Vec<u32> = (0..=forest.len as u32).collect();
        for (u, v) in edges {
            let [from, to] = forest.ends(u, v)?.map(|end| end as usize);
            trees.join(u, v).ok_or(EulerEdgeError::ClosesCycle(u, v))?;
            // Right after `u`, its tour now goes out along the edge, round that of `v`, and back.
            let [out, back] = forest.add_arcs(u, v);
            next.extend([next[to], next[from]]);
            next[from] = out;
            next[to] = back;
        }
        for vertex in (0..forest.len).filter(|&vertex| trees.leader(vertex) == vertex) {
            let first = vertex as u32 + 1;
            let follow = |&node: &u32| Some(next[node as usize]).filter(|&node| node != first);
            forest.nodes.build(std::iter::successors(Some(first), follow));
        }
        Ok(forest)
    }

    /// The number of vertices. O(1).
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no vertices. O(1).
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Whether `u` and `v` are in one tree.
    #[track_caller]
    pub fn are_connected(&self, u: usize, v: usize) -> bool {
        self.root(u) == self.root(v)
    }

    /// Adds the edge between `u` and `v`.
    ///
    /// # Errors
    /// If they are in one tree. Nothing is changed then.
    pub fn link(&mut self, u: usize, v: usize) -> Result<(), EulerEdgeError> {
        let ends = self.ends(u, v)?;
        if self.are_connected(u, v) {
            return Err(EulerEdgeError::ClosesCycle(u, v));
        }
        let [out, back] = self.add_arcs(u, v);
        let nodes = &mut self.nodes;
        let [[before_u, from_u], [before_v, from_v]] =
            ends.map(|end| nodes.split_beside(end, LEFT).parts);
        let head = nodes.merge_around([before_u, from_v], out);
        let tail = nodes.merge_around([before_v, from_u], back);
        self.close(head, tail);
        Ok(())
    }

    /// Removes the edge between `u` and `v`.
    ///
    /// # Errors
    /// If there is none.
    pub fn cut(&mut self, u: usize, v: usize) -> Result<(), EulerEdgeError> {
        self.ends(u, v)?;
        let [out, back] = self.arcs.remove(u, v).ok_or(EulerEdgeError::NoSuchEdge(u, v))?;
        let [head, tail] = self.nodes.split_around(out).parts;
        let Cut { parts: [before, after], old_root } = self.nodes.split_around(back);
        // The part between the arcs is one tour already. The other two make the second.
        if old_root == head {
            self.close(before, tail);
        } else {
            self.close(head, after);
        }
        self.nodes.free(out);
        self.nodes.free(back);
        Ok(())
    }

    /// The value of `vertex`.
    #[track_caller]
    pub fn get(&self, vertex: usize) -> T {
        self.nodes.value(self.node(vertex))
    }

    /// Replaces the value of `vertex`.
    #[track_caller]
    pub fn set(&mut self, vertex: usize, value: T) {
        let node = self.node(vertex);
        self.nodes.set(node, value);
    }

    /// The summary of the tree that `vertex` is in.
    #[track_caller]
    pub fn fold_tree(&self, vertex: usize) -> M {
        self.nodes.summary(self.root(vertex), false).clone()
    }

    /// Applies `update` to every value of the tree that `vertex` is in.
    #[track_caller]
    pub fn update_tree(&mut self, vertex: usize, update: U) {
        let root = self.root(vertex);
        self.nodes.owe(root, &Debt::new(Some(update), false), 0);
    }

    /// The summary of the side of `vertex` of its edge to `parent`: its subtree, if that is its parent.
    ///
    /// # Errors
    /// If there is no such edge.
    pub fn fold_side(&self, vertex: usize, parent: usize) -> Result<M, EulerEdgeError> {
        let [out, back] = self.arcs_of(vertex, parent)?;
        Ok(self.nodes.fold_round(back, out))
    }

    /// Applies `update` to every value that [`fold_side`](Self::fold_side) folds.
    ///
    /// # Errors
    /// If there is no such edge.
    pub fn update_side(
        &mut self,
        vertex: usize,
        parent: usize,
        update: U,
    ) -> Result<(), EulerEdgeError> {
        let [out, back] = self.arcs_of(vertex, parent)?;
        let [head, tail] = self.nodes.split_beside(back, LEFT).parts;
        self.close(tail, head);
        let [side, rest] = self.nodes.split_beside(out, LEFT).parts;
        self.nodes.owe(side, &Debt::new(Some(update), false), 0);
        self.close(side, rest);
        Ok(())
    }

    #[track_caller]
    fn node(&self, vertex: usize) -> u32 {
        assert_below("vertex", vertex, self.len);
        vertex as u32 + 1
    }

    #[track_caller]
    fn root(&self, vertex: usize) -> u32 {
        self.nodes.root(self.node(vertex))
    }

    fn ends(&self, u: usize, v: usize) -> Result<[u32; 2], EulerEdgeError> {
        if u.max(v) >= self.len {
            return Err(EulerEdgeError::NoSuchVertex(u.max(v)));
        }
        Ok([self.node(u), self.node(v)])
    }

    /// The arc from `u` to `v`, and the arc back.
    fn arcs_of(&self, u: usize, v: usize) -> Result<[u32; 2], EulerEdgeError> {
        self.ends(u, v)?;
        self.arcs.get(u, v).ok_or(EulerEdgeError::NoSuchEdge(u, v))
    }

    fn add_arcs(&mut self, u: usize, v: usize) -> [u32; 2] {
        let arcs = [self.nodes.add(None).slot, self.nodes.add(None).slot];
        self.arcs.insert(u, v, arcs);
        arcs
    }

    /// Joins two treaps as a whole tour.
    fn close(&mut self, head: u32, tail: u32) {
        let root = self.nodes.merge(head, tail);
        self.nodes.make_root(root);
    }
}

impl<T: Clone + fmt::Debug, M: Monoid<T>, U: Update<T, M>> fmt::Debug
    for EulerTreapForest<T, M, U>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let values: Vec<T> = (0..self.len).map(|vertex| self.get(vertex)).collect();
        f.debug_struct("EulerTreapForest")
            .field("values", &values)
            .field("edges", &self.arcs.edges())
            .finish()
    }
}
