//! The calls that all four trees share, against recursion over `children`.

use cartesian::{Builder, CartesianTree, KruskalTree, MergedTree, Min, SuffixTree};

use crate::inputs::{samples, Oracle};

#[derive(Default)]
struct Visits {
    preorder: Vec<usize>,
    postorder: Vec<usize>,
    /// Each node with its depth and the number of nodes in its subtree.
    facts: Vec<(usize, usize, usize)>,
}

impl Visits {
    fn visit(&mut self, node: usize, depth: usize, children: &dyn Fn(usize) -> Vec<usize>) {
        let before = self.preorder.len();
        self.preorder.push(node);
        children(node).into_iter().for_each(|child| self.visit(child, depth + 1, children));
        self.postorder.push(node);
        self.facts.push((node, depth, self.preorder.len() - before));
    }
}

/// A macro, as the trees share names and no trait.
macro_rules! assert_speaks {
    ($tree:ident, $roots:expr) => {
        let mut visits = Visits::default();
        for root in $roots.into_iter().filter(|&root| root != 0) {
            visits.visit(root, 0, &|node| $tree.children(node).collect());
        }
        visits.facts.sort_unstable();
        assert!($tree.preorder().eq(visits.preorder.iter().copied()));
        assert!($tree.preorder().rev().eq(visits.preorder.into_iter().rev()));
        assert!($tree.postorder().eq(visits.postorder.iter().copied()));
        assert!($tree.postorder().rev().eq(visits.postorder.into_iter().rev()));
        assert!($tree.nodes().eq(visits.facts.iter().map(|fact| fact.0)));
        assert!($tree.depths().eq(visits.facts.iter().map(|fact| fact.1)));

        let below = |node, size: &[usize]| $tree.children(node).map(|c| size[c]).sum::<usize>();
        let sizes = $tree.fold_up(0, |node, size| 1 + below(node, size));
        let downwards = $tree.fold_down((0, 0, 0), |node, above| (node, above.0, above.2 + 1));
        for (node, depth, size) in visits.facts {
            assert_eq!(sizes[node], size);
            assert_eq!(downwards[node], (node, $tree.parent(node), depth + 1));
            let mut free = $tree.span(node);
            for child in $tree.children(node) {
                let span = $tree.span(child);
                assert!(
                    $tree.parent(child) == node && free.start <= span.start && span.end <= free.end
                );
                free.start = span.end;
            }
        }
    };
}

#[test]
fn the_four_trees_answer_the_same_questions() {
    for values in samples() {
        let (binary, merged) = (CartesianTree::min(&values), MergedTree::new(&values, Min));
        assert_speaks!(binary, [binary.root()]);
        assert_speaks!(merged, [merged.root()]);
        let suffixes = SuffixTree::new(&values);
        assert_speaks!(suffixes, [suffixes.root()]);
        let edge = |(at, &value): (usize, &u8)| (at / 2, usize::from(value) % values.len(), value);
        let graph =
            KruskalTree::max(values.len(), &Vec::from_iter(values.iter().enumerate().map(edge)));
        assert_speaks!(graph, graph.roots());
    }
}

#[test]
fn a_walk_from_both_ends_meets_in_the_middle() {
    let tree = CartesianTree::min(&[9, 3, 7, 1, 8]);
    let mut nodes = tree.inorder();
    assert_eq!([nodes.next_back(), nodes.next(), nodes.next_back()], [Some(5), Some(1), Some(4)]);
    assert!(nodes.eq([2, 3]));
}

#[test]
fn a_nodes_span_follows_each_change_of_the_tree() {
    let assert_spans = |tree: &CartesianTree, values: &[u8]| {
        assert!(tree.nodes().map(|node| tree.span(node)).eq(Oracle::min(values).spans));
        assert_eq!((tree.span(0), tree), (0..0, &CartesianTree::min(values)));
    };
    let (mut by_values, mut by_spans) = (CartesianTree::default(), CartesianTree::default());
    for values in samples() {
        by_values.rebuild(&values, Min);
        assert_spans(&by_values, &values);
        assert!(by_spans.rebuild_from_spans(&Oracle::min(&values).spans));
        assert_spans(&by_spans, &values);
    }
    let (values, mut builder) = ([3, 5, 4, 1, 2], Builder::new(Min));
    for len in 1..=values.len() {
        builder.push(values[len - 1]);
        assert_spans(builder.tree(), &values[..len]);
    }
    std::thread::scope(|scope| drop(scope.spawn(|| assert_eq!(builder.tree().span(1), 0..3))));
}
