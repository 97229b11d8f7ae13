//! The shape that operations leave, which callers see only as speed and memory.

use std::convert::Infallible;

use fastrand::Rng;

use super::pieces::BALANCE;
use super::rope::Rope;
use super::PersistentSequence;
use crate::algebra::Sum;
use crate::treaps::reading::Run;

type Numbers = PersistentSequence<u64, Sum<u64>>;
type NumbersRope = Rope<u64, Sum<u64>, Infallible>;

/// The depth of `position`. Also checks the balance of the forks above it.
fn depth(rope: &NumbersRope, position: usize) -> usize {
    assert_eq!(rope.children().is_none(), rope.len() <= NumbersRope::block_len());
    rope.children().map_or(0, |[left, right]| {
        assert!(left.len().min(right.len()) * BALANCE >= rope.len());
        1 + match position.checked_sub(left.len()) {
            None => depth(&left, position),
            Some(within) => depth(&right, within),
        }
    })
}

fn assert_low(numbers: &Numbers) {
    let positions = (0..numbers.len()).step_by(numbers.len() / 5000 + 1);
    let height = positions.map(|position| depth(&numbers.0, position)).max().unwrap();
    assert!(height <= 3 * numbers.len().ilog2() as usize / 2, "{}", height);
}

#[test]
fn copies_of_a_range_over_another_leave_a_low_tree() {
    const LEN: usize = 100_000;
    let rng = &mut Rng::with_seed(1);
    let mut numbers: Numbers = (0..LEN as u64).collect();
    for _ in 0..100_000 {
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
