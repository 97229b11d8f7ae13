//! The generator and brute force of jsc2019-final-h.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX: usize = 500_000;

/// In a `periodic` array every position is a record, and assignments mostly keep it so.
fn generate(g: &mut Gen, input: &mut Writer) {
    let (n, queries) = (g.len(1..=MAX), g.len_up_to(1..=MAX));
    input.line([n, queries]);
    let periodic = (0..n).map(|at| at % (n as f64).sqrt() as usize);
    let values: Vec<usize> =
        if g.is("periodic") { periodic.collect() } else { g.array(n, 0..=n - 1) };
    input.line(&values);
    for query in 0..queries {
        if (g.is("assignments") && query % 64 != 7) || g.int(0..=1) == 0 {
            let at = g.int(0..=n - 1);
            let is_kept = g.is("periodic") && g.int(0..=7) != 0;
            input.line([0, at, values[if is_kept { at } else { g.int(0..=n - 1) }]]);
        } else {
            let range = g.range(n);
            input.line([1, range.start, range.end]);
        }
    }
}

/// Lengthens the range from each start until a value repeats.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let (n, queries): (usize, usize) = (input.read(), input.read());
    let mut values: Vec<usize> = input.vec(n);
    for _ in 0..queries {
        let (kind, x, y): (u8, usize, usize) = (input.read(), input.read(), input.read());
        if kind == 0 {
            values[x] = y;
        } else {
            let from = |l: usize| {
                (l..y).take_while(|&last| !values[l..last].contains(&values[last])).count()
            };
            answer.line([(x..y).map(from).sum::<usize>()]);
        }
    }
}

fn main() {
    Kit::new(MAX, generate, brute_force)
        .shapes(shapes::RANGES)
        .shapes(&["sorted", "few-distinct", "all-equal", "periodic", "assignments"])
        .shapes(&["assignments+sorted", "assignments+few-distinct", "assignments+periodic"])
        .run();
}
