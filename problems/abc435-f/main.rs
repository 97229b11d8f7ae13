//! ABC 435 F. The cat goes down the max-tree, and you choose the child.

use cartesian::CartesianTree;
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count }
    let tree = CartesianTree::max(&io.permutation(n));
    // A subtree's result is its root's position, and how far a cat can move from there.
    let best = tree.fold(None, |subtree, left, right| {
        let here = subtree.position;
        let via = |(child, onward)| (here.max(child) - here.min(child)) as u64 + onward;
        Some((here, left.map_or(0, via).max(right.map_or(0, via))))
    });
    io.line(best.map_or(0, |(_, distance)| distance));
}
