use std::cell::Cell;
use std::cmp::Reverse;

use cartesian::{sort, sorted, By, ByKey, Max, Rightmost};
use fastrand::Rng;

const LEN: usize = 1 << 14;

#[test]
fn it_is_a_stable_sort() {
    for len in 0..200 {
        let rng = &mut Rng::with_seed(len);
        let pairs: Vec<(u64, u64)> = (0..len).map(|i| (rng.u64(..=len % 20), i)).collect();
        let by_key = ByKey(|pair: &(u64, u64)| pair.0);
        let (mut expected, mut found) = (pairs.clone(), pairs.clone());
        expected.sort_unstable();
        sort(&mut found, by_key);
        assert_eq!(found, expected);
        assert!(sorted(&pairs, by_key).eq(&expected));
        assert!(sorted(&pairs, Max).eq(expected.iter().rev()));
        expected.sort_unstable_by_key(|&(key, i)| (key, Reverse(i)));
        assert!(sorted(&pairs, Rightmost(by_key)).eq(&expected));
    }
}

/// The comparisons that it takes to find the `k` least.
fn comparisons(values: &[usize], k: usize) -> usize {
    let count = Cell::new(0);
    let counting = |a: &usize, b: &usize| {
        count.set(count.get() + 1);
        a.cmp(b)
    };
    assert!(sorted(values, By(counting)).take(k).copied().eq(0..k));
    count.get()
}

/// A permutation in which no value has left its block of `width`.
fn shuffled_within(width: usize) -> Vec<usize> {
    let (mut values, mut rng): (Vec<usize>, _) = ((0..LEN).collect(), Rng::with_seed(1));
    values.chunks_mut(width).for_each(|block| rng.shuffle(block));
    values
}

#[test]
fn sorted_and_reversed_input_take_one_comparison_a_value() {
    assert_eq!(comparisons(&shuffled_within(1), LEN), LEN - 1);
    assert_eq!(comparisons(&(0..LEN).rev().collect::<Vec<_>>(), LEN), LEN - 1);
}

#[test]
fn the_cost_follows_the_disorder_and_not_the_length() {
    for bits in [1, 2, 4, 8, 14] {
        // Two a value for the tree, and two for each level of a heap that holds one block at most.
        assert!(comparisons(&shuffled_within(1 << bits), LEN) <= LEN * (2 + 2 * bits));
    }
    assert!(4 * comparisons(&shuffled_within(4), LEN) < comparisons(&shuffled_within(LEN), LEN));
}

#[test]
fn the_least_few_cost_little_more_than_the_tree() {
    assert!(comparisons(&shuffled_within(LEN), 64) <= 2 * LEN + 64 * 3 * 6);
}

#[test]
fn a_long_sort_is_stable_and_follows_the_disorder_too() {
    const LONG: usize = 7 * LEN;
    let rng = &mut Rng::with_seed(1);
    let count = Cell::new(0);
    let by_key = By(|a: &(usize, usize), b: &(usize, usize)| {
        count.set(count.get() + 1);
        a.0.cmp(&b.0)
    });
    let keys: [(&mut dyn FnMut(usize) -> usize, usize); 4] = [
        (&mut |at| at, 1),
        (&mut |at| LONG - at, 1),
        (&mut |at| at + at * 7 % 16, 12),
        (&mut |_| rng.usize(..5000), 40),
    ];
    for (key, comparisons_each) in keys {
        let mut found = Vec::from_iter((0..LONG).map(|at| (key(at), at)));
        let mut expected = found.clone();
        expected.sort_unstable();
        count.set(0);
        sort(&mut found, by_key);
        assert!(found == expected && count.get() < comparisons_each * LONG);
    }
}
