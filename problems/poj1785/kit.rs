//! POJ 1785's generator and brute force.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_PAIRS: usize = 50_000;

/// The word at `rank` among a, b, ..., z, aa, ab, ...
fn label(rank: u32) -> String {
    let head = if rank < 26 { String::new() } else { label(rank / 26 - 1) };
    format!("{}{}", head, char::from(b'a' + (rank % 26) as u8))
}

/// The shape is that of the priorities once the labels are sorted.
fn generate(g: &mut Gen, input: &mut Writer) {
    // The judge does not bound the number of cases.
    for _ in 0..g.cases(5, 50_000) {
        let n = g.len(1..=MAX_PAIRS);
        let mut labels: Vec<String> = g.distinct(n, 0..=1 << 30).into_iter().map(label).collect();
        labels.sort_unstable();
        let pairs = labels.iter().zip(g.distinct(n, 0..=1_000_000_000));
        let mut tokens: Vec<_> =
            pairs.map(|(label, priority)| format!("{label}/{priority}")).collect();
        (0..n).for_each(|i| tokens.swap(i, g.int(0..=i)));
        input.line([n.to_string()].into_iter().chain(tokens));
    }
    input.line([0]);
}

/// The greatest priority is the root, and the other pairs go to its sides by label.
fn brackets(pairs: &[(&str, u32)]) -> String {
    pairs.iter().max_by_key(|pair| pair.1).map_or(String::new(), |&(label, priority)| {
        let others = pairs.iter().filter(|pair| pair.0 != label);
        let (left, right): (Vec<_>, Vec<_>) = others.partition(|pair| pair.0 < label);
        format!("({}{label}/{priority}{})", brackets(&left), brackets(&right))
    })
}

fn brute_force(input: &mut Reader, answer: &mut Writer) {
    while let n @ 1.. = input.read::<usize>() {
        let tokens: Vec<String> = input.vec(n);
        let halves = tokens.iter().map(|token| token.split_once('/').expect("label/priority"));
        let pairs: Vec<_> =
            halves.map(|(label, rest)| (label, rest.parse().expect("a priority"))).collect();
        answer.line([brackets(&pairs)]);
    }
}

fn main() {
    Kit::new(MAX_PAIRS, generate, brute_force)
        .shapes(shapes::PERMUTATIONS)
        .shapes(shapes::CASES)
        .run();
}
