//! Luogu P1177. The next least value is a child of one already printed, so a heap of those will do.

use cartesian::{sorted, Min};
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count }
    let values: Vec<i64> = io.ints(n);
    io.row(sorted(&values, Min).copied());
}
