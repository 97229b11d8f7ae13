//! CSES 1645's generator and brute force.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_VALUES: usize = 200_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX_VALUES);
    input.line([n]);
    input.line(g.array(n, 1..=1_000_000_000));
}

/// Looks left from every position.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let n: usize = input.read();
    let values: Vec<u32> = input.vec(n);
    let nearest = |i: usize| values[..i].iter().rposition(|&earlier| earlier < values[i]);
    answer.line((0..n).map(|i| nearest(i).map_or(0, |position| position + 1)));
}

fn main() {
    Kit::new(MAX_VALUES, generate, brute_force).shapes(shapes::ARRAYS).run();
}
