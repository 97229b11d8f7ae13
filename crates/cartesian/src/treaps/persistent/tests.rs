//! The shape that operations leave, which callers see only as speed and memory.

use std::convert::Infallible;

use fastrand::Rng;

use super::join::is_balanced;
use super::rope::Rope;
use super::PersistentSequence;
use crate::algebra::Sum;
use crate::treaps::reading::Stored;

type Numbers = PersistentSequence<u64, Sum<u64>>;

/// The number of forks above `position`. Also checks their balance.
fn depth(node: impl Stored, position: usize) -> usize {
    assert_eq!(
        node.middle().is_none(),
        node.len() <= Rope::<u64, Sum<u64>, Infallible>::block_len()
    );
    node.middle().map_or(0, |middle| {
        assert!(is_balanced(middle, node.len() - middle - 1));
        1 + match position.checked_sub(middle + 1) {
            None => depth(node.child(0), position),
            Some(within) => depth(node.child(1), within),
        }
    })
}

fn assert_low(numbers: &Numbers) {
    let positions = (0..numbers.len()).step_by(numbers.len() / 5000 + 1);
    let height = positions.map(|position| depth(numbers.root(), position)).max().unwrap();
    assert!(height <= 3 * numbers.len().ilog2() as usize / 2, "{}", height);
}

#[test]
fn copies_of_a_range_over_another_leave_a_low_tree() {
    const LEN: usize = 20_000;
    let rng = &mut Rng::with_seed(1);
    let mut numbers: Numbers = (0..LEN as u64).collect();
    for _ in 0..10_000 {
        let len = rng.usize(..LEN) >> rng.u8(..12);
        let [from, to] = [(); 2].map(|()| rng.usize(..=LEN - len));
        numbers.paste(to..to + len, numbers.slice(from..from + len));
    }
    assert_eq!(numbers.len(), LEN);
    assert_low(&numbers);
}

#[test]
#[cfg(target_pointer_width = "64")]
fn so_does_appending_a_sequence_to_itself() {
    let mut numbers: Numbers = (1..=3).collect();
    (0..40).for_each(|_| numbers.append(numbers.clone()));
    numbers.reverse(1..);
    assert_eq!((numbers.len(), numbers.fold(..)), (3 << 40, Sum(6 << 40)));
    assert!(numbers.range(3 << 39..).take(4).eq([1, 3, 2, 1]));
    assert_low(&numbers);
}

#[test]
#[should_panic(expected = "values are too many for a sequence")]
fn doubling_ends_before_the_length_overflows() {
    let mut units: PersistentSequence<()> = [()].into_iter().collect();
    (0..64).for_each(|_| units.append(units.clone()));
}

#[test]
#[should_panic(expected = "values are too many for a sequence")]
fn so_does_pushing() {
    let mut units: PersistentSequence<()> = [()].into_iter().collect();
    while units.len() < isize::MAX as usize {
        units.append(units.clone());
        units.push(());
    }
    units.push(());
}

#[test]
fn a_growing_end_stays_near_the_root() {
    const LEN: usize = 1 << 15;
    for is_last in [false, true] {
        let mut numbers = Numbers::new();
        let mut copied = 0;
        for len in 0..LEN {
            let position = if is_last { len } else { 0 };
            numbers.insert(position, 0);
            copied += depth(numbers.root(), position);
        }
        // A perfect tree of full blocks has 11 forks above each.
        assert!(copied < 9 * LEN, "{}", copied);
        assert_low(&numbers);
    }
}

#[test]
fn every_change_keeps_the_balance() {
    let rng = &mut Rng::with_seed(1);
    let mut numbers: Numbers = (0..500).collect();
    for _ in 0..3000 {
        let start = rng.usize(..=numbers.len());
        let range = start..start + (rng.usize(..=numbers.len() - start) >> rng.u8(..6));
        match rng.u8(..4) {
            0 => numbers.reverse(range),
            1 => numbers.insert(start, 0),
            2 => numbers.paste(range, (0..rng.u64(..900) >> rng.u8(..8)).collect()),
            _ => drop(numbers.cut(range)),
        }
        (0..numbers.len()).step_by(7).for_each(|position| _ = depth(numbers.root(), position));
    }
}
