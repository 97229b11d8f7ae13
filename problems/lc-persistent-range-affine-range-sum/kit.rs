//! The generator and brute force of lc-persistent-range-affine-range-sum.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX: usize = 100_000;
const MODULUS: i64 = 998_244_353;

/// With `one-history`, each version is made from the newest, so that their changes add up.
fn generate(g: &mut Gen, input: &mut Writer) {
    let (n, queries) = (g.len(1..=MAX), g.len_up_to(1..=MAX));
    input.line([n, queries]);
    input.line(g.array(n, 0..=MODULUS - 1));
    let mut versions = vec![-1];
    for query in 0..queries as i64 {
        let only = ["only-updates", "only-copies"].iter().position(|shape| g.is(shape));
        let kind = only.filter(|_| query % 64 != 7).unwrap_or_else(|| g.int(0..=2));
        let newest = versions.len() - 1;
        let base = if g.is("one-history") { newest } else { g.int(0..=newest) };
        let mut line = vec![kind as i64, versions[base]];
        line.extend((kind == 1).then(|| versions[g.int(0..=newest)]));
        let range = g.range(n);
        line.extend([range.start as i64, range.end as i64]);
        line.extend((0..if kind == 0 { 2 } else { 0 }).map(|_| g.value(0..=MODULUS - 1)));
        versions.extend((kind != 2).then_some(query));
        input.line(line);
    }
}

/// Keeps each version whole.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let (n, queries): (usize, usize) = (input.read(), input.read());
    let mut versions: Vec<Vec<i64>> = vec![input.vec(n)];
    for _ in 0..queries {
        let kind: u8 = input.read();
        let mut read_version = || versions[(input.read::<i64>() + 1) as usize].clone();
        let mut values = read_version();
        let source = if kind == 1 { read_version() } else { Vec::new() };
        let range = input.read::<usize>()..input.read();
        match kind {
            0 => {
                let (b, c): (i64, i64) = (input.read(), input.read());
                values[range].iter_mut().for_each(|x| *x = (b * *x + c) % MODULUS);
            }
            1 => values[range.clone()].copy_from_slice(&source[range]),
            _ => answer.line([values[range].iter().sum::<i64>() % MODULUS]),
        }
        versions.push(values);
    }
}

fn main() {
    Kit::new(MAX, generate, brute_force)
        .shapes(shapes::RANGES)
        .shapes(&["only-updates", "only-copies", "one-history", "one-history+only-copies"])
        .run();
}
