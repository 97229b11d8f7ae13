//! The trees of ranges, against the definition applied to each range alone.

use std::cell::Cell;
use std::ops::Range;

use cartesian::{Max, Min, Monoid, RangeCartesianTree, Rightmost, Side, SpineFolds, SpineNode};
use fastrand::Rng;

use crate::inputs::{samples, Oracle};

type View = (usize, Range<usize>, Option<usize>);

/// A fold that keeps everything, in order.
#[derive(Clone)]
struct Views(Vec<View>);

impl Monoid<SpineNode> for Views {
    fn identity() -> Self {
        Self(Vec::new())
    }

    fn of(node: &SpineNode) -> Self {
        Self(vec![(node.position, node.stretch.clone(), node.hanging)])
    }

    fn combine(&self, above: &Self) -> Self {
        Self([&self.0[..], &above.0].concat())
    }
}

/// Every range of a short array, and some of a long one.
fn ranges(len: usize) -> impl Iterator<Item = Range<usize>> {
    let mut rng = Rng::with_seed(len as u64);
    let all = (1..=len).flat_map(|end| (0..end).map(move |start| start..end));
    all.filter(move |_| rng.usize(..len * len) < 40)
}

fn assert_like_own_trees<K: Ord>(trees: &RangeCartesianTree, rank: impl Fn(usize) -> K) {
    for side in [Side::Left, Side::Right] {
        let folds: SpineFolds<_, Views> = trees.spine_folds(side, |node| node);
        let sums = trees.spine_sums(side, |node| node.position * node.stretch.len());
        for range in ranges(trees.tree().len()) {
            let shift = range.start;
            let own = Oracle::new(range.len(), |at| rank(at + shift));
            let (down, across) =
                if side == Side::Left { (&own.ls, &own.rs) } else { (&own.rs, &own.ls) };
            let mut spine = vec![own.root];
            while down[spine[0]] != 0 {
                spine.insert(0, down[spine[0]] as usize);
            }
            assert_eq!(trees.root(range.clone()), own.root + shift);
            assert_eq!(trees.spine_len(side, range.clone()), spine.len());
            assert!(trees.spine(side, range.clone()).eq(spine.iter().map(|node| node + shift)));

            let view = |&node: &usize| {
                let span = &own.spans[node - 1];
                let own_part =
                    if side == Side::Left { node - 1..span.end } else { span.start..node };
                let hanging = (across[node] as usize).checked_sub(1).map(|at| at + shift);
                (node - 1 + shift, own_part.start + shift..own_part.end + shift, hanging)
            };
            let views: Vec<View> = spine[..spine.len() - 1].iter().map(view).collect();
            assert_eq!(folds.below_root(range.clone()).0, views);
            assert_eq!(
                sums.below_root(range),
                views.iter().map(|view| view.0 * view.1.len()).sum()
            );
        }
    }
}

#[test]
fn a_range_has_the_tree_of_its_values() {
    for values in samples() {
        assert_like_own_trees(&RangeCartesianTree::min(&values), |at| (values[at], at));
        let trees = RangeCartesianTree::new(&values, Rightmost(Max));
        assert_like_own_trees(&trees, |at| (!values[at], !at));
    }
}

#[test]
fn long_spines_pass_and_skip_many_blocks() {
    for (seed, noise) in [(1, 1), (2, 40), (3, 400), (4, 4000)] {
        let rng = &mut Rng::with_seed(seed);
        let len = 1500 + seed as usize;
        let valley: Vec<usize> = (0..len).map(|at| at.abs_diff(900) + rng.usize(..noise)).collect();
        assert_like_own_trees(&RangeCartesianTree::min(&valley), |at| (valley[at], at));
        assert_like_own_trees(&RangeCartesianTree::max(&valley), |at| (!valley[at], at));
    }
}

#[test]
fn the_number_of_prefix_maxima() {
    for values in samples() {
        let strict = RangeCartesianTree::max(&values);
        let weak = RangeCartesianTree::new(&values, Rightmost(Max));
        for range in ranges(values.len()) {
            let part = &values[range.clone()];
            let count = |beats: fn(&u8, &u8) -> bool| {
                let is_record = |&at: &usize| part[..at].iter().all(|old| beats(&part[at], old));
                (0..part.len()).filter(is_record).count()
            };
            assert_eq!(strict.spine_len(Side::Left, range.clone()), count(u8::gt));
            assert_eq!(weak.spine_len(Side::Left, range), count(u8::ge));
        }
    }
}

#[test]
fn the_sum_of_the_minima_of_all_sub_ranges() {
    for values in samples() {
        let value = |at: usize| i64::from(values[at]);
        let trees = RangeCartesianTree::new(&values, Min);
        let inside = trees.tree().fold_all(0, |top, left, right| {
            let count = (top.left().len() + 1) * (top.right().len() + 1);
            value(top.position) * count as i64 + left + right
        });
        // A spine node is the minimum of the ranges from its stretch to anywhere on its outer side.
        let weight = |node: &SpineNode| value(node.position) * node.stretch.len() as i64;
        let sums = |side, sign: i64| {
            let fixed = |node: SpineNode| {
                let hanging = node.hanging.map_or(0, |top| inside[top]);
                hanging + weight(&node) * (1 + sign * node.position as i64)
            };
            (trees.spine_sums(side, fixed), trees.spine_sums(side, |node| weight(&node)))
        };
        let (left, right) = (sums(Side::Left, 1), sums(Side::Right, -1));
        for range in ranges(values.len()) {
            let (first, last) = (range.start, range.end - 1);
            let top = trees.root_position(range.clone());
            let total = value(top) * ((top - first + 1) * (last - top + 1)) as i64
                + (left.0.below_root(first..=last)
                    - left.1.below_root(first..=last) * first as i64)
                + (right.0.below_root(first..=last)
                    + right.1.below_root(first..=last) * last as i64);
            let from = |start: usize| {
                (start..=last).scan(i64::MAX, |least, at| {
                    *least = value(at).min(*least);
                    Some(*least)
                })
            };
            assert_eq!(total, range.flat_map(from).sum());
        }
    }
}

/// The number of nodes. It also counts its combinations.
#[derive(Clone)]
struct Counted(usize);

thread_local!(static COMBINATIONS: Cell<usize> = const { Cell::new(0) });

impl Monoid<()> for Counted {
    fn identity() -> Self {
        Self(0)
    }

    fn of(_: &()) -> Self {
        Self(1)
    }

    fn combine(&self, above: &Self) -> Self {
        COMBINATIONS.with(|count| count.set(count.get() + 1));
        Self(self.0 + above.0)
    }
}

#[test]
fn a_long_chain_is_folded_by_leaps() {
    const LEN: usize = 100_000;
    let trees = RangeCartesianTree::max(&Vec::from_iter(0..LEN as u32));
    let steps: SpineFolds<_, Counted> = trees.spine_folds(Side::Left, |_| ());
    for start in (0..LEN / 2).step_by(25) {
        COMBINATIONS.with(Cell::take);
        assert_eq!(steps.below_root(start..LEN - start).0, LEN - 2 * start - 1);
        // Up to 64 single steps at the end. From hub to hub without leaps, it would be 1,500 more.
        assert!(COMBINATIONS.with(Cell::get) < 100);
    }
    assert_eq!((trees.spine_len(Side::Left, ..), trees.spine_len(Side::Right, ..)), (LEN, 1));
}

#[test]
fn a_sum_of_integers_is_right_though_a_whole_spine_overflows() {
    let values = Vec::from_iter((0..5000).map(|at| 1_000_000 - at));
    let trees = RangeCartesianTree::min(&values);
    let signed = trees.spine_sums(Side::Left, |node| values[node.position]);
    let narrow = trees.spine_sums(Side::Left, |_| 1_u8);
    for start in 0..4990 {
        assert_eq!(signed.below_root(start..start + 3), values[start] + values[start + 1]);
        assert_eq!(narrow.below_root(start..start + 3), 2);
    }
    assert_eq!(trees.spine_sums(Side::Left, |_| 0.25).below_root(..4), 0.75);
}

#[test]
#[should_panic(expected = "the range 1..1 is empty")]
fn an_empty_range_has_no_tree() {
    RangeCartesianTree::min(&[1, 2]).spine_sums(Side::Right, |_| 1).below_root(1..1);
}

#[test]
#[should_panic(expected = "the range 0..3 does not lie in 0..2")]
fn a_range_lies_in_the_sequence() {
    RangeCartesianTree::min(&[1, 2]).root(..3);
}
