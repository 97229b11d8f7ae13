//! Imports and functions that `main` never reaches must compile all the same.
#![allow(unused)]

#[macro_use]
extern crate proconio;

use ac_library::Dsu;
use itertools::{izip, sorted, Itertools};

fn never_called() -> String {
    (0..3).combinations(2).map(|pair| pair[0]).join(" ")
}

mod reading {
    pub fn first() -> usize {
        input!(n: usize);
        n
    }
}

fn main() {
    println!("{}", reading::first());
}
