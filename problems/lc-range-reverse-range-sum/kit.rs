//! The generator and brute force of lc-range-reverse-range-sum.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX: usize = 200_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let (n, queries) = (g.len(0..=MAX), g.len_up_to(0..=MAX));
    input.line([n, queries]);
    input.line(g.array(n, 0..=1_000_000_000));
    for _ in 0..queries {
        let kind = if g.is("mostly-reversals") { g.int(0..=15) / 15 } else { g.int(0..=1) };
        let range = g.range_or_empty(n);
        input.line([kind, range.start, range.end]);
    }
}

fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let (n, queries): (usize, usize) = (input.read(), input.read());
    let mut values: Vec<u64> = input.vec(n);
    for _ in 0..queries {
        match (input.read::<u8>(), &mut values[input.read::<usize>()..input.read()]) {
            (0, range) => range.reverse(),
            (_, range) => answer.line([range.iter().sum::<u64>()]),
        }
    }
}

fn main() {
    Kit::new(MAX, generate, brute_force).shapes(shapes::RANGES).shapes(&["mostly-reversals"]).run();
}
