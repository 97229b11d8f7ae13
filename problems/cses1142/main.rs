//! CSES 1142. The largest rectangle under a histogram, as one call. HDU 1506 spells it out.

use cartesian::largest_rectangle;
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count }
    let heights = io.ints(n);
    io.line(largest_rectangle(&heights).area());
}
