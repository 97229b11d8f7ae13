//! The tree under updates, against a `CartesianTree` that is built anew after each assignment.

use std::iter::successors;
use std::ops::Range;

use cartesian::{
    By, CartesianTree, DynamicCartesianTree, Max, Min, Monoid, Order, Rightmost, Side, SpineRecord,
    StretchSum,
};
use fastrand::Rng;

const SIDES: [Side; 2] = [Side::Left, Side::Right];

type Record = (Option<usize>, u8, Range<usize>);

/// A fold that keeps everything, in order.
#[derive(Clone)]
struct Records(Vec<Record>);

impl Monoid<SpineRecord<u8>> for Records {
    fn identity() -> Self {
        Self(Vec::new())
    }

    fn of(record: &SpineRecord<u8>) -> Self {
        Self(vec![(record.position, record.value, record.stretch.clone())])
    }

    fn combine(&self, above: &Self) -> Self {
        Self([&self.0[..], &above.0].concat())
    }
}

/// The spine of the tree of `range`, with the floor as a real value beside it.
fn spine(
    values: &[u8],
    order: impl Order<u8>,
    side: Side,
    range: Range<usize>,
    floor: Option<u8>,
) -> Vec<Record> {
    let mut entries = Vec::from_iter(range.clone().map(|at| (Some(at), values[at])));
    let foot = if side == Side::Left { 0 } else { entries.len() };
    entries.splice(foot..foot, floor.map(|floor| (None, floor)));
    let tree = CartesianTree::new(&Vec::from_iter(entries.iter().map(|entry| entry.1)), order);
    let foot = if side == Side::Left { 1 } else { tree.len() };
    let record = |node: usize| {
        let own = if side == Side::Left {
            node - 1..tree.span(node).end
        } else {
            tree.span(node).start..node
        };
        let shift = usize::from(side == Side::Left && floor.is_some());
        let place = |at: usize| (range.start + at.saturating_sub(shift)).min(range.end);
        (entries[node - 1].0, entries[node - 1].1, place(own.start)..place(own.end))
    };
    successors(Some(foot), |&node| Some(tree.parent(node)).filter(|&above| above != 0))
        .map(record)
        .collect()
}

fn assert_like_a_rebuilt_tree(order: impl Order<u8> + Copy) {
    for len in (1..20).chain([31, 32, 33, 70]) {
        let rng = &mut Rng::with_seed(len as u64);
        let spread = [2, 4, 200][len % 3];
        let mut values = Vec::from_iter((0..len).map(|_| rng.u8(..spread)));
        // Sorted values make the longest spines.
        values[len / 2..].sort_by_key(|&value| if len % 2 == 0 { value } else { !value });
        let mut tree = DynamicCartesianTree::new(&values, order)
            .keeping_lengths(&SIDES)
            .keeping_folds::<Records>(&SIDES);
        for _ in 0..40 {
            let rebuilt = CartesianTree::new(&values, order);
            for node in 0..=len {
                assert_eq!(
                    (tree.parent(node), tree.ls(node), tree.rs(node), tree.span(node)),
                    (rebuilt.parent(node), rebuilt.ls(node), rebuilt.rs(node), rebuilt.span(node))
                );
            }
            assert!(rebuilt.nodes().map(|node| tree.depth(node)).eq(rebuilt.depths()));
            assert!((0..tree.len()).map(|at| tree.get(at)).eq(&values));
            let start = rng.usize(..len);
            for range in [0..len, start..rng.usize(start + 1..=len)] {
                let root = range.start + CartesianTree::new(&values[range.clone()], order).root();
                assert_eq!(
                    (tree.root(range.clone()), tree.root_position(range.clone())),
                    (root, root - 1)
                );
                for side in SIDES {
                    let plain = spine(&values, order, side, range.clone(), None);
                    assert_eq!(tree.spine_len(side, range.clone()), plain.len());
                    assert_eq!(tree.spine_fold(side, range.clone()).0, plain);
                    let floor = rng.u8(..spread);
                    let floored = spine(&values, order, side, range.clone(), Some(floor));
                    assert_eq!(tree.spine_len_from(&floor, side, range.clone()), floored.len() - 1);
                    assert_eq!(tree.spine_fold_from(&floor, side, range.clone()).0, floored);
                }
            }
            let at = rng.usize(..len);
            values[at] = rng.u8(..spread);
            tree.set(at, values[at]);
        }
    }
}

#[test]
fn it_answers_as_the_tree_of_its_values_does() {
    assert_like_a_rebuilt_tree(Min);
    assert_like_a_rebuilt_tree(Rightmost(Max));
    assert_like_a_rebuilt_tree(By(|a: &u8, b: &u8| (a / 2).cmp(&(b / 2))));
}

#[test]
fn the_stretches_add_up_the_running_maxima() {
    let tree =
        DynamicCartesianTree::max(&[-5, -7, 2, 1_i8]).keeping_folds::<StretchSum<i64>>(&SIDES);
    assert_eq!(tree.spine_fold(Side::Left, ..), StretchSum(-5 - 5 + 2 + 2));
    assert_eq!(tree.spine_fold_from(&-6, Side::Right, ..2), StretchSum(-6 - 5));
    assert_eq!(tree.spine_fold_from(&-9, Side::Left, 1..), StretchSum(-7 + 2 + 2));
    assert_eq!(DynamicCartesianTree::<u8>::min(&[]).span(0), 0..0);
}

#[test]
#[should_panic(expected = "the range 1..1 is empty")]
fn an_empty_range_has_no_spine() {
    DynamicCartesianTree::min(&[1, 2]).keeping_lengths(&SIDES).spine_len_from(&0, Side::Left, 1..1);
}

#[test]
#[should_panic(expected = "this needs a tree built with `keeping_lengths` for `Side::Right`")]
fn a_depth_needs_the_lengths_of_both_sides() {
    DynamicCartesianTree::min(&[1, 2]).keeping_lengths(&[Side::Left]).depth(1);
}
