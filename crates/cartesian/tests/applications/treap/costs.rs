//! Costs, counted in calls of the caller's own functions.

use std::cell::Cell;
use std::rc::Rc;

use cartesian::{Monoid, Sequence};

thread_local! {
    static CALLS: Cell<usize> = const { Cell::new(0) };
}

fn count_call() {
    CALLS.with(|calls| calls.set(calls.get() + 1));
}

/// Counts its clones, and as a fold its combinations.
struct Counted(u32);

impl Clone for Counted {
    fn clone(&self) -> Self {
        count_call();
        Self(self.0)
    }
}

impl Monoid<Counted> for Counted {
    fn identity() -> Self {
        Self(0)
    }

    fn of(value: &Self) -> Self {
        Self(value.0)
    }

    fn combine(&self, right: &Self) -> Self {
        count_call();
        Self(self.0 + right.0)
    }
}

const LEN: usize = 100_000;

fn ones(seed: u64) -> Sequence<Counted, Counted> {
    let mut ones = Sequence::with_seed(seed);
    ones.extend((0..LEN).map(|_| Counted(1)));
    ones
}

/// The mean number of calls that `operation` makes, over positions all along a sequence.
fn mean_calls(mut operation: impl FnMut(usize)) -> usize {
    let before = CALLS.with(Cell::get);
    (0..LEN).step_by(LEN / 100).for_each(&mut operation);
    (CALLS.with(Cell::get) - before) / 100
}

#[test]
fn sequences_of_separate_origin_swap_tails_without_copying() {
    let mut first = ones(1);
    let mut second = ones(2);
    let calls = mean_calls(|position| {
        let tail = first.split_off(position);
        first.append(second.split_off(position));
        second.append(tail);
    });
    assert!(calls < 1000, "{}", calls);
}

#[test]
fn searches_and_short_ranges_take_one_descent() {
    let ones = ones(1);
    let up_to_half = |sum: &Counted| sum.0 as usize <= LEN / 2;
    assert!(mean_calls(|position| _ = ones.max_right(position, up_to_half)) < 150);
    assert!(mean_calls(|position| _ = ones.min_left(position, up_to_half)) < 150);
    assert_eq!(mean_calls(|position| ones.range(position..).rev().take(5).for_each(drop)), 5);
    assert_eq!(mean_calls(|position| _ = ones.iter().nth(position)), 1);
}

#[test]
fn values_are_dropped_as_soon_as_they_leave() {
    let value = Rc::new(());
    let mut sequence: Sequence<Rc<()>> = (0..5000).map(|_| Rc::clone(&value)).collect();
    (0..2000).for_each(|position| drop(sequence.remove(position)));
    drop(sequence.split_off(1000));
    assert_eq!(Rc::strong_count(&value), 1 + 1000);
}
