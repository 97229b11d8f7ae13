//! Traversals, spans, folds and the check.

use cartesian::{
    check, nearest_smaller, same_shape, CartesianTree, Defect, Min, Rightmost, Side, Smaller,
    Uniqueness,
};

use crate::inputs::{all_arrays, samples, Oracle};

#[test]
fn traversals_spans_and_depths() {
    for values in samples() {
        let (tree, oracle) = (CartesianTree::min(&values), Oracle::min(&values));
        assert!(tree.preorder().eq(oracle.preorder));
        assert!(tree.inorder().eq(1..=values.len()));
        assert!(tree.postorder().eq(oracle.postorder));
        assert!(tree.depths().eq(oracle.depths));
        assert!(tree.sizes().eq(oracle.spans.iter().map(|span| span.len())));
        assert_eq!(CartesianTree::from_spans(&oracle.spans).as_ref(), Some(&tree));
        assert!(tree.spans().eq(oracle.spans));
    }
}

#[test]
fn the_fold_hands_each_node_its_span_and_its_childrens_results() {
    for values in samples() {
        let (tree, oracle) = (CartesianTree::min(&values), Oracle::min(&values));
        let mut visited = Vec::new();
        let root = tree.fold(0, |subtree, left, right| {
            let node = subtree.position + 1;
            assert_eq!(subtree.span, oracle.spans[node - 1]);
            assert_eq!((left, right), (oracle.ls[node], oracle.rs[node]));
            visited.push(node);
            node as u32
        });
        assert_eq!((root as usize, visited), (oracle.root, oracle.postorder));
    }
}

#[test]
fn the_fold_can_keep_every_result_and_find_each_parent() {
    for values in samples() {
        let (tree, oracle) = (CartesianTree::min(&values), Oracle::min(&values));
        let inorders = tree.fold_all(Vec::new(), |subtree, left, right| {
            let parent = tree.parent_position(subtree.position);
            assert_eq!(parent.map_or(0, |at| at as u32 + 1), oracle.parent[subtree.position + 1]);
            [&left[..], &[subtree.position], right].concat()
        });
        assert!(inorders.into_iter().eq(oracle.spans.into_iter().map(Vec::from_iter)));
    }
}

#[test]
fn the_two_sides_are_the_span_without_its_root() {
    for subtree in
        samples().flat_map(|values| CartesianTree::min(&values).subtrees().collect::<Vec<_>>())
    {
        let (shorter, longer) = subtree.sides();
        assert!(shorter.len() <= longer.len());
        let mut positions: Vec<usize> = shorter.chain(longer).chain([subtree.position]).collect();
        positions.sort_unstable();
        assert!(positions.into_iter().eq(subtree.span));
    }
}

#[test]
fn a_long_chain_needs_no_stack() {
    let len = 200_000;
    let values: Vec<usize> = (0..len).collect();
    for tree in [CartesianTree::min(&values), CartesianTree::max(&values)] {
        assert_eq!(tree.depths().max(), Some(len - 1));
        assert_eq!(tree.fold(0, |_, left, right| 1 + left.max(right)), len);
        assert_eq!(tree.walk().count(), 3 * len);
    }
}

#[test]
fn nearest_smaller_values() {
    for values in samples() {
        for (smaller, slack) in [(Smaller::Strictly, 0), (Smaller::OrEqual, 1)] {
            let len = values.len();
            let stops = |node: usize, other: usize| values[other - 1] < values[node - 1] + slack;
            let left =
                (1..=len).map(|node| (1..node).rfind(|&other| stops(node, other)).unwrap_or(0));
            let right = (1..=len)
                .map(|node| (node + 1..=len).find(|&other| stops(node, other)).unwrap_or(0));
            assert!(left.eq(nearest_smaller(&values, Min, Side::Left, smaller)));
            assert!(right.eq(nearest_smaller(&values, Min, Side::Right, smaller)));
        }
    }
}

#[test]
fn only_the_spans_of_a_tree_give_a_tree() {
    let real: Vec<Oracle> = all_arrays(3, 3).map(|values| Oracle::min(&values)).collect();
    for bounds in all_arrays(6, 5).filter(|bounds| bounds.len() % 2 == 0) {
        let spans: Vec<_> = bounds.chunks(2).map(|two| two[0] as usize..two[1] as usize).collect();
        match (CartesianTree::from_spans(&spans), real.iter().find(|oracle| oracle.spans == spans))
        {
            (Some(tree), Some(oracle)) => assert!(oracle.matches(&tree)),
            (tree, oracle) => assert!(tree.is_none() && oracle.is_none(), "{:?}", spans),
        }
    }
}

#[test]
fn the_same_shape_is_the_same_minimum_in_every_range() {
    let minima = |values: &[u8]| -> Vec<_> {
        let ranges = (0..=values.len()).flat_map(|end| (0..end).map(move |start| start..end));
        ranges.map(|range| range.min_by_key(|&i| values[i])).collect()
    };
    for a in all_arrays(4, 3) {
        for b in all_arrays(4, 3) {
            assert_eq!(same_shape(&a, &b, Min), minima(&a) == minima(&b));
        }
    }
}

#[test]
fn a_tree_is_unique_when_every_range_has_one_minimum() {
    for values in all_arrays(6, 4) {
        let is_single = |range: &[u8]| {
            range.iter().filter(|&value| Some(value) == range.iter().min()).count() == 1
        };
        let is_unique = (1..=values.len()).all(|len| values.windows(len).all(is_single));
        for tree in [CartesianTree::min(&values), CartesianTree::new(&values, Rightmost(Min))] {
            let verdict =
                check(&values, Min, tree.ls_slice(), tree.rs_slice(), tree.parent_slice());
            assert_eq!(verdict, Ok(if is_unique { Uniqueness::Unique } else { Uniqueness::Tied }));
        }
    }
}

#[test]
fn the_check_accepts_no_other_links() {
    for values in [[1, 2], [2, 1]] {
        let oracle = Oracle::min(&values);
        for links in all_arrays(9, 4).filter(|links| links.len() == 9) {
            let links: Vec<u32> = links.into_iter().map(u32::from).collect();
            let (ls, rs, parent) = (&links[..3], &links[3..6], &links[6..]);
            let is_right = (ls, rs, parent) == (&oracle.ls, &oracle.rs, &oracle.parent);
            assert_eq!(check(&values, Min, ls, rs, parent).is_ok(), is_right, "{:?}", links);
        }
    }
    assert_eq!(check(&[1], Min, &[0], &[0, 0], &[0, 0]), Err(Defect::Length));
    // A root, and beside it a cycle whose links all agree.
    assert_eq!(
        check(&[1; 3], Min, &[0, 0, 0, 2], &[0, 0, 3, 0], &[0, 0, 3, 2]),
        Err(Defect::Inorder(2))
    );
}
