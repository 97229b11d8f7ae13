//! AGC 005 B. A value is the minimum of the ranges that contain it and stay within its span.

use cartesian::CartesianTree;
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count }
    let values = io.permutation(n);
    let tree = CartesianTree::min(&values);
    let shares = tree.subtrees().zip(&values).map(|(subtree, &value)| {
        let (starts, ends) = (subtree.left().len() + 1, subtree.right().len() + 1);
        u128::from(value) * starts as u128 * ends as u128
    });
    writeln!(io, "{}", shares.sum::<u128>());
}
