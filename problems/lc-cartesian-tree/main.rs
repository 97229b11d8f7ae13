//! Library Checker, Cartesian Tree. Print each position's parent; the root is its own.

use cartesian::{parents, Min};
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count }
    let values: Vec<u32> = io.ints(n);

    // Nodes count from 1, and the judge counts from 0.
    let positions = parents(&values, Min).map(|parent| parent.checked_sub(1));
    io.row(positions.enumerate().map(|(position, parent)| parent.unwrap_or(position)));
}
