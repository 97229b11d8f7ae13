//! Luogu P3804. A branch of the suffix tree is a string that occurs once for each leaf below it.

use cartesian::SuffixTree;
use judge_io::Word;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, word: Word }
    let tree = SuffixTree::new(&word);
    let score = |node| tree.suffixes(node).len() as u64 * tree.string_depth(node) as u64;
    io.line(tree.branches().map(score).max().unwrap_or(0));
}
