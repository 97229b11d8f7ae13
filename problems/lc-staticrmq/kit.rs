//! The generator and brute force of lc-staticrmq.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX: usize = 500_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let (n, queries) = (g.len(1..=MAX), g.len_up_to(1..=MAX));
    input.line([n, queries]);
    input.line(g.array(n, 0..=1_000_000_000));
    for _ in 0..queries {
        let range = g.range(n);
        input.line([range.start, range.end]);
    }
}

fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let (n, queries): (usize, usize) = (input.read(), input.read());
    let values: Vec<u32> = input.vec(n);
    for _ in 0..queries {
        answer.line(values[input.read::<usize>()..input.read()].iter().min());
    }
}

fn main() {
    Kit::new(MAX, generate, brute_force).shapes(shapes::ARRAYS).shapes(shapes::RANGES).run();
}
