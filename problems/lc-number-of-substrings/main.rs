//! Library Checker, Number of Substrings. Each letter on an edge of the suffix tree ends one
//! substring, and the LCP array alone tells how many such letters there are.

use cartesian::distinct_substrings;
use judge_io::Word;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, word: Word }
    io.line(distinct_substrings(&word));
}
