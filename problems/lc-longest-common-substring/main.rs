//! Library Checker, Longest Common Substring. In the suffix tree of both words, take the deepest
//! branch with a leaf from each.

use cartesian::SuffixTree;
use itertools::{Itertools, MinMaxResult::MinMax};
use judge_io::Word;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, s: Word, t: Word }
    // No word holds a blank, so no common string runs across it.
    let text = [&s[..], &t[..]].join(&b' ');
    let tree = SuffixTree::new(&text);

    let mut from_s = vec![0u32; text.len() + 1];
    for (rank, start) in tree.starts(tree.root()).enumerate() {
        from_s[rank + 1] = from_s[rank] + u32::from(start < s.len());
    }
    let is_common = |node| {
        let leaves = tree.suffixes(node);
        (1..leaves.len() as u32).contains(&(from_s[leaves.end] - from_s[leaves.start]))
    };
    let (mut best, mut len) = (tree.root(), 0);
    for node in tree.branches() {
        if tree.string_depth(node) > len && is_common(node) {
            (best, len) = (node, tree.string_depth(node));
        }
    }
    match tree.starts(best).minmax() {
        MinMax(in_s, in_text) if len > 0 => {
            let in_t = in_text - s.len() - 1;
            io.row([in_s, in_s + len, in_t, in_t + len]);
        }
        _ => io.row([0; 4]),
    }
}
