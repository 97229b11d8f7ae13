//! The generator and brute force of luogu-p3804.

use std::collections::HashMap;

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_LETTERS: usize = 1_000_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX_LETTERS);
    input.line([g.word(n)]);
}

fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let word = input.read::<String>().into_bytes();
    let mut counts: HashMap<&[u8], usize> = HashMap::new();
    for substring in (1..=word.len()).flat_map(|len| word.windows(len)) {
        *counts.entry(substring).or_default() += 1;
    }
    counts.retain(|_, count| *count > 1);
    answer.line([counts
        .iter()
        .map(|(substring, count)| substring.len() * count)
        .max()
        .unwrap_or(0)]);
}

fn main() {
    Kit::new(MAX_LETTERS, generate, brute_force).shapes(shapes::WORDS).run();
}
