//! Library Checker, Suffix Array. The sorted suffixes are the suffix tree's leaves from left to right.

use cartesian::suffix_array;
use judge_io::Word;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, word: Word }
    io.row(suffix_array(&word));
}
