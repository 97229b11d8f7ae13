//! Luogu P5854. Build the min-tree of a permutation and print a checksum of each child array.

use cartesian::CartesianTree;
use judge_io::Count;
use proconio::input;

fn checksum(children: &[u32]) -> u64 {
    (0..).zip(children).fold(0, |sum, (node, &child)| sum ^ (node * (u64::from(child) + 1)))
}

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count }
    let tree = CartesianTree::min(&io.permutation(n));
    io.row([checksum(tree.ls_slice()), checksum(tree.rs_slice())]);
}
