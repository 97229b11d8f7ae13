//! The generator and brute force of lc-dynamic-sequence.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX: usize = 500_000;
const MODULUS: usize = 998_244_353;

fn generate(g: &mut Gen, input: &mut Writer) {
    let (mut n, queries) = (g.len(1..=MAX), g.len_up_to(1..=MAX));
    input.line([n, queries]);
    input.line(g.array(n, 0..=MODULUS - 1));
    let at_one_place = g.is("insert-at-front") || g.is("insert-in-middle");
    for i in 0..queries {
        let kind = if n == 0 || (at_one_place && i % 8 != 7) { 0 } else { g.int(0..=4) };
        let mut query = match kind {
            0 if at_one_place => vec![0, n / 2 * usize::from(g.is("insert-in-middle"))],
            0 | 1 => vec![kind, g.int(0..=n - kind)],
            _ => [g.range(n)].iter().flat_map(|range| [kind, range.start, range.end]).collect(),
        };
        query.extend((0..[1, 0, 0, 2, 0][kind]).map(|_| g.value(0..=MODULUS - 1)));
        n = n + usize::from(kind == 0) - usize::from(kind == 1);
        input.line(query);
    }
}

fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let (n, queries): (usize, usize) = (input.read(), input.read());
    let mut values: Vec<u64> = input.vec(n);
    for _ in 0..queries {
        match (input.read::<u8>(), input.read::<usize>()) {
            (0, at) => values.insert(at, input.read()),
            (1, at) => _ = values.remove(at),
            (2, l) => values[l..input.read()].reverse(),
            (3, l) => {
                let (r, b, c): (usize, u64, u64) = (input.read(), input.read(), input.read());
                values[l..r].iter_mut().for_each(|x| *x = (b * *x + c) % MODULUS as u64);
            }
            (_, l) => answer.line([values[l..input.read()].iter().sum::<u64>() % MODULUS as u64]),
        }
    }
}

fn main() {
    let insertions = &["insert-at-front", "insert-in-middle"];
    Kit::new(MAX, generate, brute_force).shapes(shapes::RANGES).shapes(insertions).run();
}
