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

    let mut from_s = vec![0];
    for start in tree.starts(tree.root()) {
        from_s.push(from_s[from_s.len() - 1] + usize::from(start < s.len()));
    }
    let is_common = |&node: &usize| {
        let leaves = tree.suffixes(node);
        (1..leaves.len()).contains(&(from_s[leaves.end] - from_s[leaves.start]))
    };
    let best = tree.branches().filter(is_common).max_by_key(|&node| tree.string_depth(node));
    match best.map(|node| (tree.string_depth(node), tree.starts(node).minmax())) {
        Some((len, MinMax(in_s, in_text))) if len > 0 => {
            let in_t = in_text - s.len() - 1;
            io.row([in_s, in_s + len, in_t, in_t + len]);
        }
        _ => io.row([0; 4]),
    }
}
