#![allow(unused_imports)]
use e2015::*;
use e2018::*;
use e2018::Length as _;
use e2021::{shared::*, three, Cube, Graph};

mod inner {
    pub use e2018::Narrow;
    pub fn run() -> (bool, usize) {
        use e2021::hidden_impls::*;
        use e2021::{shared::left, Safe};
        left()
    }
}

fn main() {
    let doubler = "ab".len();
    println!("{} {:?} {}", three(), inner::run(), doubler);
}
