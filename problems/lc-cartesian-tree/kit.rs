//! The generator and brute force of Library Checker's Cartesian Tree.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_VALUES: usize = 1_000_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX_VALUES);
    input.line([n]);
    input.line(g.distinct(n, 0..=1_000_000_000));
}

/// Descends from the root to each position, splitting at the minimum.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let n = input.read();
    let values: Vec<u32> = input.vec(n);
    answer.line((0..n).map(|position| {
        let (mut range, mut parent) = (0..n, position);
        while let Some(least) = range.clone().min_by_key(|&i| values[i]).filter(|&i| i != position)
        {
            range = if position < least { range.start..least } else { least + 1..range.end };
            parent = least;
        }
        parent
    }));
}

fn main() {
    Kit::new(MAX_VALUES, generate, brute_force).shapes(shapes::PERMUTATIONS).run();
}
