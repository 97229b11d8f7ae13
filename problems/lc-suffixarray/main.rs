//! Library Checker, Suffix Array. The sorted suffixes are the suffix tree's leaves from left to right.

use cartesian::sorted_suffixes;
use judge_io::Word;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, word: Word }
    io.row(sorted_suffixes(&word));
}
