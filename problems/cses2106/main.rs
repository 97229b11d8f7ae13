//! CSES 2106. A string that occurs twice leads to a branch of the suffix tree: take the deepest.

use cartesian::SuffixTree;
use judge_io::Word;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, word: Word }
    let tree = SuffixTree::new(&word);
    match tree.branches().map(|node| tree.string(node)).max_by_key(|repeat| repeat.len()) {
        None | Some([]) => io.line(-1),
        Some(repeat) => writeln!(io, "{}", String::from_utf8_lossy(repeat)),
    }
}
