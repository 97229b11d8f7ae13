//! Library Checker, Number of Substrings. Each letter on an edge of the suffix tree ends one substring.

use cartesian::SuffixTree;
use judge_io::Word;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, word: Word }
    let tree = SuffixTree::new(&word);
    let nodes = tree.branches().chain(tree.leaves());
    io.line(nodes.map(|node| tree.edge_label(node).len() as u64).sum::<u64>());
}
