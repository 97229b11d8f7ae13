//! The generator and brute force of lc-jump-on-tree.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX: usize = 500_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let (n, queries) = (g.len(2..=MAX), g.len_up_to(1..=MAX));
    input.line([n, queries]);
    // The vertices get new names, and the edges come in any order and direction.
    let parents = g.parents(n);
    let names = g.permutation(n);
    for child in g.permutation(n - 1) {
        let mut edge = [names[child] - 1, names[parents[child - 1]] - 1];
        edge.rotate_left(g.int(0..=1));
        input.line(edge);
    }
    // Most jumps are about as long as the tree is high, or nearly all would pass their path's end.
    let mut depths = vec![0];
    parents.iter().for_each(|&parent| depths.push(depths[parent] + 1));
    let height = depths.into_iter().max().unwrap_or(0);
    for _ in 0..queries {
        let farthest = [height / 2, height, 2 * height, n][g.int(0..=3usize)].min(n - 1);
        input.line([g.int(0..=n - 1), g.int(0..=n - 1), g.int(0..=farthest)]);
    }
}

/// Searches from the path's end, and then follows the way back from its start.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let (n, queries): (usize, usize) = (input.read(), input.read());
    let mut neighbours = vec![Vec::new(); n];
    for edge in input.vec::<usize>(2 * (n - 1)).chunks(2) {
        neighbours[edge[0]].push(edge[1]);
        neighbours[edge[1]].push(edge[0]);
    }
    for _ in 0..queries {
        let (from, to, steps): (usize, usize, usize) = (input.read(), input.read(), input.read());
        let mut onward = vec![None; n];
        let mut pending = vec![to];
        while let Some(vertex) = pending.pop() {
            for &next in &neighbours[vertex] {
                if onward[vertex] != Some(next) {
                    onward[next] = Some(vertex);
                    pending.push(next);
                }
            }
        }
        let reached = (0..steps).try_fold(from, |vertex, _| onward[vertex]);
        answer.line([reached.map_or(-1, |vertex| vertex as i64)]);
    }
}

fn main() {
    Kit::new(MAX, generate, brute_force).shapes(shapes::TREES).shapes(&["path+sorted"]).run();
}
