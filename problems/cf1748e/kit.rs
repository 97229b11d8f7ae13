//! Codeforces 1748 E's generator and brute force.

use ac_library::ModInt1000000007 as Mint;
use casegen::{shapes, Gen, Kit, Reader, Writer};
use itertools::Itertools;

const MAX_VALUES: usize = 200_000;
const MAX_PRODUCT: usize = 1_000_000;

/// `square` has n = m = 1000 and `short` the largest m. Other shapes have the largest n.
fn generate(g: &mut Gen, input: &mut Writer) {
    let longest = match (g.is("square"), g.is("short")) {
        (true, _) => 1000,
        (_, true) => 5,
        _ => MAX_VALUES,
    };
    let cases = g.cases(1, 1000);
    input.line([cases]);
    for _ in 0..cases {
        // Only n grows past the judge's size, so that n × m grows in proportion.
        let highest = MAX_PRODUCT / longest;
        let (n, m) = (g.len(2..=longest), g.len_up_to(2..=highest).min(highest));
        input.line([n, m]);
        input.line(g.array(n, 1..=m));
    }
}

/// Whether every range has its leftmost maximum at the same place in both arrays.
fn have_same_maxima(a: &[usize], b: &[usize]) -> bool {
    let place = |range: &[usize]| range.iter().rev().position_max();
    (1..=a.len()).all(|len| a.windows(len).map(place).eq(b.windows(len).map(place)))
}

/// For each x up to `m`, the number of arrays with values up to x, by splitting at the maximum.
fn count_by_splitting(values: &[usize], m: usize) -> Vec<Mint> {
    let greatest = values.iter().max();
    values.iter().position(|value| Some(value) == greatest).map_or(
        vec![Mint::new(1); m + 1],
        |top| {
            let [before, after] =
                [&values[..top], &values[top + 1..]].map(|side| count_by_splitting(side, m));
            (0..=m).map(|x| (1..=x).map(|peak| before[peak - 1] * after[peak]).sum()).collect()
        },
    )
}

/// Tries every array where there are few enough.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    for _ in 0..input.read() {
        let (n, m): (usize, usize) = (input.read(), input.read());
        let values: Vec<usize> = input.vec(n);
        if m.saturating_pow(n as u32) <= 20_000 {
            let arrays = (0..n).map(|_| 1..=m).multi_cartesian_product();
            answer.line([arrays.filter(|other| have_same_maxima(&values, other)).count()]);
        } else {
            answer.line([count_by_splitting(&values, m)[m]]);
        }
    }
}

fn main() {
    Kit::new(MAX_VALUES, generate, brute_force)
        .shapes(&["square", "square+sorted", "square+zigzag", "short"])
        .shapes(shapes::ARRAYS)
        .shapes(shapes::CASES)
        .run();
}
