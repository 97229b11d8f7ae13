//! CSES 1645. The nearest smaller value on the left is where a new node lands on the right spine.

use cartesian::{nearest_smaller, Min, Side, Smaller};
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count }
    let values: Vec<i64> = io.ints(n);
    io.row(nearest_smaller(&values, Min, Side::Left, Smaller::Strictly));
}
