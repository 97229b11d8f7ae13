//! The generator and brute force of lc-suffixarray.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_LETTERS: usize = 500_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX_LETTERS);
    if g.is("binary-carries") {
        // abacabad...: it halves at each level of the induced sort, which then goes deepest.
        let letter = |count: usize| char::from(b'a' + count.trailing_zeros().min(25) as u8);
        return input.line([String::from_iter((1..=n).map(letter))]);
    }
    input.line([g.word(n)]);
}

fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let word: String = input.read();
    let mut starts: Vec<usize> = (0..word.len()).collect();
    starts.sort_by_key(|&start| &word[start..]);
    answer.line(starts);
}

fn main() {
    Kit::new(MAX_LETTERS, generate, brute_force)
        .shapes(shapes::WORDS)
        .shapes(&["binary-carries"])
        .run();
}
