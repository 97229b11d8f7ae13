//! What only `Sequence` is asked. `model` has the rest.

use cartesian::{Pair, Sequence, Sum};
use fastrand::Rng;

use super::witnesses::{summary, Moments, Scramble, MODULUS};
use crate::{any_range, panic_message};

#[test]
fn a_pair_keeps_the_order_that_one_of_its_folds_needs() {
    let rng = &mut Rng::with_seed(1);
    let mut model: Vec<u64> = (0..300).collect();
    let mut sequence: Sequence<u64, Pair<Sum<u64>, Moments>> = (0..300).collect();
    for _ in 0..200 {
        let range = any_range(rng, 300);
        sequence.reverse(range.clone());
        model[range].reverse();
        let range = any_range(rng, 300);
        let values = &model[range.clone()];
        assert_eq!(sequence.fold(range), Pair(Sum(values.iter().sum()), summary(values)));
    }
}

#[test]
fn partition_point_sees_what_is_still_owed() {
    let rng = &mut Rng::with_seed(1);
    let mut model: Vec<u64> = (0..500).collect();
    let mut sequence = Sequence::<u64, Moments, Scramble>::with_seed(1);
    sequence.extend(0..500);
    for _ in 0..300 {
        // Reversing a sorted range and reflecting its values leaves everything sorted.
        let range = rng.usize(..250)..rng.usize(251..=500);
        let ends = model[range.start] + model[range.end - 1];
        let reflect = Scramble::new([MODULUS - 1, ends, 0]);
        let spread = Scramble::new([1, 1, rng.u64(..20) / 19]);
        model[range.clone()].reverse();
        reflect.apply_to_all(&mut model[range.clone()]);
        spread.apply_to_all(&mut model[range.start..]);
        sequence.reverse(range.clone());
        sequence.update(range.clone(), reflect);
        sequence.update(range.start.., spread);
        for bound in [0, model[range.start], model[range.end - 1] + 1, MODULUS] {
            let expected = model.iter().filter(|&&value| value < bound).count();
            assert_eq!(sequence.partition_point(|&value| value < bound), expected);
        }
    }
}

#[test]
fn bad_arguments_are_named_and_change_nothing() {
    let mut sequence: Sequence<char> = "abc".chars().collect();
    assert_eq!(panic_message(|| sequence.get(3)), "position 3 does not lie in 0..3");
    assert_eq!(panic_message(|| sequence.set(3, 'x')), "position 3 does not lie in 0..3");
    assert_eq!(panic_message(|| sequence.insert(4, 'x')), "position 4 does not lie in 0..4");
    assert_eq!(panic_message(|| sequence.reverse(1..9)), "the range 1..9 does not lie in 0..3");
    assert_eq!(panic_message(|| sequence.range(..4).len()), "the range 0..4 does not lie in 0..3");
    assert_eq!(panic_message(|| sequence.rotate_left(1.., 3)), "count 3 does not lie in 0..3");
    assert_eq!(panic_message(|| sequence.rotate_right(1.., 3)), "count 3 does not lie in 0..3");
    let past_the_end = "position 4 does not lie in 0..4";
    assert_eq!(panic_message(|| sequence.max_right(4, |_| true)), past_the_end);
    assert_eq!(panic_message(|| sequence.min_left(4, |_| true)), past_the_end);
    assert_eq!(format!("{:?}", sequence), "['a', 'b', 'c']");
}

#[test]
fn sequences_are_equal_when_their_values_are() {
    let mut numbers: Sequence<u32> = (0..3000).rev().collect();
    assert_ne!(numbers, (0..3000).collect());
    numbers.reverse(..);
    assert_eq!(numbers, (0..3000).collect());
    assert_ne!(numbers, (0..2999).collect());
}

#[test]
fn min_and_max_of_a_sequence_look_at_every_value() {
    let numbers: Sequence<u32> = [5, 1, 9, 3].into_iter().collect();
    assert_eq!((numbers.iter().min(), numbers.iter().max()), (Some(1), Some(9)));
}
