//! Library Checker, Ordered Set. A treap that knows its subtrees' sizes answers by rank and by key.

use cartesian::TreapSet;
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, queries: Count }
    let mut set: TreapSet<u32> = io.ints(n).into_iter().collect();
    let or_none = |key: Option<u32>| key.map_or(-1, i64::from);

    for _ in 0..queries {
        let (kind, x): (u8, u32) = (io.checked_int(), io.checked_int());
        match kind {
            0 => _ = set.insert(x),
            1 => _ = set.remove(&x),
            2 => io.line(or_none(set.nth((x as usize).wrapping_sub(1)))),
            3 => io.line(x.checked_add(1).map_or(set.len(), |next| set.rank(&next))),
            4 => io.line(or_none(set.at_or_before(&x))),
            5 => io.line(or_none(set.at_or_after(&x))),
            _ => io.fail(format!("there is no query of kind {}", kind)),
        }
    }
}
