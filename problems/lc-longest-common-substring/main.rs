//! Library Checker, Longest Common Substring. Among the sorted suffixes of both words, it is the most
//! that two from different words share.

use cartesian::longest_shared_substring;
use judge_io::Word;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, s: Word, t: Word }
    let (in_s, in_t) = longest_shared_substring(&s, &t);
    io.row([in_s.start, in_s.end, in_t.start, in_t.end]);
}
