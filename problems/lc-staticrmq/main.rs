//! Library Checker, Static RMQ. A range's minimum is the first node inside it on the right spine at
//! its end.

use cartesian::Rmq;
use judge_io::{range, Count};
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, queries: Count }
    let values: Vec<u32> = io.ints(n);

    let rmq = Rmq::min(&values);
    io.answer_each(queries, |[l, r]| Ok(*rmq.value(range(l, r, n, 1)?)));
}
