//! The generator and brute force of luogu-p1177.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_VALUES: usize = 100_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX_VALUES);
    input.line([n]);
    input.line(g.array(n, 1..=1_000_000_000));
}

fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let n = input.read();
    let mut values: Vec<u32> = input.vec(n);
    values.sort_unstable();
    answer.line(values);
}

fn main() {
    Kit::new(MAX_VALUES, generate, brute_force).shapes(shapes::ARRAYS).run();
}
