//! Library Checker, Dynamic Tree Vertex Add Subtree Sum. In an Euler tour, one side of an edge lies
//! between the edge's two arcs. So moving edges is cutting and pasting ranges.

use cartesian::{EulerTreapForest, Sum};
use judge_io::{Count, Io};
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, queries: Count }
    let weights = io.ints::<u32>(n).into_iter().map(u64::from);
    let edge = |io: &mut Io| (io.checked_int(), io.checked_int());
    let built = EulerTreapForest::from_edges(weights, (1..n).map(|_| edge(&mut io)));
    let mut tree: EulerTreapForest<u64, Sum<u64>> = io.or_fail(built);

    for _ in 0..queries {
        match io.checked_int::<u8>() {
            0 => {
                let ((u, v), (w, x)) = (edge(&mut io), edge(&mut io));
                io.or_fail(tree.cut(u, v).and_then(|()| tree.link(w, x)));
            }
            1 => {
                let vertex = io.checked_int_in(0..n);
                tree.set(vertex, tree.get(vertex) + u64::from(io.checked_int::<u32>()));
            }
            2 => {
                let (vertex, parent) = edge(&mut io);
                let Sum(weight) = io.or_fail(tree.fold_side(vertex, parent));
                io.line(weight);
            }
            kind => io.fail(format!("there is no query of kind {}", kind)),
        }
    }
}
