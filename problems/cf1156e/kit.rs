//! Codeforces 1156 E's generator and brute force.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_VALUES: usize = 200_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(3..=MAX_VALUES);
    input.line([n]);
    input.line(g.permutation(n));
}

/// Tests every range.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let n: usize = input.read();
    let values: Vec<u32> = input.vec(n);
    let is_special =
        |range: &&[u32]| range.iter().max() == Some(&(range[0] + range[range.len() - 1]));
    answer.line([(1..=n).flat_map(|len| values.windows(len)).filter(is_special).count()]);
}

fn main() {
    Kit::new(MAX_VALUES, generate, brute_force).shapes(shapes::PERMUTATIONS).run();
}
