//! POJ 2201. Sorted by key, the pairs are a sequence of priorities, and this is its min-tree.

use cartesian::{BinaryTree, Min};
use itertools::Itertools;
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count }
    let pairs: Vec<(i64, i64)> = io.ints(2 * n).into_iter().tuples().collect();
    io.ensure(pairs.iter().map(|pair| pair.1).all_unique(), "two pairs have the same priority");
    let tree = io.or_fail(BinaryTree::from_pairs(&pairs, Min));
    writeln!(io, "YES");
    for node in 1..=n {
        io.row([tree.parent(node), tree.ls(node), tree.rs(node)]);
    }
}
