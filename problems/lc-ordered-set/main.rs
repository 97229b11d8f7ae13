//! Library Checker, Ordered Set. A treap that knows its subtrees' sizes answers by rank and by key.

use cartesian::TreapSet;
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, queries: Count }
    let mut set: TreapSet<i64> = io.ints::<u32>(n).into_iter().map(i64::from).collect();

    for _ in 0..queries {
        input! { from &mut io, kind: u8, x: u32 }
        let key = i64::from(x);
        match kind {
            0 => _ = set.insert(key),
            1 => _ = set.remove(&key),
            2 => io.line(set.nth((x as usize).wrapping_sub(1)).unwrap_or(-1)),
            3 => io.line(set.rank(&(key + 1))),
            4 => io.line(set.predecessor(&(key + 1)).unwrap_or(-1)),
            5 => io.line(set.successor(&(key - 1)).unwrap_or(-1)),
            _ => io.fail(format!("there is no query of kind {}", kind)),
        }
    }
}
