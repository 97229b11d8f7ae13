//! Library Checker, Static RMQ. A range is the end of one block, some whole blocks, and the start of
//! another.

use cartesian::ValueRmq;
use judge_io::{range, Count};
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, queries: Count }
    let values: Vec<u32> = io.ints(n);

    let rmq = ValueRmq::min(&values);
    io.answer_each(queries, |[l, r]| Ok(rmq.value(range(l, r, n, 1)?)));
}
