//! CSES 2416's generator and brute force.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX: usize = 200_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let (n, queries) = (g.len(1..=MAX), g.len_up_to(1..=MAX));
    input.line([n, queries]);
    input.line(g.array(n, 1..=1_000_000_000));
    for _ in 0..queries {
        let range = g.range(n);
        input.line([range.start + 1, range.end]);
    }
}

/// Raises each value to the one before it.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let (n, queries): (usize, usize) = (input.read(), input.read());
    let values: Vec<u64> = input.vec(n);
    for _ in 0..queries {
        let (mut highest, mut increments) = (0, 0);
        for &value in &values[input.read::<usize>() - 1..input.read()] {
            highest = value.max(highest);
            increments += highest - value;
        }
        answer.line([increments]);
    }
}

fn main() {
    Kit::new(MAX, generate, brute_force).shapes(shapes::ARRAYS).shapes(shapes::RANGES).run();
}
