//! Trees of pairs, merged trees and rectangles.

use cartesian::{
    count_rectangles_in_grid, largest_area, largest_rectangle, largest_rectangle_in_grid,
    BinaryTree, MergedTree, Min, RepeatedKey, Rightmost,
};
use fastrand::Rng;

use crate::inputs::{samples, Oracle};

#[test]
fn pairs_give_the_tree_of_their_keys_in_the_callers_numbering() {
    for priorities in samples() {
        let mut pairs: Vec<(usize, u8)> = (1..).zip(priorities.iter().copied()).collect();
        Rng::with_seed(1).shuffle(&mut pairs);
        let (tree, oracle) =
            (BinaryTree::from_pairs(&pairs, Min).unwrap(), Oracle::min(&priorities));
        let key = |node: usize| if node == 0 { 0 } else { pairs[node - 1].0 };
        for node in 0..=pairs.len() {
            let expected =
                [&oracle.ls, &oracle.rs, &oracle.parent].map(|links| links[key(node)] as usize);
            assert_eq!([tree.ls(node), tree.rs(node), tree.parent(node)].map(key), expected);
        }
        assert!(tree.preorder().map(key).eq(oracle.preorder));
    }
}

#[test]
fn a_repeated_key_is_named() {
    let pairs = [('b', 1), ('a', 2), ('c', 3), ('a', 4)];
    assert_eq!(BinaryTree::from_pairs(&pairs, Min), Err(RepeatedKey { first: 2, second: 4 }));
}

#[test]
fn a_merged_node_holds_all_minima_of_its_span() {
    for values in samples() {
        let tree = MergedTree::new(&values, Rightmost(Min));
        let first_minimum =
            |span: std::ops::Range<usize>| span.min_by_key(|&i| values[i]).map_or(0, |i| i + 1);
        assert_eq!(tree.root(), first_minimum(0..values.len()));
        let mut pending = vec![(0..values.len(), 0)];
        let mut nodes = Vec::new();
        while let Some((span, parent)) = pending.pop().filter(|_| !values.is_empty()) {
            let node = first_minimum(span.clone());
            let members: Vec<usize> =
                (span.start + 1..=span.end).filter(|v| values[v - 1] == values[node - 1]).collect();
            let starts = [span.start].into_iter().chain(members.iter().copied());
            let ends = members.iter().map(|member| member - 1).chain([span.end]);
            let gaps: Vec<_> = starts
                .zip(ends)
                .map(|(start, end)| start..end)
                .filter(|gap| !gap.is_empty())
                .collect();
            for &member in &members {
                assert_eq!(
                    (tree.merged(member), tree.span(member), tree.parent(member)),
                    (node, span.clone(), parent)
                );
            }
            assert!(tree.members(node).eq(members));
            assert!(tree.children(node).eq(gaps.iter().cloned().map(first_minimum)));
            pending.extend(gaps.into_iter().map(|gap| (gap, node)));
            nodes.push(node);
        }
        nodes.sort_unstable();
        assert!(tree.nodes().eq(nodes));
        assert_eq!(tree.children(0).count(), 0);
    }
}

#[test]
fn the_largest_rectangle_under_a_histogram() {
    for values in samples() {
        let heights: Vec<u32> = values.iter().map(|&value| u32::from(value) << 26).collect();
        let area =
            |bars: &[u32]| bars.len() as u64 * u64::from(bars.iter().copied().min().unwrap_or(0));
        let expected =
            (1..=heights.len()).flat_map(|len| heights.windows(len)).map(area).max().unwrap_or(0);
        let best = largest_rectangle(&heights);
        assert_eq!((best.area(), area(&heights[best.columns])), (expected, expected));
    }
}

#[test]
fn the_largest_area_under_wide_and_negative_heights() {
    for values in samples() {
        let heights: Vec<i64> = values.iter().map(|&value| (i64::from(value) - 1) << 57).collect();
        let area = |bars: &[i64]| {
            bars.len() as u128 * bars.iter().min().map_or(0, |&lowest| lowest.max(0) as u128)
        };
        let expected =
            (1..=heights.len()).flat_map(|len| heights.windows(len)).map(area).max().unwrap_or(0);
        let (best, columns) = largest_area(&heights);
        assert_eq!((best, area(&heights[columns])), (expected, expected));
    }
    assert_eq!(largest_area(&[u64::MAX; 4]), ((1 << 66) - 4, 0..4));
    assert_eq!(largest_area(&[0usize, 0]), (0, 0..0));
}

#[test]
fn rectangles_in_a_ragged_grid() {
    for seed in 0..500 {
        let rng = &mut Rng::with_seed(seed);
        let grid: Vec<Vec<bool>> = (0..rng.usize(..7))
            .map(|_| (0..rng.usize(4..7)).map(|_| rng.u64(..4) < seed % 5).collect())
            .collect();
        let ranges = |len: usize| (0..=len).flat_map(|end| (0..=end).map(move |start| start..end));
        let is_free = |block: &cartesian::Rectangle| {
            block
                .rows
                .clone()
                .all(|row| block.columns.clone().all(|column| grid[row].get(column) == Some(&true)))
        };
        let blocks = ranges(grid.len()).flat_map(|rows| {
            ranges(6).map(move |columns| cartesian::Rectangle { rows: rows.clone(), columns })
        });
        let best = largest_rectangle_in_grid(&grid);
        assert!(is_free(&best));
        let free: Vec<_> = blocks.filter(is_free).collect();
        assert_eq!(Some(best.area()), free.iter().map(|block| block.area()).max());

        let width = grid.iter().map(Vec::len).max().unwrap_or(0);
        let mut counts = vec![vec![0; width + 1]; grid.len() + 1];
        for block in free.iter().filter(|block| block.area() > 0) {
            counts[block.rows.len()][block.columns.len()] += 1;
        }
        assert_eq!(count_rectangles_in_grid(&grid), counts);
    }
}
