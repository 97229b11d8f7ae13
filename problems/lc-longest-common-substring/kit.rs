//! The generator, brute force and checker of lc-longest-common-substring.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_LETTERS: usize = 500_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let [s, mut t] = [g.len(1..=MAX_LETTERS), g.len_up_to(1..=MAX_LETTERS)].map(|n| g.word(n));
    if g.is("long-answer") {
        let len = g.int(s.len().min(t.len()) / 2..=s.len().min(t.len()));
        let (from, to) = (g.int(0..=s.len() - len), g.int(0..=t.len() - len));
        t.replace_range(to..to + len, &s[from..from + len]);
    }
    input.line([s]);
    input.line([t]);
}

/// Matches from every pair of starts.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let (s, t): (String, String) = (input.read(), input.read());
    let mut best = [0; 4];
    for (a, c) in (0..s.len()).flat_map(|a| (0..t.len()).map(move |c| (a, c))) {
        let len = s[a..].bytes().zip(t[c..].bytes()).take_while(|(x, y)| x == y).count();
        if len > best[1] - best[0] {
            best = [a, a + len, c, c + len];
        }
    }
    answer.line(best);
}

fn check(input: &mut Reader, output: &mut Reader, answer: &mut Reader) -> Result<(), String> {
    let (s, t): (String, String) = (input.read(), input.read());
    let (found, best): (Vec<usize>, Vec<usize>) = (output.vec(4), answer.vec(4));
    match (s.get(found[0]..found[1]), t.get(found[2]..found[3])) {
        (None, _) | (_, None) => Err("a range does not lie in its word".into()),
        (Some(x), Some(y)) if x != y => Err("the two substrings differ".into()),
        (Some(x), _) if x.len() == best[1] - best[0] => Ok(()),
        (Some(x), _) => {
            Err(format!("the longest has {} letters, not {}", best[1] - best[0], x.len()))
        }
    }
}

fn main() {
    Kit::new(MAX_LETTERS, generate, brute_force)
        .shapes(shapes::WORDS)
        .shapes(&["long-answer"])
        .checker(check)
        .run();
}
