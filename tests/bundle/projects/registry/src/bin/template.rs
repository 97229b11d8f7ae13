#![allow(unused_imports)]
use num::*;
use petgraph::{algo::*, prelude::*, visit::*, *};
use proconio::{derive_readable, fastout, input, marker::*};
use rand::{prelude::*, *};

fn main() {
    use num::bigint::BigUint;
    let (one, rng) = (1i64, 5);
    let mut graph = vec![3i64; 4];
    graph.fill(4);
    println!("{:?}", graph.iter().map(|&x| x.pow(2).abs().max(one) + rng).next());
}
