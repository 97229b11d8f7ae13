//! Luogu P1377. A search tree is the min-tree of its keys' insertion times, and its preorder is the
//! least order that builds it.

use cartesian::CartesianTree;
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count }
    let keys = io.permutation(n);
    let mut insertion_times = vec![0; n];
    for (time, key) in (0u32..).zip(keys) {
        insertion_times[key as usize - 1] = time;
    }
    let tree = CartesianTree::min(&insertion_times);
    io.row(tree.preorder());
}
