//! A start to replace with your solution: it prints the least of n values.

use proconio::input;

fn main() {
    input! { n: usize, values: [i64; n] }
    println!("{}", values.iter().min().unwrap());
}
