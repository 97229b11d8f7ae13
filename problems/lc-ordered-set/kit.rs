//! The generator and brute force of lc-ordered-set.

use casegen::{Gen, Kit, Reader, Writer};

const MAX: usize = 500_000;
const TOP: i64 = 1_000_000_000;
/// Orders of insertion that turn a plain search tree into a path and keep a balanced one rotating.
const INSERTIONS: &[&str] = &["sorted", "reversed", "zigzag"];

fn generate(g: &mut Gen, input: &mut Writer) {
    let (n, queries) = (g.len(0..=MAX), g.len_up_to(1..=MAX));
    let mut keys = g.distinct(n, 0..=TOP);
    keys.sort_unstable();
    input.line([n, queries]);
    input.line(&keys);
    let only_inserts = INSERTIONS.iter().any(|shape| g.is(shape));
    for (i, fresh) in g.array(queries, 0..=TOP).into_iter().enumerate() {
        let kind = if only_inserts && i % 8 != 7 { 0 } else { g.int(0..=5) };
        let x = match kind {
            2 => g.int(1..=keys.len() + 1) as i64,
            1 | 3.. if !keys.is_empty() && g.int(0..=1) == 1 => keys[g.int(0..=keys.len() - 1)],
            _ => fresh,
        };
        keys.extend((kind == 0).then_some(x));
        input.line([kind, x]);
    }
}

fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let (n, queries): (usize, usize) = (input.read(), input.read());
    let mut keys: Vec<i64> = input.vec(n);
    for _ in 0..queries {
        let (kind, x): (u8, i64) = (input.read(), input.read());
        let mut up_to_x = keys.iter().filter(|&&key| key <= x);
        match kind {
            0 | 1 => {
                keys.retain(|&key| key != x);
                keys.extend((kind == 0).then_some(x));
                keys.sort_unstable();
            }
            2 => answer.line([keys.get(x as usize - 1).unwrap_or(&-1)]),
            3 => answer.line([up_to_x.count()]),
            4 => answer.line([up_to_x.next_back().unwrap_or(&-1)]),
            _ => answer.line([keys.iter().find(|&&key| key >= x).unwrap_or(&-1)]),
        }
    }
}

fn main() {
    Kit::new(MAX, generate, brute_force).shapes(INSERTIONS).shapes(&["few-distinct"]).run();
}
