//! The generator and brute force of lc-lca.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX: usize = 500_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let (n, queries) = (g.len(2..=MAX), g.len_up_to(1..=MAX));
    input.line([n, queries]);
    input.line(g.parents(n));
    for _ in 0..queries {
        let range = g.range(n - 1);
        input.line([range.start, range.end]);
    }
}

/// A parent is less than its child, so the greater of two vertices is not the answer.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let (n, queries): (usize, usize) = (input.read(), input.read());
    let parents: Vec<usize> = input.vec(n - 1);
    for _ in 0..queries {
        let (mut u, mut v): (usize, usize) = (input.read(), input.read());
        while u != v {
            (u, v) = (u.min(v), parents[u.max(v) - 1]);
        }
        answer.line([u]);
    }
}

fn main() {
    Kit::new(MAX, generate, brute_force).shapes(shapes::TREES).shapes(&["path+short-ranges"]).run();
}
