//! Costs, counted in calls of the caller's own functions.

use std::cell::Cell;
use std::cmp::Ordering;
use std::rc::Rc;

use cartesian::{
    AddOrAssign, Assign, FoldingTreapMap, FoldingTreapMultiset, Monoid, PersistentSequence,
    Sequence, SequenceForest, TreapMultiset, TreapSet, Update,
};

thread_local! {
    static CALLS: Cell<usize> = const { Cell::new(0) };
}

fn count_call() {
    CALLS.with(|calls| calls.set(calls.get() + 1));
}

/// Counts its clones and comparisons, and as a fold its combinations.
#[derive(PartialEq, Eq)]
struct Counted(u32);

impl Clone for Counted {
    fn clone(&self) -> Self {
        count_call();
        Self(self.0)
    }
}

impl PartialOrd for Counted {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Counted {
    fn cmp(&self, other: &Self) -> Ordering {
        count_call();
        self.0.cmp(&other.0)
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

#[test]
fn the_ends_and_the_size_of_a_range_of_keys_take_no_walk() {
    let keys: TreapSet<Counted> = (0..LEN as u32).map(Counted).collect();
    let below = |end: usize| keys.range(..Counted(end as u32));
    assert!(mean_calls(|end| _ = (below(end).min(), below(end).max())) < 200);
    assert!(mean_calls(|end| _ = (below(end).last(), below(end).count())) < 200);
}

#[test]
fn a_merge_costs_by_its_runs_and_not_by_its_keys() {
    for (run, stray, repeats) in [(LEN / 3, false, 1), (LEN / 20, true, 1), (LEN / 20, false, 1000)]
    {
        let side = |side: usize| -> TreapMultiset<Counted> {
            let is_ours = |at: &usize| (at / run + usize::from(stray && at % run == 5)) % 2 == side;
            (0..LEN).filter(is_ours).map(|at| Counted(((at + 7) / repeats) as u32)).collect()
        };
        let (mut keys, others) = (side(0), side(1));
        let before = CALLS.with(Cell::get);
        keys.merge(others);
        let calls = CALLS.with(Cell::get) - before;
        assert!(calls < 4000 * (LEN / run), "{calls}");
        assert!(keys.iter().map(|key| key.0 as usize).eq((0..LEN).map(|at| (at + 7) / repeats)));
    }
}

#[test]
fn a_new_version_copies_little() {
    let ones: PersistentSequence<Counted, Counted> = (0..LEN).map(|_| Counted(1)).collect();
    assert!(mean_calls(|position| ones.clone().reverse(position / 2..position)) < 600);
    assert!(mean_calls(|position| _ = ones.slice(position / 2..position)) < 600);
}

#[test]
fn a_version_is_searched_and_copied_from_in_one_descent() {
    let rising: PersistentSequence<Counted> = (0..LEN as u32).map(Counted).collect();
    assert!(
        mean_calls(|key| assert_eq!(
            rising.partition_point(|other| *other < Counted(key as u32)),
            key
        )) < 30
    );
    let mut changed = rising.clone();
    changed.set(0, Counted(7));
    assert!(mean_calls(|end| changed.clone().copy_range_from(end / 2..end, &rising)) < 5);
}

#[test]
fn a_search_in_a_map_clones_no_value() {
    let mut map: FoldingTreapMap<i32, Counted, (), Assign<Counted>, AddOrAssign<i32>> =
        (0..LEN as i32).map(|key| (key, Counted(0))).collect();
    map.update_keys(.., AddOrAssign::Add(5));
    map.update(9.., Assign(Counted(1)));
    let search = |at: usize| {
        let key = at as i32 + 5;
        assert_eq!(
            (map.contains_key(&key), map.rank(&key), map.range(..key).len()),
            (true, at, at)
        );
    };
    assert_eq!(mean_calls(search), 0);
}

#[test]
fn sorted_sequences_of_a_forest_are_united_run_by_run() {
    const RUNS: usize = 20;
    let mut forest = SequenceForest::<Counted>::new();
    let ids = [0, 1].map(|side| {
        let id = forest.new_sequence();
        forest.extend(
            id,
            (0..LEN).filter(|at| at / (LEN / RUNS) % 2 == side).map(|at| Counted(at as u32)),
        );
        id
    });
    let before = CALLS.with(Cell::get);
    forest.merge_sorted(ids[0], ids[1]);
    assert!(CALLS.with(Cell::get) - before < 80 * RUNS);
    assert!(forest.iter(ids[0]).map(|key| key.0).eq(0..LEN as u32));
}

#[derive(Clone)]
struct Raise(u32);

impl Update<Counted, ()> for Raise {
    fn apply(&self, key: &mut Counted) {
        key.0 += self.0;
    }

    fn apply_to_summary(&self, _: &mut (), _: usize) {}

    fn then(&self, later: &Self) -> Self {
        Self(self.0 + later.0)
    }
}

#[test]
fn keys_that_are_shifted_among_others_take_a_few_comparisons_each() {
    let mut keys: FoldingTreapMultiset<Counted, (), Raise> =
        (0..LEN as u32).map(|key| Counted(2 * key)).collect();
    let before = CALLS.with(Cell::get);
    keys.update_by_rank(..LEN / 2, Raise(LEN as u32 + 1));
    assert!(CALLS.with(Cell::get) - before < 4 * LEN);
    assert!(keys.iter().map(|key| key.0 as usize).eq(LEN..2 * LEN));
}
