//! The generator and brute force of luogu-p10284.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX: usize = 200_000;
const TOP: i64 = 1_000_000_000;

/// With `small-balances`, every query is among the others from its first bale on.
fn generate(g: &mut Gen, input: &mut Writer) {
    let (n, queries) = (g.len(1..=MAX), g.len_up_to(1..=MAX));
    let mut bales = g.array(n, 1..=MAX);
    bales.sort_unstable_by(|a, b| b.cmp(a));
    input.line([n]);
    input.line(&bales);
    input.line([queries]);
    let top = if g.is("small-balances") { bales[0] as i64 } else { TOP };
    for _ in 0..queries {
        let range = g.range(n);
        input.line([range.start as i64 + 1, range.end as i64, g.value(-top..=top)]);
    }
}

fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let n = input.read();
    let bales: Vec<i64> = input.vec(n);
    for _ in 0..input.read::<usize>() {
        let range = input.read::<usize>() - 1..input.read();
        let meet =
            |balance: i64, bale: &i64| if balance <= 0 { balance + bale } else { balance - bale };
        answer.line([bales[range].iter().fold(input.read(), meet)]);
    }
}

fn main() {
    Kit::new(MAX, generate, brute_force)
        .shapes(shapes::RANGES)
        .shapes(&["few-distinct", "all-equal", "small-balances", "small-balances+long-ranges"])
        .run();
}
