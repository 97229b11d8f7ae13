//! Library Checker, Lowest Common Ancestor. It is a range minimum over the tree's preorder.

use std::iter::once;

use cartesian::Lca;
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, queries: Count }
    io.ensure(n > 0, "a tree needs a root");
    let parents: Vec<u32> = io.ints_in(n - 1, 0..=n as u32 - 1);

    let parents = once(None).chain(parents.iter().map(|&parent| Some(parent as usize)));
    let tree = io.or_fail(Lca::new(parents));
    io.answer_each(queries, |[u, v]| {
        if u.max(v) >= n {
            return Err(format!("there is no vertex {}", u.max(v)));
        }
        Ok(tree.lca(u, v))
    });
}
