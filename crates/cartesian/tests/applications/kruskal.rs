//! The tree of a graph against adding its edges one by one, and against the tree of a sequence.

use std::cmp::Reverse;

use cartesian::{By, CartesianTree, KruskalTree, Lca, Max, Min, Order, Rightmost, Rmq, TreePaths};
use fastrand::Rng;

use crate::{any_range, panic_message};

type Edge = (usize, usize, u8);

/// `moment` sorts the edges' positions into the order in which they are added.
fn assert_graph<K: Ord>(
    tree: &KruskalTree,
    len: usize,
    edges: &[Edge],
    moment: impl Fn(usize) -> K,
) {
    let mut added: Vec<usize> = (0..edges.len()).collect();
    added.sort_by_key(|&edge| moment(edge));
    // The node of each vertex's component so far.
    let mut tops: Vec<usize> = (1..=len).collect();
    let members = |tops: &[usize], top| (0..len).filter(|&v| tops[v] == top).collect::<Vec<_>>();
    let mut node = len;
    for edge in added {
        let (u, v, _) = edges[edge];
        let (left, right) = (tops[u], tops[v]);
        if left != right {
            node += 1;
            assert_eq!((tree.ls(node), tree.rs(node), tree.edge(node)), (left, right, Some(edge)));
            assert_eq!((tree.parent(left), tree.parent(right)), (node, node));
            assert!(tree.vertices(node).eq(tree.vertices(left).chain(tree.vertices(right))));
            assert!(tree.span(node).eq(tree.span(left).chain(tree.span(right))));
            let (lefts, rights) = (members(&tops, left), members(&tops, right));
            for (&a, &b) in lefts.iter().flat_map(|a| rights.iter().map(move |b| (a, b))) {
                assert_eq!((tree.junction(a, b), tree.bottleneck(b, a)), (node, Some(edge)));
            }
            lefts.into_iter().chain(rights).for_each(|vertex| tops[vertex] = node);
        }
        for (vertex, &top) in tops.iter().enumerate() {
            assert_eq!(tree.component(vertex, |other| moment(other) <= moment(edge)), top);
        }
    }
    assert_eq!(tree.nodes(), 1..node + 1);
    assert!(tree.roots().eq(tree.nodes().filter(|node| tops.contains(node))));
    for u in 0..len {
        let leaf = u + 1;
        assert_eq!((tree.ls(leaf), tree.rs(leaf), tree.edge(leaf)), (0, 0, None));
        assert!(tree.vertices(leaf).eq([u]));
        assert_eq!((tree.junction(u, u), tree.bottleneck(u, u)), (leaf, None));
        assert_eq!(tree.component(u, |_| false), leaf);
        for v in (0..len).filter(|&v| tops[v] != tops[u]) {
            assert_eq!((tree.junction(u, v), tree.bottleneck(u, v)), (0, None));
        }
    }
    assert_eq!((tree.parent(0), tree.edge(0), tree.vertices(0).len()), (0, None, 0));
}

#[test]
fn any_graph_in_any_order() {
    for len in (0..40).chain([70]) {
        let rng = &mut Rng::with_seed(len as u64);
        let edges: Vec<Edge> = (0..[len / 2, len, 2 * len][len % 3])
            .map(|_| (rng.usize(..len), rng.usize(..len), rng.u8(..6)))
            .collect();
        let weight = |edge: usize| edges[edge].2;
        assert_graph(&KruskalTree::max(len, &edges), len, &edges, |e| (weight(e), Reverse(e)));
        assert_graph(&KruskalTree::min(len, &edges), len, &edges, |e| Reverse((weight(e), e)));
        let tree = KruskalTree::new(len, &edges, Rightmost(Max));
        assert_graph(&tree, len, &edges, |e| (weight(e), e));
    }
}

fn assert_path(weights: &[u8], order: impl Order<u8> + Copy, rng: &mut Rng) {
    let edges: Vec<Edge> = weights.iter().zip(0..).map(|(&w, at)| (at, at + 1, w)).collect();
    let graph = KruskalTree::new(weights.len() + 1, &edges, order);
    let sequence = CartesianTree::new(weights, order);
    // Without its leaves, and with each node named after its edge, it is the tree of the weights.
    let renamed = |node: usize| graph.edge(node).map_or(0, |edge| edge + 1);
    assert!(graph.roots().map(renamed).eq([sequence.root()]));
    for node in graph.nodes().skip(weights.len() + 1) {
        let twin = renamed(node);
        assert_eq!(
            [graph.ls(node), graph.rs(node), graph.parent(node)].map(renamed),
            [sequence.ls(twin), sequence.rs(twin), sequence.parent(twin)]
        );
    }
    let rmq = Rmq::new(weights, order);
    for range in (0..50).map(|_| any_range(rng, weights.len())).filter(|range| !range.is_empty()) {
        assert_eq!(graph.bottleneck(range.start, range.end), Some(rmq.position(range)));
    }
}

#[test]
fn on_a_path_it_is_the_tree_of_the_weights() {
    for len in (0..100).chain([500, 2000]) {
        let rng = &mut Rng::with_seed(len as u64);
        let weights: Vec<u8> = (0..len).map(|_| rng.u8(..=[0, 2, 255][len % 3])).collect();
        assert_path(&weights, Min, rng);
        assert_path(&weights, Max, rng);
        assert_path(&weights, Rightmost(Min), rng);
        assert_path(&weights, Rightmost(By(|a: &u8, b: &u8| b.cmp(a))), rng);
    }
}

#[test]
fn a_long_chain_needs_no_stack() {
    let len = 200_000;
    let edges: Vec<_> = (1..len).map(|vertex| (vertex - 1, vertex, vertex)).collect();
    let tree = KruskalTree::max(len, &edges);
    let mut calls = 0;
    let reached = tree.component(0, |edge| {
        calls += 1;
        edge < 150_000
    });
    assert_eq!(tree.vertices(reached).len(), 150_001);
    assert!(calls < 100, "{} calls are not O(log n)", calls);
    let paths = TreePaths::new(Lca::from_nodes(tree.nodes(), |node| tree.parent(node)).unwrap());
    assert_eq!(paths.depth(1), len - 1);
}

#[test]
fn bad_arguments_are_named() {
    let missing = "vertex 2 does not lie in 0..2";
    assert_eq!(panic_message(|| KruskalTree::max(2, &[(1, 2, 0)])), missing);
    let tree = KruskalTree::max(2, &[(0, 1, 0)]);
    assert_eq!(panic_message(|| tree.bottleneck(0, 2)), missing);
    assert_eq!(panic_message(|| tree.parent(4)), "node 4 does not lie in 0..4");
}
