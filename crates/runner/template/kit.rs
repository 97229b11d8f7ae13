//! The generator and brute force for `cart stress`, `cart gen` and `cart test --max`. Rewrite both
//! for your problem: `cargo doc --open -p casegen` is the manual.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_VALUES: usize = 200_000;

/// Writes one input. Take every random choice from `g`, so that a failing input can be shrunk.
fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX_VALUES);
    input.line([n]);
    input.line(g.array(n, 0..=1_000_000_000));
}

/// Answers an input of up to about a hundred values, in the plainest way.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let n = input.read();
    let values: Vec<i64> = input.vec(n);
    answer.line(values.iter().min());
}

fn main() {
    Kit::new(MAX_VALUES, generate, brute_force).shapes(shapes::ARRAYS).run();
}
