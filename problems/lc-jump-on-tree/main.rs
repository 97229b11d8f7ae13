//! Library Checker, Jump on Tree. A path climbs to the lowest common ancestor of its ends, so each
//! vertex on it is an ancestor of one end.

use cartesian::{Lca, TreePaths};
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, queries: Count }
    io.ensure(n > 0, "a tree needs a root");
    let ends: Vec<u32> = io.ints_in(2 * (n - 1), 0..=n as u32 - 1);

    let edges = ends.chunks(2).map(|edge| (edge[0] as usize, edge[1] as usize));
    let tree = TreePaths::new(io.or_fail(Lca::from_edges(n, edges, 0)));
    let check = |[from, to, steps]: [usize; 3]| match from.max(to) {
        vertex if vertex >= n => Err(format!("there is no vertex {}", vertex)),
        _ => Ok((from, to, steps)),
    };
    let or_minus_one = |vertex: Option<usize>| vertex.map_or(-1, |vertex| vertex as i32);
    io.answer_in_batches(queries, check, |batch| {
        tree.jump_each(batch).into_iter().map(or_minus_one).collect()
    });
}
