//! CSES 1142's generator and brute force.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_BOARDS: usize = 200_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX_BOARDS);
    input.line([n]);
    input.line(g.array(n, 1..=1_000_000_000));
}

/// Tries every width at every place.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let n: usize = input.read();
    let heights: Vec<u64> = input.vec(n);
    let runs = (1..=n).flat_map(|width| heights.windows(width));
    answer.line(runs.filter_map(|run| Some(run.iter().min()? * run.len() as u64)).max());
}

fn main() {
    Kit::new(MAX_BOARDS, generate, brute_force).shapes(shapes::ARRAYS).run();
}
