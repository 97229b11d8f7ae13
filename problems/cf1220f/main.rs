//! Codeforces 1220 F. The root is always 1. Read round the circle from it, the other values split
//! into a prefix, its right subtree, and a suffix, its left one.

use cartesian::{Builder, Min};
use itertools::Itertools;
use judge_io::Count;
use proconio::input;

/// The height of the min-tree of each prefix, from the empty one on.
fn prefix_heights<'a>(values: impl Iterator<Item = &'a u32>) -> Vec<usize> {
    let mut builder = Builder::new(Min);
    let (mut heights, mut left_heights) = (vec![0], vec![0]);
    for (i, value) in values.enumerate() {
        // The popped nodes are the right spine of the new node's left subtree.
        let popped = builder.push(value).iter();
        let left_height = popped.rfold(0, |right, &node| 1 + right.max(left_heights[node]));
        left_heights.push(left_height);
        // A push moves only that subtree, and only downwards.
        heights.push(heights[i].max(builder.spine().len() + left_height));
    }
    heights
}

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count }
    let values = io.permutation(n);
    let root = io.or_fail(values.iter().position_min().ok_or("there must be at least one value"));
    let others = values[root + 1..].iter().chain(&values[..root]);
    let (right, left) = (prefix_heights(others.clone()), prefix_heights(others.rev()));
    let rotations = (0..n).map(|len| [1 + right[len].max(left[n - 1 - len]), (root + 1 + len) % n]);
    io.row(rotations.min().into_iter().flatten());
}
