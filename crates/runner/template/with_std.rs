//! A start to replace with your solution: it prints the least of n values.

use std::io::{self, Read};

fn main() {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text).unwrap();
    let mut tokens = text.split_whitespace();

    let n: usize = tokens.next().unwrap().parse().unwrap();
    let values: Vec<i64> = tokens.take(n).map(|token| token.parse().unwrap()).collect();
    println!("{}", values.iter().min().unwrap());
}
