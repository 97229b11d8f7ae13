//! CSES 3227's generator and brute force.

use casegen::{shapes, Gen, Kit, Reader, Writer, SMALL_SIZE};

const MAX_BOARDS: usize = 200_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX_BOARDS);
    let k = match n {
        _ if g.is("narrow-window") => g.int(1..=n.min(8)),
        0..=SMALL_SIZE => g.int(1..=n),
        // The work is greatest where the windows are both wide and many.
        _ => g.int(n / 10..=n / 3),
    };
    input.line([n, k]);
    input.line(g.array(n, 1..=1_000_000_000));
}

/// Tries every run of boards in every window.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let (n, k): (usize, usize) = (input.read(), input.read());
    let heights: Vec<u64> = input.vec(n);
    answer.line(heights.windows(k).map(|window| {
        let mut best = 0;
        for start in 0..k {
            let mut lowest = u64::MAX;
            for (width, &height) in (1..).zip(&window[start..]) {
                lowest = lowest.min(height);
                best = best.max(width * lowest);
            }
        }
        best
    }));
}

fn main() {
    Kit::new(MAX_BOARDS, generate, brute_force)
        .shapes(shapes::ARRAYS)
        .shapes(&["narrow-window"])
        .run();
}
