//! The generator and brute force of lc-suffixarray.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_LETTERS: usize = 500_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX_LETTERS);
    input.line([g.word(n)]);
}

fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let word: String = input.read();
    let mut starts: Vec<usize> = (0..word.len()).collect();
    starts.sort_by_key(|&start| &word[start..]);
    answer.line(starts);
}

fn main() {
    Kit::new(MAX_LETTERS, generate, brute_force).shapes(shapes::WORDS).run();
}
