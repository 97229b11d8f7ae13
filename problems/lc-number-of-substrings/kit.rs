//! The generator and brute force of lc-number-of-substrings.

use std::collections::HashSet;

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_LETTERS: usize = 500_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX_LETTERS);
    input.line([g.word(n)]);
}

fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let word = input.read::<String>().into_bytes();
    let substrings: HashSet<&[u8]> = (1..=word.len()).flat_map(|len| word.windows(len)).collect();
    answer.line([substrings.len()]);
}

fn main() {
    Kit::new(MAX_LETTERS, generate, brute_force).shapes(shapes::WORDS).run();
}
