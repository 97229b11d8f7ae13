//! Library Checker, Cartesian Tree. Print each position's parent; the root is its own.

use cartesian::CartesianTree;
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count }
    let values: Vec<u32> = io.ints(n);

    let tree = CartesianTree::min(&values);
    // Nodes count from 1, and the judge counts from 0.
    io.row((1..n + 1).map(|node| tree.parent(node).checked_sub(1).unwrap_or(node - 1)));
}
