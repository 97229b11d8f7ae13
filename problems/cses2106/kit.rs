//! The generator, brute force and checker of cses2106.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_LETTERS: usize = 100_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX_LETTERS);
    input.line([g.word(n)]);
}

fn repeats(word: &str, part: &str) -> bool {
    word.find(part).map_or(false, |first| word[first + 1..].contains(part))
}

fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let word: String = input.read();
    let longest_first =
        (1..word.len()).rev().flat_map(|len| (len..=word.len()).map(move |end| end - len..end));
    answer.line([longest_first
        .map(|range| &word[range])
        .find(|part| repeats(&word, part))
        .unwrap_or("-1")]);
}

fn check(input: &mut Reader, output: &mut Reader, answer: &mut Reader) -> Result<(), String> {
    let (word, found, best): (String, String, String) =
        (input.read(), output.read(), answer.read());
    let length = |part: &str| if part == "-1" { 0 } else { part.len() };
    if length(&found) != length(&best) {
        return Err(format!(
            "the longest repeat has {} letters, not {}",
            length(&best),
            length(&found)
        ));
    }
    if found != "-1" && !repeats(&word, &found) {
        return Err("the substring does not occur twice".into());
    }
    Ok(())
}

fn main() {
    Kit::new(MAX_LETTERS, generate, brute_force).shapes(shapes::WORDS).checker(check).run();
}
