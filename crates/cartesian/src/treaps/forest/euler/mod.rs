//! The trees of a changing forest, each as its Euler tour.
//!
//! A tour goes round its tree. It has every vertex once, with its value, and every edge twice, as an
//! *arc* in each direction with none. What lies between an edge's two arcs is one side of that edge,
//! so linking and cutting trees is splitting and joining tours.

mod arcs;
mod error;
mod plan;
mod round;

use std::convert::Infallible;
use std::fmt;

use self::arcs::Arcs;
pub use self::error::EulerEdgeError;
use self::plan::Plan;
use super::cutting::Cut;
use super::nodes::Nodes;
use crate::algebra::{Monoid, Update};
use crate::base::assert_below;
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
    nodes: Nodes<T, M, U>,
    /// The node of each vertex.
    vertices: Vec<u32>,
    arcs: Arcs,
    /// The arcs of edges that were cut, for later ones.
    spare: Vec<[u32; 2]>,
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> EulerTreapForest<T, M, U> {
    /// Vertices with these values, and no edges. O(n).
    pub fn new(values: impl IntoIterator<Item = T>) -> Self {
        Self::from_edges(values, None).expect("no edge is refused")
    }

    /// Vertices with these values, and edges that need not connect them all. O(n).
    ///
    /// # Errors
    /// What [`link`](Self::link) would say of the first edge that it refuses.
    pub fn from_edges(
        values: impl IntoIterator<Item = T>,
        edges: impl IntoIterator<Item = (usize, usize)>,
    ) -> Result<Self, EulerEdgeError> {
        let values: Vec<Option<T>> = values.into_iter().map(Some).collect();
        let len = values.len();
        let (mut plan, mut linked) = (Plan::new(len), Vec::with_capacity(len));
        for (u, v) in edges {
            check_ends(u, v, len)?;
            plan.link(u, v)?;
            linked.push((u, v));
        }
        let (mut nodes, mut arcs) = (Nodes::new(), Arcs::with_room_for(len));
        let mut vertices = plan.build(values, &mut nodes);
        for ((u, v), two) in linked.into_iter().zip(vertices.split_off(len).chunks(2)) {
            arcs.insert(u, v, [two[0], two[1]]);
        }
        Ok(Self { nodes, vertices, arcs, spare: Vec::new() })
    }

    /// The number of vertices. O(1).
    pub fn len(&self) -> usize {
        self.vertices.len()
    }

    /// Whether there are no vertices. O(1).
    pub fn is_empty(&self) -> bool {
        self.len() == 0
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
        check_ends(u, v, self.len())?;
        let [(root_u, _), (root_v, _)] = self.nodes.climb_both([self.node(u), self.node(v)]);
        if root_u == root_v {
            return Err(EulerEdgeError::ClosesCycle(u, v));
        }
        // The tour with the worse root, which is most often the shorter, goes into the other.
        let is_u_host = self.nodes.slab[root_u].priority < self.nodes.slab[root_v].priority;
        let (host, guest, guest_root) = if is_u_host { (u, v, root_v) } else { (v, u, root_u) };
        let [out, back] = self.add_arcs(host, guest);
        let [host, guest] = [self.node(host), self.node(guest)];
        let top = self.nodes.highest_outranked(host, [out, back, guest_root]);
        self.nodes.edit_below(top, |nodes| {
            let [head, tail] = nodes.split_beside(host, LEFT).parts;
            let [before_guest, from_guest] = nodes.split_beside(guest, LEFT).parts;
            let way_out = nodes.merge_around([head, from_guest], out);
            let way_back = nodes.merge_around([before_guest, tail], back);
            nodes.merge(way_out, way_back)
        });
        Ok(())
    }

    /// Removes the edge between `u` and `v`.
    ///
    /// # Errors
    /// If there is none.
    pub fn cut(&mut self, u: usize, v: usize) -> Result<(), EulerEdgeError> {
        check_ends(u, v, self.len())?;
        let [out, back] = self.arcs.remove(u, v).ok_or(EulerEdgeError::NoSuchEdge(u, v))?;
        self.nodes.edit_below(self.nodes.common_ancestor(out, back), |nodes| {
            let [head, tail] = nodes.split_around(out).parts;
            let Cut { parts: [before, after], old_root } = nodes.split_around(back);
            // The part between the arcs is one tour already. The other two make the second.
            if old_root == head {
                nodes.merge(before, tail)
            } else {
                nodes.merge(head, after)
            }
        });
        self.spare.push([out, back]);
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
        self.nodes.owe(root, &Debt::new(Some(update), false));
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
        self.nodes.owe(side, &Debt::new(Some(update), false));
        self.close(side, rest);
        Ok(())
    }

    #[track_caller]
    fn node(&self, vertex: usize) -> u32 {
        assert_below("vertex", vertex, self.len());
        self.vertices[vertex]
    }

    #[track_caller]
    fn root(&self, vertex: usize) -> u32 {
        self.nodes.root(self.node(vertex))
    }

    /// The arc from `u` to `v`, and the arc back.
    fn arcs_of(&self, u: usize, v: usize) -> Result<[u32; 2], EulerEdgeError> {
        check_ends(u, v, self.len())?;
        self.arcs.get(u, v).ok_or(EulerEdgeError::NoSuchEdge(u, v))
    }

    fn add_arcs(&mut self, u: usize, v: usize) -> [u32; 2] {
        let nodes = &mut self.nodes;
        let arcs = self.spare.pop().unwrap_or_else(|| [nodes.add(None).slot, nodes.add(None).slot]);
        self.arcs.insert(u, v, arcs);
        arcs
    }

    /// Joins two treaps as a whole tour.
    fn close(&mut self, head: u32, tail: u32) {
        let root = self.nodes.merge(head, tail);
        self.nodes.make_root(root);
    }
}

#[inline]
fn check_ends(u: usize, v: usize, len: usize) -> Result<(), EulerEdgeError> {
    if u.max(v) < len {
        Ok(())
    } else {
        Err(EulerEdgeError::NoSuchVertex(u.max(v)))
    }
}

impl<T: Clone + fmt::Debug, M: Monoid<T>, U: Update<T, M>> fmt::Debug
    for EulerTreapForest<T, M, U>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let values: Vec<T> = (0..self.len()).map(|vertex| self.get(vertex)).collect();
        f.debug_struct("EulerTreapForest")
            .field("values", &values)
            .field("edges", &self.arcs.edges())
            .finish()
    }
}
