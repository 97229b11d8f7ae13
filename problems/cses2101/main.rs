//! CSES 2101. Weigh each road by its day. Two cities become connected by the road at their lowest
//! common ancestor in the graph's max-tree.

use cartesian::KruskalTree;
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, m: Count, queries: Count }
    // Nothing in the input stands for a city without roads, so bound their number here.
    io.ensure(n <= 10_000_000, "there are more than 10^7 cities");
    let ends = io.ints_in(2 * m, 1..=n);
    let roads: Vec<_> = ends.chunks(2).zip(1..).map(|(e, day)| (e[0] - 1, e[1] - 1, day)).collect();

    let tree = KruskalTree::max(n, &roads);
    let vertex = |city: usize| match city {
        _ if (1..=n).contains(&city) => Ok(city - 1),
        _ => Err(format!("there is no city {}", city)),
    };
    io.answer_each(queries, |[a, b]| match tree.bottleneck(vertex(a)?, vertex(b)?) {
        Some(road) => Ok(roads[road].2),
        None => Ok(if a == b { 0 } else { -1 }),
    });
}
