//! Every way to build gives the tree of the definition.
//!
//! `FUZZ_ROUNDS` in the environment makes the seeded test of the vector build run longer.

use std::cell::{Cell, RefCell};
use std::cmp::Reverse;
use std::fmt::Debug;

use cartesian::{construct, Builder, By, ByKey, CartesianTree, Max, Min, Order, Rightmost};
use fastrand::Rng;

use crate::inputs::{all_arrays, patchwork, samples, Oracle};

fn assert_all_builds<T: Debug>(values: &[T], order: impl Order<T> + Copy, oracle: Oracle) {
    let trees = [
        CartesianTree::new(values, order),
        construct::by_definition(values, order),
        construct::by_stack(values, order),
        construct::by_climbing(values, order),
        construct::by_nearest_smaller(values, order),
    ];
    assert!(
        cartesian::parents(values, order).eq(oracle.parent[1..].iter().map(|&node| node as usize))
    );
    for (which, tree) in trees.iter().enumerate() {
        assert!(oracle.matches(tree), "build {} of {:?}", which, values);
    }
}

fn assert_all_orders<T: Ord + Debug>(values: &[T]) {
    let len = values.len();
    assert_all_builds(values, Min, Oracle::min(values));
    assert_all_builds(values, Max, Oracle::new(len, |i| (Reverse(&values[i]), i)));
    assert_all_builds(values, Rightmost(Min), Oracle::new(len, |i| (&values[i], Reverse(i))));
    assert_all_builds(values, Rightmost(Max), Oracle::new(len, |i| Reverse((&values[i], i))));
}

/// Calls `$check` on the values as every integer type, cut to their high and to their low bits.
macro_rules! as_every_integer {
    ($check:ident, $values:expr) => { as_every_integer!($check, $values, u8 u16 u32 u64 usize i8 i16 i32 i64 isize) };
    ($check:ident, $values:expr, $($int:ident)*) => {$(
        for shift in [0, 64 - $int::BITS] {
            $check(&$values.iter().map(|value| (value >> shift) as $int).collect::<Vec<_>>());
        }
    )*};
}

#[test]
fn worked_examples() {
    let children = |tree: &CartesianTree, values: &[i32], of: i32| {
        let node = values.iter().position(|&value| value == of).unwrap() + 1;
        [tree.ls(node), tree.rs(node)].map(|child| child.checked_sub(1).map(|at| values[at]))
    };
    let values = [9, 3, 7, 1, 8, 12, 10, 20, 15, 18, 5];
    let tree = CartesianTree::min(&values);
    assert_eq!((values[tree.root() - 1], children(&tree, &values, 1)), (1, [Some(3), Some(5)]));

    let values = [13, 23, 19, 7, 29, 11, 31, 37, 17];
    let tree = CartesianTree::min(&values);
    assert_eq!((values[tree.root() - 1], children(&tree, &values, 7)), (7, [Some(13), Some(11)]));
    assert_eq!(children(&tree, &values, 11), [Some(29), Some(17)]);
    assert_eq!(children(&tree, &values, 17), [Some(31), None]);

    let values = [5, 10, 40, 30, 28];
    let tree = CartesianTree::max(&values);
    assert_eq!((values[tree.root() - 1], children(&tree, &values, 40)), (40, [Some(10), Some(30)]));
}

#[test]
fn every_array_up_to_six_values() {
    all_arrays(6, 6).for_each(|values| assert_all_orders(&values));
}

#[test]
fn every_integer_type_around_the_vector_width() {
    for len in (30..=34).chain(90..=100).chain(156..=164).chain([223, 224, 225, 300]) {
        let values = patchwork(&mut Rng::with_seed(len as u64), len);
        as_every_integer!(assert_all_orders, values);
    }
}

#[test]
fn the_vector_build_equals_the_scalar_one() {
    fn assert_twins<T: Ord>(values: &[T]) {
        let (by_min, by_max) = (By(T::cmp), By(|a: &T, b: &T| b.cmp(a)));
        assert!(CartesianTree::min(values) == CartesianTree::new(values, by_min));
        assert!(CartesianTree::max(values) == CartesianTree::new(values, by_max));
        assert!(
            CartesianTree::new(values, Rightmost(Min))
                == CartesianTree::new(values, Rightmost(by_min))
        );
        assert!(
            CartesianTree::new(values, Rightmost(Max))
                == CartesianTree::new(values, Rightmost(by_max))
        );
    }
    for seed in 0..std::env::var("FUZZ_ROUNDS").map_or(40, |rounds| rounds.parse().unwrap()) {
        let rng = &mut Rng::with_seed(seed);
        let len = rng.usize(..1500);
        let values = patchwork(rng, len);
        as_every_integer!(assert_twins, values);
    }
}

#[test]
fn other_types_of_an_integers_size_keep_their_own_order() {
    let bits = patchwork(&mut Rng::with_seed(7), 200);
    assert_all_orders(&bits.iter().map(Reverse).collect::<Vec<_>>());
    assert_all_orders(&bits.iter().map(|&bits| Reverse(bits as u32)).collect::<Vec<_>>());
    assert_all_orders(&bits.iter().map(|bits| bits.to_le_bytes()).collect::<Vec<_>>());
    assert_all_orders(&[(); 100]);
    assert_all_builds(
        &bits,
        ByKey(|bits: &u64| bits % 10),
        Oracle::new(200, |i| (bits[i] % 10, i)),
    );
}

#[test]
fn rebuilding_forgets_the_old_tree_and_keeps_its_buffers() {
    let rng = &mut Rng::with_seed(3);
    let mut tree = CartesianTree::min(&patchwork(rng, 200));
    let buffers = |tree: &CartesianTree| {
        [tree.ls_slice(), tree.rs_slice(), tree.parent_slice()].map(<[u32]>::as_ptr)
    };
    let before = buffers(&tree);
    for len in [200, 0, 150, 3, 64, 200, 1] {
        let values = patchwork(rng, len);
        tree.rebuild(&values, Min);
        assert!(Oracle::min(&values).matches(&tree));
        assert_eq!(buffers(&tree), before);
    }
}

#[test]
fn each_push_gives_the_tree_of_the_prefix() {
    for values in samples() {
        let mut builder = Builder::new(Min);
        for len in 1..=values.len() {
            let before = builder.spine().to_vec();
            let popped = builder.push(values[len - 1]).to_vec();
            let oracle = Oracle::min(&values[..len]);
            assert!(oracle.matches(builder.tree()));
            let spine: Vec<usize> =
                (1..=len).filter(|node| oracle.spans[node - 1].end == len).collect();
            assert_eq!(builder.spine(), spine);
            assert_eq!([&spine[..spine.len() - 1], &popped].concat(), before);
        }
    }
}

#[test]
fn the_default_build_compares_at_most_twice_a_value() {
    let values = patchwork(&mut Rng::with_seed(5), 10_000);
    let count = Cell::new(0);
    let counting = |a: &u64, b: &u64| {
        count.set(count.get() + 1);
        a.cmp(b)
    };
    CartesianTree::new(&values, By(counting));
    assert!((9_999..20_000).contains(&count.get()));
}

#[test]
fn an_inconsistent_comparator_still_gives_a_tree() {
    let rng = RefCell::new(Rng::with_seed(9));
    let tree =
        CartesianTree::new(&[0; 500], By(|_: &u32, _: &u32| rng.borrow_mut().i8(-1..2).cmp(&0)));
    assert!(tree.inorder().eq(1..=500));
}

#[test]
fn spans_come_from_either_end_in_any_mix() {
    let rng = &mut Rng::with_seed(11);
    for len in (0..40).chain([300; 60]) {
        let values = patchwork(rng, len);
        let tree = CartesianTree::min(&values);
        let expected = Oracle::min(&values).spans;
        assert!(tree.spans().rev().eq(expected.iter().rev().cloned()));
        assert!(tree.sizes().rev().eq(expected.iter().rev().map(|span| span.len())));
        assert!(tree.subtrees().rev().map(|subtree| subtree.position).eq((0..len).rev()));
        let (mut spans, mut expected) = (tree.spans(), expected.into_iter());
        while expected.len() != 0 {
            let skipped = rng.usize(..3);
            if rng.bool() {
                assert_eq!(spans.nth(skipped), expected.nth(skipped));
            } else {
                assert_eq!(spans.nth_back(skipped), expected.nth_back(skipped));
            }
            assert_eq!(spans.len(), expected.len());
        }
    }
}

#[test]
fn rebuilding_from_spans_forgets_the_old_tree() {
    let rng = &mut Rng::with_seed(12);
    let mut tree = CartesianTree::default();
    for len in [200, 3, 150, 0, 1, 200] {
        let oracle = Oracle::min(&patchwork(rng, len));
        assert!(tree.rebuild_from_spans(&oracle.spans) && oracle.matches(&tree));
    }
    assert!(!tree.rebuild_from_spans(&[0..2, 0..2]));
    assert_eq!(tree, CartesianTree::default());
}
