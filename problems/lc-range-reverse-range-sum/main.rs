//! Library Checker, Range Reverse Range Sum. A treap mirrors the subtrees of a range lazily.

use cartesian::{Sequence, WideSum};
use judge_io::{range, Count};
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, queries: Count }
    let mut values: Sequence<u32, WideSum<u64>> = io.ints(n).into_iter().collect();

    for _ in 0..queries {
        input! { from &mut io, kind: u8, l: usize, r: usize }
        let range = io.or_fail(range(l, r, n, 0));
        match kind {
            0 => values.reverse(range),
            1 => io.line(values.fold(range).0),
            _ => io.fail(format!("there is no query of kind {}", kind)),
        }
    }
}
