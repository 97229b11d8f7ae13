//! POJ 2796's generator, brute force and checker.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_VALUES: usize = 100_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX_VALUES);
    input.line([n]);
    input.line(g.array(n, 0..=1_000_000));
}

fn score(range: &[u128]) -> u128 {
    range.iter().sum::<u128>() * range.iter().min().expect("a range is not empty")
}

/// Scores every range.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let n: usize = input.read();
    let values: Vec<u128> = input.vec(n);
    let ranges = (1..=n).flat_map(|l| (l..=n).map(move |r| (l, r)));
    let scored = ranges.map(|(l, r)| (score(&values[l - 1..r]), l, r));
    let (best, l, r) = scored.max().expect("there is a value");
    answer.line([best]);
    answer.line([l, r]);
}

/// Any range with the best score is right.
fn check(input: &mut Reader, output: &mut Reader, answer: &mut Reader) -> Result<(), String> {
    let n: usize = input.read();
    let values: Vec<u128> = input.vec(n);
    let (best, claimed): (u128, u128) = (answer.read(), output.read());
    let (l, r): (usize, usize) = (output.read(), output.read());
    if claimed != best {
        return Err(format!("the best score is {best}, not {claimed}"));
    }
    if l == 0 || l > r || r > n {
        return Err(format!("{l} {r} is not a range of {n} values"));
    }
    match score(&values[l - 1..r]) {
        real if real == best => Ok(()),
        real => Err(format!("the range {l} {r} scores {real}, not {best}")),
    }
}

fn main() {
    Kit::new(MAX_VALUES, generate, brute_force).shapes(shapes::ARRAYS).checker(check).run();
}
