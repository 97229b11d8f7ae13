//! A start to replace with your solution: it prints the least of n values.

use cartesian::CartesianTree;
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count }
    let values: Vec<i64> = io.ints(n);

    let tree = CartesianTree::min(&values);
    // Nodes count from 1, and an empty tree's root is 0.
    io.row(tree.root().checked_sub(1).map(|position| values[position]));
}
