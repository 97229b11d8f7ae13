//! The generator and brute force of luogu-p4198.

use casegen::{Gen, Kit, Reader, Writer};

const MAX: usize = 100_000;
const TOP: usize = 1_000_000_000;

/// With `parabola`, nearly all that is built is in view. With `equal-slopes`, few slopes differ.
fn generate(g: &mut Gen, input: &mut Writer) {
    let (n, changes) = (g.len(1..=MAX), g.len_up_to(1..=MAX));
    input.line([n, changes]);
    let places = g.array(changes, 1..=n);
    for x in places {
        let height = if g.is("parabola") {
            (TOP as f64 * (x as f64 / n as f64).powi(2)) as usize
        } else if g.is("equal-slopes") {
            x * g.int(1..=3)
        } else {
            g.value(1..=TOP)
        };
        input.line([x, height.clamp(1, TOP)]);
    }
}

/// Compares each building with every nearer one.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let (n, changes): (usize, usize) = (input.read(), input.read());
    let mut heights = vec![0; n + 1];
    for _ in 0..changes {
        let x: usize = input.read();
        heights[x] = input.read();
        let is_seen =
            |&x: &usize| heights[x] > 0 && (1..x).all(|near| heights[near] * x < heights[x] * near);
        answer.line([(1..=n).filter(is_seen).count()]);
    }
}

fn main() {
    Kit::new(MAX, generate, brute_force)
        .shapes(&["sorted", "reversed"])
        .shapes(&[
            "few-distinct",
            "equal-slopes",
            "parabola",
            "parabola+sorted",
            "parabola+reversed",
        ])
        .run();
}
