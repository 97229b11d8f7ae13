//! What a contest solution commonly takes from its crates.

use cartesian::CartesianTree;
use itertools::{iproduct, Itertools};
use proconio::input;
use proconio::marker::{Bytes, Chars, Usize1};

fn main() {
    // This comment is the author's, and stays.
    input! {
        n: usize,
        mut values: [i64; n],
        edges: [(Usize1, Usize1); 2],
        word: Chars,
        bytes: Bytes,
    }
    values.push(0);
    let tree = CartesianTree::min(&values);
    println!("{}", tree.spans().map(|span| span.len()).join(" "));
    println!("{}", values.iter().sorted().dedup().join(","));
    println!("{}", values.iter().tuple_windows().map(|(a, b)| b - a).join(" "));
    println!("{:?}", word.iter().permutations(2).collect::<Vec<_>>());
    println!("{:?}", iproduct!(&edges, 0..2, &bytes).collect::<Vec<_>>());
}
