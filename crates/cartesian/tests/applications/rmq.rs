use std::cmp::{min_by_key, Reverse};

use cartesian::{By, ByKey, LcaRmq, Max, Min, Order, Rightmost, Rmq, ValueRmq};
use fastrand::Rng;

use crate::{any_range, panic_message};

fn assert_minima<T, O: Order<T> + Copy, K: Ord>(
    values: &[T],
    order: O,
    rng: &mut Rng,
    rank: impl Fn(usize) -> K,
) {
    let (fast, reduction) = (Rmq::new(values, order), LcaRmq::new(values, order));
    // References tell equal values apart.
    let references: Vec<&T> = values.iter().collect();
    let by_reference = By(|a: &&T, b: &&T| order.compare(a, b));
    let (leftmost, rightmost) = (
        ValueRmq::new(&references, by_reference),
        ValueRmq::new(&references, Rightmost(by_reference)),
    );
    let random = (0..200).map(|_| any_range(rng, values.len()));
    for range in
        random.chain((0..values.len()).map(|start| start..values.len().min(start + start % 70)))
    {
        if let Some(expected) = range.clone().min_by_key(|&i| rank(i)) {
            assert_eq!(
                (fast.position(range.clone()), reduction.position(range.clone())),
                (expected, expected)
            );
            let copy = if O::RIGHTMOST {
                rightmost.value(range.clone())
            } else {
                leftmost.value(range.clone())
            };
            assert!(std::ptr::eq(copy, &values[expected]));
            assert!(std::ptr::eq(fast.value(range), &values[expected]));
        }
    }
}

#[test]
fn all_three_structures_find_the_minimum_by_the_tie_rule() {
    for len in (0..100).chain([127, 128, 129, 512, 700]) {
        let rng = &mut Rng::with_seed(len as u64);
        let shift = [62, 56, 0][len % 3];
        let wide: Vec<i64> = (0..len).map(|_| rng.i64(..) >> shift).collect();
        let narrow: Vec<u32> = wide.iter().map(|&value| value as u32).collect();
        let bytes: Vec<u8> = wide.iter().map(|&value| value as u8).collect();
        assert_minima(&wide, Min, rng, |i| (wide[i], i));
        assert_minima(&wide, Rightmost(Max), rng, |i| Reverse((wide[i], i)));
        assert_minima(&narrow, Max, rng, |i| (Reverse(narrow[i]), i));
        assert_minima(&bytes, Rightmost(Min), rng, |i| (bytes[i], Reverse(i)));
        assert_minima(&wide, By(i64::cmp), rng, |i| (wide[i], i));
        assert_minima(&wide, Rightmost(By(i64::cmp)), rng, |i| (wide[i], Reverse(i)));
    }
}

/// Grows ranges from the middle to each side, with a running minimum by `rank`.
fn assert_sweeps<K: Ord>(
    pairs: &[(u32, u32)],
    order: impl Order<(u32, u32)>,
    rank: impl Fn(&(u32, u32)) -> K,
) {
    let rmq = ValueRmq::new(pairs, order);
    let middle = pairs.len() / 2 - 9;
    let mut best = pairs[middle];
    for (last, &pair) in pairs.iter().enumerate().skip(middle) {
        best = min_by_key(best, pair, &rank);
        assert_eq!(rmq.value(middle..=last), best);
    }
    best = pairs[middle];
    for (first, &pair) in pairs[..middle].iter().enumerate().rev() {
        best = min_by_key(best, pair, &rank);
        assert_eq!(rmq.value(first..=middle), best);
    }
}

#[test]
fn long_ranges_of_more_than_a_million_values() {
    let len: u32 = 1_060_000;
    let rng = &mut Rng::with_seed(1);
    // A noisy hill, so that the minimum keeps moving out with a range's end, and often ties.
    let hill = |at: u32| (at.min(len - at) + rng.u32(..20_000)) / 500;
    let pairs: Vec<(u32, u32)> = (0..len).map(hill).zip(0..).collect();
    let by_value = ByKey(|pair: &(u32, u32)| pair.0);
    assert_sweeps(&pairs, by_value, |&pair| pair);
    assert_sweeps(&pairs, Rightmost(by_value), |&(value, at)| (value, Reverse(at)));
}

#[test]
fn bad_arguments_are_named() {
    let rmq = Rmq::min(&[1, 2, 3]);
    assert_eq!(panic_message(|| rmq.position(1..=3)), "the range 1..4 does not lie in 0..3");
    assert_eq!(panic_message(|| rmq.value(2..2)), "the range 2..2 is empty");
}
