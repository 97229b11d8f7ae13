//! The Cartesian tree of a weighted graph.

use std::ops::Range;

use super::rmq::ValueIndex;
use crate::base::{assert_below, DisjointSets, Leaps, Max, Min, Order};
use crate::tree::{fill, next_level, present, slots, top_down};

/// The Cartesian tree of a graph, also called Kruskal's reconstruction tree.
///
/// The edges are added one by one, those that the [`Order`] puts nearest the root last. Each that
/// joins two components becomes a node, with their trees as its children. So a graph has one tree
/// for each component, and loops and other spare edges have no node.
///
/// | Order | At the root | The nodes' edges | [`bottleneck`](Self::bottleneck) |
/// |---|---|---|---|
/// | [`Max`] | the heaviest | a minimum spanning forest | the heaviest edge of a path, as light as can be |
/// | [`Min`] | the lightest | a maximum spanning forest | the lightest edge of a path, as heavy as can be |
///
/// Vertices and edges are positions, so they count from 0. Vertex `v` is the leaf `v + 1`. The inner
/// nodes follow the leaves in the order of joining, so a parent's number is greater than its
/// children's. Node 0 is the sentinel, without links or vertices. Methods panic on a vertex or a
/// node that does not exist.
///
/// ```
/// let edges = [(0, 1, 7), (1, 2, 3), (0, 2, 5)];
/// let tree = cartesian::KruskalTree::max(4, &edges);
/// assert_eq!((tree.bottleneck(0, 1), tree.bottleneck(0, 3)), (Some(2), None));
///
/// let light = tree.component(1, |edge| edges[edge].2 <= 4);
/// assert!(tree.vertices(light).eq([1, 2]));
/// assert_eq!((tree.ls(light), tree.rs(light), tree.edge(light)), (2, 3, Some(1)));
/// ```
#[derive(Clone, Debug)]
pub struct KruskalTree {
    nodes: Vec<Node>,
    /// The vertices from left to right, one tree after another.
    row: Vec<u32>,
    /// The inner node after each vertex of the row, or `APART`. The tree is the max-tree of these.
    gaps: Vec<u32>,
    index: ValueIndex<u32>,
}

/// The gap after a tree's last vertex, which is greater than any node.
const APART: u32 = u32::MAX;

#[derive(Clone, Debug, Default)]
struct Node {
    ls: u32,
    rs: u32,
    parent: u32,
    /// An ancestor, or 0: see [`Leaps`].
    leap: u32,
    edge: u32,
    /// Where its vertices start in the row, and their number.
    start: u32,
    size: u32,
}

impl KruskalTree {
    /// The tree with the lightest edge of a maximum spanning tree at its root: for widest paths.
    pub fn min<W: Ord>(vertices: usize, edges: &[(usize, usize, W)]) -> Self {
        Self::new(vertices, edges, Min)
    }

    /// The tree with the heaviest edge of a minimum spanning tree at its root: for minimax paths.
    pub fn max<W: Ord>(vertices: usize, edges: &[(usize, usize, W)]) -> Self {
        Self::new(vertices, edges, Max)
    }

    /// The tree of the edges `(u, v, weight)` on `0..vertices`, in any [`Order`] of the weights. Of
    /// equal edges the first in the list is added last, unless the order is
    /// [`Rightmost`](crate::Rightmost). O(n + m log m).
    ///
    /// # Panics
    /// If an end of an edge is not a vertex.
    #[track_caller]
    pub fn new<W, O: Order<W>>(vertices: usize, edges: &[(usize, usize, W)], order: O) -> Self {
        let mut from_root: Vec<usize> = (0..slots(edges.len()) - 1).collect();
        if O::RIGHTMOST {
            from_root.reverse();
        }
        from_root.sort_by(|&a, &b| order.compare(&edges[a].2, &edges[b].2));

        let mut nodes = Vec::with_capacity(slots(vertices.saturating_mul(2)));
        nodes.push(Node::default());
        nodes.resize(vertices + 1, Node { size: 1, ..Node::default() });
        let mut sets = DisjointSets::new(vertices);
        // The root of each leader's tree.
        let mut roots: Vec<u32> = (1..=vertices as u32).collect();
        for &edge in from_root.iter().rev() {
            let (u, v, _) = edges[edge];
            assert_below("vertex", u.max(v), vertices);
            let (u, v) = (sets.leader(u), sets.leader(v));
            if let Some(leader) = sets.join(u, v) {
                let (ls, rs) = (roots[u], roots[v]);
                roots[leader] = nodes.len() as u32;
                nodes[ls as usize].parent = roots[leader];
                nodes[rs as usize].parent = roots[leader];
                let size = nodes[ls as usize].size + nodes[rs as usize].size;
                nodes.push(Node { ls, rs, edge: edge as u32, size, ..Node::default() });
            }
        }
        add_leaps(&mut nodes);
        Self::lay_out(vertices, nodes)
    }

    /// Puts the vertices in a row, from the roots down.
    fn lay_out(vertices: usize, mut nodes: Vec<Node>) -> Self {
        let mut row = vec![0; vertices];
        let mut gaps = vec![APART; vertices];
        let mut taken = 0;
        for node in (1..nodes.len()).rev() {
            if nodes[node].parent == 0 {
                nodes[node].start = taken;
                taken += nodes[node].size;
            }
            let Node { ls, rs, start, .. } = nodes[node];
            if node <= vertices {
                row[start as usize] = node as u32 - 1;
            } else {
                let middle = start + nodes[ls as usize].size;
                nodes[ls as usize].start = start;
                nodes[rs as usize].start = middle;
                gaps[middle as usize - 1] = node as u32;
            }
        }
        Self { index: ValueIndex::new(&gaps, &Max), nodes, row, gaps }
    }

    /// All nodes, each after its children: the leaves, then the inner nodes.
    pub fn nodes(&self) -> Range<usize> {
        1..self.nodes.len()
    }

    /// The root of each component's tree, in rising order.
    pub fn roots(&self) -> impl Iterator<Item = usize> + '_ {
        self.nodes().filter(move |&node| self.parent(node) == 0)
    }

    /// The child of `node` that has its edge's first end, or 0 for a leaf.
    #[inline]
    #[track_caller]
    pub fn ls(&self, node: usize) -> usize {
        self.node(node).ls as usize
    }

    /// The child of `node` that has its edge's second end, or 0 for a leaf.
    #[inline]
    #[track_caller]
    pub fn rs(&self, node: usize) -> usize {
        self.node(node).rs as usize
    }

    /// The two children of an inner node, or none for a leaf.
    #[inline]
    #[track_caller]
    pub fn children(&self, node: usize) -> impl Iterator<Item = usize> {
        present(self.ls(node), self.rs(node))
    }

    /// The parent of `node`, or 0 for a root.
    #[inline]
    #[track_caller]
    pub fn parent(&self, node: usize) -> usize {
        self.node(node).parent as usize
    }

    /// The position of the edge behind `node`, or `None` unless it is an inner node.
    #[inline]
    #[track_caller]
    pub fn edge(&self, node: usize) -> Option<usize> {
        Some(self.node(node).edge as usize).filter(|_| node > self.row.len())
    }

    /// Where the vertices below `node` lie in the row of all leaves. So a question about a component
    /// is one about a range. Vertex `v` lies at `span(v + 1).start`. O(1).
    #[inline]
    #[track_caller]
    pub fn span(&self, node: usize) -> Range<usize> {
        let Node { start, size, .. } = *self.node(node);
        start as usize..(start + size) as usize
    }

    /// The vertices below `node`, from left to right.
    #[track_caller]
    pub fn vertices(&self, node: usize) -> impl ExactSizeIterator<Item = usize> + '_ {
        self.row[self.span(node)].iter().map(|&vertex| vertex as usize)
    }

    /// The lowest node above the vertices `u` and `v`, or 0 if they are not connected. O(1).
    #[inline]
    #[track_caller]
    pub fn junction(&self, u: usize, v: usize) -> usize {
        assert_below("vertex", u.max(v), self.row.len());
        if u == v {
            return u + 1;
        }
        let (a, b) = (self.span(u + 1).start, self.span(v + 1).start);
        match self.index.value(&self.gaps, &Max, a.min(b)..a.max(b)) {
            APART => 0,
            node => node as usize,
        }
    }

    /// The position of the edge that first connects the vertices `u` and `v`, or `None` if they are
    /// the same or never connected. O(1).
    #[inline]
    #[track_caller]
    pub fn bottleneck(&self, u: usize, v: usize) -> Option<usize> {
        self.edge(self.junction(u, v))
    }

    /// The node of all that `vertex` reaches over open edges. `is_open` gets an edge's position, and
    /// must hold for the edges that were added before some moment: a bound on the weight. O(log n).
    #[track_caller]
    pub fn component(&self, vertex: usize, mut is_open: impl FnMut(usize) -> bool) -> usize {
        assert_below("vertex", vertex, self.row.len());
        let mut node = vertex + 1;
        loop {
            let Node { leap, parent, .. } = self.nodes[node];
            let mut is_joined =
                |above: u32| above != 0 && is_open(self.nodes[above as usize].edge as usize);
            node = if is_joined(leap) {
                leap as usize
            } else if is_joined(parent) {
                parent as usize
            } else {
                return node;
            };
        }
    }

    #[inline]
    #[track_caller]
    fn node(&self, node: usize) -> &Node {
        assert_below("node", node, self.nodes.len());
        &self.nodes[node]
    }
}

/// Apart from the build, so that its tables are freed before the layout needs memory.
fn add_leaps(nodes: &mut [Node]) {
    let mut leaps = Leaps::new(nodes.len());
    for (node, Node { parent, leap, .. }) in nodes.iter_mut().enumerate().skip(1).rev() {
        *leap = leaps.add(node, *parent as usize) as u32;
    }
}

/// Passes over the whole tree.
impl KruskalTree {
    /// The nodes, each before its children. O(n).
    pub fn preorder(&self) -> impl DoubleEndedIterator<Item = usize> {
        top_down(self.roots(), |node| self.children(node), false).into_iter()
    }

    /// The nodes, each after its children. O(n).
    pub fn postorder(&self) -> impl DoubleEndedIterator<Item = usize> {
        top_down(self.roots(), |node| self.children(node), true).into_iter().rev()
    }

    /// Each node's number of edges from its root, in the order of [`nodes`](Self::nodes). O(n).
    pub fn depths(&self) -> impl Iterator<Item = usize> + '_ {
        let levels = self.fold_down(0, next_level);
        self.nodes().map(move |node| levels[node] as usize - 1)
    }

    /// A table by node, filled as by [`BinaryTree::fold_up`](crate::BinaryTree::fold_up).
    pub fn fold_up<R: Clone>(&self, empty: R, step: impl FnMut(usize, &[R]) -> R) -> Vec<R> {
        fill(self.nodes().end, empty, self.nodes(), step)
    }

    /// A table by node, filled as by [`BinaryTree::fold_down`](crate::BinaryTree::fold_down).
    pub fn fold_down<R: Clone>(&self, top: R, mut step: impl FnMut(usize, &R) -> R) -> Vec<R> {
        let step = |node, table: &[R]| step(node, &table[self.parent(node)]);
        fill(self.nodes().end, top, self.nodes().rev(), step)
    }
}
