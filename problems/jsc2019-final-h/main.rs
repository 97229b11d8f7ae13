//! JSC 2019 Final H. A range that ends at i repeats no value if it starts after the previous
//! occurrence of every value up to i. Those least starts are running maxima: a spine with a floor.

use cartesian::{DynamicCartesianTree, Side, StretchSum, TreapSet};
use judge_io::Count;
use proconio::input;

/// Each value with its position.
type Occurrences = TreapSet<(u32, u32)>;

/// The position right after the value's last occurrence before `at`, or 0.
fn least_start(all: &Occurrences, (value, at): (u32, u32)) -> u32 {
    all.predecessor(&(value, at)).filter(|last| last.0 == value).map_or(0, |last| last.1 + 1)
}

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, queries: Count }
    let mut values: Vec<u32> = io.ints_in(n, 0..=(n as u32).saturating_sub(1));

    let mut all: Occurrences = values.iter().copied().zip(0..).collect();
    let mut after_last = vec![0; n];
    let start =
        |(&value, end): (&u32, u32)| std::mem::replace(&mut after_last[value as usize], end);
    let starts: Vec<u32> = values.iter().zip(1..).map(start).collect();
    let mut starts =
        DynamicCartesianTree::max(&starts).keeping_folds::<StretchSum<u64>>(&[Side::Left]);
    for _ in 0..queries {
        match io.checked_int::<u8>() {
            0 => {
                let (at, new) = (io.checked_int_in(0..n), io.checked_int());
                let old = std::mem::replace(&mut values[at], new);
                let next = |all: &Occurrences, value| {
                    all.successor(&(value, at as u32)).filter(|next| next.0 == value)
                };
                all.remove(&(old, at as u32));
                if let Some((_, next)) = next(&all, old) {
                    starts.set(next as usize, *starts.get(at));
                }
                if let Some((_, next)) = next(&all, new) {
                    starts.set(next as usize, at as u32 + 1);
                }
                starts.set(at, least_start(&all, (new, at as u32)));
                all.insert((new, at as u32));
            }
            1 => {
                let range = io.checked_range(n);
                io.ensure(!range.is_empty(), "the range is empty");
                let ends = (range.start + 1 + range.end) as u64 * range.len() as u64 / 2;
                io.line(ends - starts.spine_fold_from(&(range.start as u32), Side::Left, range).0);
            }
            kind => io.fail(format!("there is no query of kind {}", kind)),
        }
    }
}
