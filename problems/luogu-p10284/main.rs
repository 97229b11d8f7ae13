//! Luogu P10284. Sweep the bales with all open queries in a treap, sorted by balance. A bale moves
//! those up to 0 and the others towards each other, and the two parts are united again.

use cartesian::AddOrAssign::{self, Add};
use cartesian::SequenceForest;
use judge_io::Count;
use proconio::input;

/// Each query's bale with its number, in the order of the bales.
fn queries_by(bales: impl Iterator<Item = usize>) -> impl Iterator<Item = (usize, usize)> {
    let mut events: Vec<_> = bales.zip(0..).collect();
    events.sort_unstable_by_key(|event| event.0);
    events.into_iter()
}

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count }
    let bales: Vec<i32> = io.ints_in(n, 1..=200_000);
    input! { from &mut io, q: Count }
    let read =
        |_| (io.checked_range_from_one(n), io.checked_int_in(-1_000_000_000..=1_000_000_000));
    let (ranges, mut balances): (Vec<_>, Vec<i32>) = (0..q).map(read).unzip();

    let mut opening = queries_by(ranges.iter().map(|range| range.start)).peekable();
    let mut closing = queries_by(ranges.iter().map(|range| range.end - 1)).peekable();
    let mut forest = SequenceForest::<i32, (), AddOrAssign<i32>>::new();
    let open = forest.new_sequence();
    let mut handles = vec![None; q];
    for (at, &bale) in bales.iter().enumerate() {
        while let Some((_, query)) = opening.next_if(|event| event.0 == at) {
            handles[query] = Some(forest.insert_sorted(open, balances[query]));
        }
        let ahead = forest.split_off(open, forest.partition_point(open, |&balance| balance <= 0));
        forest.update(open, .., Add(bale));
        forest.update(ahead, .., Add(-bale));
        forest.merge_sorted(open, ahead);
        while let Some((_, query)) = closing.next_if(|event| event.0 == at) {
            balances[query] = forest.remove(handles[query].expect("it was opened"));
        }
    }
    balances.into_iter().for_each(|balance| io.line(balance));
}
