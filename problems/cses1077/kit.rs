//! CSES 1077's generator and brute force.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX: usize = 200_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX);
    // A window of a quarter to a half is large, and still moves often.
    let k = if g.is("any-window") { g.int(1..=n) } else { g.int(n / 4 + 1..=n / 2 + 1) };
    input.line([n, k]);
    input.line(g.array(n, 1..=1_000_000_000));
}

/// Tries each value of a window as the goal.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let (n, k): (usize, usize) = (input.read(), input.read());
    let values: Vec<u64> = input.vec(n);
    let cost = |window: &[u64], goal: u64| window.iter().map(|x| x.abs_diff(goal)).sum::<u64>();
    answer.line(values.windows(k).flat_map(|window| window.iter().map(|&x| cost(window, x)).min()));
}

fn main() {
    Kit::new(MAX, generate, brute_force).shapes(shapes::ARRAYS).shapes(&["any-window"]).run();
}
