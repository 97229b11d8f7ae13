//! Ancestors and paths against climbing one step at a time.

use std::iter::successors;

use cartesian::{BinaryTree, CartesianTree, Lca, MergedTree, Min, NotATree, SuffixTree, TreePaths};
use fastrand::Rng;

use crate::panic_message;

/// Holds every query to `parent`, on some pairs of `vertices`. Only nodes may be a forest.
fn assert_paths(lca: Lca, vertices: &[usize], parent: impl Fn(usize) -> Option<usize>) {
    let rng = &mut Rng::with_seed(vertices.len() as u64);
    let tree = TreePaths::new(lca);
    let ancestors = |vertex| successors(Some(vertex), |&below| parent(below)).collect::<Vec<_>>();
    // In a preorder, each vertex's parent is on the way from the root to the vertex before.
    let mut listed: Vec<usize> = tree.preorder().filter(|v| vertices.contains(v)).collect();
    for two in listed.windows(2) {
        assert!(parent(two[1]).map_or(true, |above| ancestors(two[0]).contains(&above)));
    }
    listed.sort_unstable();
    listed.dedup();
    assert_eq!(listed.len(), vertices.len());
    let mut jumps = Vec::new();
    for _ in 0..100.min(3 * vertices.len()) {
        let [u, v] = [(); 2].map(|()| vertices[rng.usize(..vertices.len())]);
        let (above_u, above_v) = (ancestors(u), ancestors(v));
        assert_eq!(tree.depth(u), above_u.len() - 1);
        for steps in (0..=above_u.len()).chain([usize::MAX]) {
            assert_eq!(tree.ancestor(u, steps), above_u.get(steps).copied());
        }
        let Some(turn) = above_u.iter().position(|vertex| above_v.contains(vertex)) else {
            assert_eq!((tree.lca(u, v), tree.jump(u, v, 0)), (0, None));
            jumps.push(((u, v, 0), None));
            continue;
        };
        let down = above_v.iter().rev().skip_while(|&&vertex| vertex != above_u[turn]);
        let path: Vec<usize> = above_u[..turn].iter().chain(down).copied().collect();
        assert_eq!((tree.lca(u, v), tree.distance(u, v)), (above_u[turn], path.len() - 1));
        for steps in (0..=path.len()).chain([usize::MAX]) {
            assert_eq!(tree.jump(u, v, steps), path.get(steps).copied());
            jumps.push(((u, v, steps), path.get(steps).copied()));
        }
    }
    let (queries, answers): (Vec<_>, Vec<_>) = jumps.into_iter().unzip();
    assert_eq!(tree.jump_each(&queries), answers);
}

#[test]
fn paths_from_parents_and_from_edges_in_any_numbering() {
    for len in (1..150).chain([700, 701, 702, 703]) {
        let rng = &mut Rng::with_seed(len as u64);
        let mut names: Vec<usize> = (0..len).collect();
        if len % 4 != 0 {
            rng.shuffle(&mut names);
        }
        let mut parents = vec![None; len];
        let mut edges = Vec::new();
        for child in 1..len {
            let parent = names[rng.usize(child.saturating_sub([1, 3, len][len % 3])..child)];
            parents[names[child]] = Some(parent);
            edges.push(if rng.bool() { (parent, names[child]) } else { (names[child], parent) });
        }
        rng.shuffle(&mut edges);
        for lca in [Lca::new(parents.iter().copied()), Lca::from_edges(len, &edges, names[0])] {
            assert_paths(lca.unwrap(), &names, |vertex| parents[vertex]);
        }
    }
}

#[test]
fn our_own_trees_keep_their_nodes() {
    let real = |node: usize| Some(node).filter(|&node| node != 0);
    for len in 0..60 {
        let rng = &mut Rng::with_seed(len as u64);
        let text: Vec<u8> = (0..len).map(|_| rng.u8(..3)).collect();
        let nodes: Vec<usize> = (1..=len).collect();
        let tree = CartesianTree::min(&text);
        assert_paths(Lca::from_tree(&tree), &nodes, |node| real(tree.parent(node)));

        let pairs: Vec<(u64, u8)> = text.iter().map(|&letter| (rng.u64(..), letter)).collect();
        let tree = BinaryTree::from_pairs(&pairs, Min).unwrap();
        assert_paths(Lca::from_tree(&tree), &nodes, |node| real(tree.parent(node)));

        let tree = MergedTree::new(&text, Min);
        let lca = Lca::from_nodes(tree.nodes(), |node| tree.parent(node)).unwrap();
        assert_paths(lca, &tree.nodes().collect::<Vec<_>>(), |node| real(tree.parent(node)));

        let tree = SuffixTree::new(&text);
        let nodes: Vec<usize> = tree.branches().chain(tree.leaves()).collect();
        let lca = Lca::from_nodes(nodes.iter().copied(), |node| tree.parent(node)).unwrap();
        assert_paths(lca, &nodes, |node| real(tree.parent(node)));
    }
}

#[test]
fn nodes_may_be_a_forest() {
    for len in 1..60 {
        let rng = &mut Rng::with_seed(len as u64);
        let parents: Vec<usize> = (0..=len).map(|node| rng.usize(..node.max(1))).collect();
        let lca = Lca::from_nodes(1..=len, |node| parents[node]).unwrap();
        let nodes: Vec<usize> = (1..=len).collect();
        assert_paths(lca, &nodes, |node| Some(parents[node]).filter(|&parent| parent != 0));
    }
}

#[test]
fn a_long_path_needs_no_stack() {
    let len = 200_000;
    let tree = Lca::new((1..len).map(Some).chain([None])).unwrap();
    assert_eq!(tree.lca(0, len / 2), len / 2);
}

#[test]
fn parents_that_are_no_tree() {
    let error = |parents: &[Option<usize>]| Lca::new(parents.iter().copied()).err();
    assert_eq!(error(&[]), None);
    assert_eq!(error(&[Some(0)]), Some(NotATree::Cycle(0)));
    assert_eq!(error(&[None, Some(2), Some(3), Some(2)]), Some(NotATree::Cycle(2)));
    assert_eq!(error(&[None, Some(0), None]), Some(NotATree::SecondRoot(2)));
    assert_eq!(error(&[None, Some(2)]), Some(NotATree::NoSuchParent(1)));
}

#[test]
fn nodes_that_are_no_forest() {
    assert_eq!(Lca::from_nodes(1..=3, |node| [0, 0, 3, 2][node]).err(), Some(NotATree::Cycle(2)));
    assert_eq!(Lca::from_nodes(1..=2, |node| node + 1).err(), Some(NotATree::NoSuchParent(2)));
    assert_eq!(Lca::from_nodes([3], |_| 2).err(), Some(NotATree::NoSuchParent(3)));
}

#[test]
fn any_few_edges_give_a_tree_or_the_first_reason_against() {
    for seed in 0..3000 {
        let rng = &mut Rng::with_seed(seed);
        let len = rng.usize(1..6);
        let root = rng.usize(..len);
        let edges: Vec<_> =
            (0..rng.usize(..=len)).map(|_| (rng.usize(..len), rng.usize(..len))).collect();
        let mut colours: Vec<usize> = (0..len).collect();
        let extra = edges.iter().position(|&(u, v)| {
            let (old, new) = (colours[u], colours[v]);
            colours.iter_mut().filter(|colour| **colour == old).for_each(|colour| *colour = new);
            old == new
        });
        let apart = colours.iter().position(|&colour| colour != colours[root]);
        let expected = extra.map(NotATree::ExtraEdge).or(apart.map(NotATree::Disconnected));
        assert_eq!(Lca::from_edges(len, &edges, root).err(), expected, "{:?}", edges);
    }
    assert_eq!(Lca::from_edges(2, [(1, 2)], 0).err(), Some(NotATree::NoSuchVertex(2)));
    assert_eq!(Lca::from_edges(2, [(0, 1)], 5).err(), Some(NotATree::NoSuchVertex(5)));
}

#[test]
fn bad_arguments_are_named() {
    let vertex = TreePaths::new(Lca::new([None]).unwrap());
    assert_eq!(panic_message(|| vertex.lca(0, 5)), "vertex 5 does not lie in 0..1");
    assert_eq!(panic_message(|| vertex.jump(0, 5, 0)), "vertex 5 does not lie in 0..1");
    let two_roots = TreePaths::new(Lca::from_nodes(1..=2, |_| 0).unwrap());
    assert_eq!(panic_message(|| two_roots.distance(1, 2)), "no path joins the nodes 1 and 2");
    assert_eq!(panic_message(|| two_roots.depth(0)), "node 0 is the sentinel: nodes count from 1");
}
