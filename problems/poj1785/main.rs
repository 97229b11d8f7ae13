//! POJ 1785. Build the tree of the pairs, and print a piece of it at each step of a walk round it.

use cartesian::{BinaryTree, Event, Max};
use itertools::Itertools;
use judge_io::Count;
use proconio::input;

fn parse(token: &str) -> Result<(&str, u64), String> {
    let pair = token.split_once('/').and_then(|(label, rest)| Some((label, rest.parse().ok()?)));
    pair.ok_or_else(|| format!("expected label/priority, found {:.40}", token))
}

fn main() {
    let mut io = judge_io::stdio();
    while io.has_more() {
        input! { from &mut io, n: Count }
        if n == 0 {
            break;
        }
        let tokens = io.many::<String>(n);
        let pairs = tokens.iter().map(|token| io.or_fail(parse(token))).collect_vec();
        io.ensure(pairs.iter().map(|pair| pair.1).all_unique(), "two pairs have the same priority");
        let tree = io.or_fail(BinaryTree::from_pairs(&pairs, Max));
        for event in tree.walk() {
            match event {
                Event::Enter(_) => write!(io, "("),
                Event::Between(node) => write!(io, "{}/{}", pairs[node - 1].0, pairs[node - 1].1),
                Event::Leave(_) => write!(io, ")"),
            }
        }
        writeln!(io);
    }
}
