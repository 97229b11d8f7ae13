//! The shape that operations leave, which callers see only as speed and memory.

use fastrand::Rng;

use super::node::{Rope, Store};
use super::pieces::BALANCE;
use super::{PersistentSequence, SequenceForest};
use crate::treap::Sum;

type Numbers = PersistentSequence<u64, Sum<u64>>;

/// The depth of `position`. Also checks the balance of the forks above it.
fn depth<S: Store>(store: &S, rope: &Rope<S>, position: usize) -> usize {
    let Ok([left, right]) = rope.open(store) else {
        assert!(rope.len <= Rope::<S>::block_len());
        return 0;
    };
    assert!(left.len.min(right.len) * BALANCE >= rope.len && rope.len > Rope::<S>::block_len());
    1 + match position.checked_sub(left.len) {
        None => depth(store, &left, position),
        Some(within) => depth(store, &right, within),
    }
}

fn assert_low<S: Store>(store: &S, rope: &Rope<S>) {
    let positions = (0..rope.len).step_by(rope.len / 5000 + 1);
    let height = positions.map(|position| depth(store, rope, position)).max().unwrap();
    assert!(height <= 3 * rope.len.ilog2() as usize / 2, "{height} for {}", rope.len);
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
    assert_low(&Numbers::store(), &numbers.0);
}

#[test]
#[cfg(target_pointer_width = "64")]
fn so_does_appending_a_sequence_to_itself() {
    let mut numbers: Numbers = (1..=3).collect();
    (0..40).for_each(|_| numbers.append(numbers.clone()));
    numbers.reverse(1..);
    assert_eq!((numbers.len(), numbers.fold(..)), (3 << 40, Sum(6 << 40)));
    assert!(numbers.range(3 << 39..).take(4).eq([1, 3, 2, 1]));
    assert_low(&Numbers::store(), &numbers.0);
}

#[test]
#[should_panic(expected = "values are too many for a sequence")]
fn doubling_ends_before_the_length_overflows() {
    let mut units: PersistentSequence<()> = [()].into_iter().collect();
    (0..64).for_each(|_| units.append(units.clone()));
}

#[test]
fn a_forest_stays_low_and_uses_its_nodes_again() {
    const LEN: usize = 10_000;
    let rng = &mut Rng::with_seed(1);
    let mut forest = SequenceForest::<u8>::new();
    let id = forest.new_sequence();
    (0..LEN).for_each(|_| _ = forest.push(id, 0));
    for _ in 0..LEN {
        forest.remove(forest.handle_at(id, rng.usize(..LEN)));
        forest.insert(id, 0, 0);
        let moved = forest.cut(id, rng.usize(..LEN / 2)..rng.usize(LEN / 2..LEN));
        forest.append(id, moved);
    }
    assert_low(&forest.arena, forest.rope(id));
    assert!(forest.arena.nodes.len() < LEN / 4);
}
