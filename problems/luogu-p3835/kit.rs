//! The generator and brute force of luogu-p3835.

use casegen::{Gen, Kit, Reader, Writer};

const MAX: usize = 500_000;
const TOP: i64 = 1_000_000_000;

/// The shape of the array is the order in which keys are inserted. Each version is made from the
/// newest, or in a `bush` from one of the newest few, or with `any-version` from any.
fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX);
    input.line([n]);
    let keys = g.array(n, -TOP..=TOP);
    // For each version, a size that it has at least.
    let mut sizes = vec![0_usize];
    for newest in 0..n {
        let reach = if g.is("any-version") { n } else { 3 * usize::from(g.is("bush")) };
        let base = g.int(newest.saturating_sub(reach)..=newest);
        let only_inserts = g.is("insertions") && newest % 64 != 7;
        let kind = if only_inserts { 1 } else { g.int(-1..=6).max(1) };
        let (kind, x) = match kind {
            1 => (1, keys[newest]),
            4 if sizes[base] == 0 => (3, keys[newest]),
            4 => (4, g.int(1..=sizes[base] as i64)),
            _ => (kind, keys[g.int(0..=newest)]),
        };
        input.line([base as i64, kind, x]);
        sizes.push((sizes[base] + usize::from(kind == 1)).saturating_sub(usize::from(kind == 2)));
    }
}

/// Keeps each version whole.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let mut versions: Vec<Vec<i64>> = vec![Vec::new()];
    for _ in 0..input.read::<usize>() {
        let mut keys = versions[input.read::<usize>()].clone();
        let (kind, x): (u8, i64) = (input.read(), input.read());
        let below = keys.iter().copied().filter(|&key| key < x);
        match kind {
            1 => keys.push(x),
            2 => _ = keys.iter().position(|&key| key == x).map(|at| keys.remove(at)),
            3 => answer.line([1 + below.count()]),
            4 => answer.line([keys[x as usize - 1]]),
            5 => answer.line([below.max().unwrap_or(-2_147_483_647)]),
            _ => answer.line([keys.iter().copied().find(|&key| key > x).unwrap_or(2_147_483_647)]),
        }
        keys.sort_unstable();
        versions.push(keys);
    }
}

fn main() {
    Kit::new(MAX, generate, brute_force)
        .shapes(&["sorted", "few-distinct", "bush", "any-version", "insertions", "insertions+bush"])
        .shapes(&["insertions+sorted", "insertions+reversed", "insertions+zigzag"])
        .shapes(&["insertions+all-equal", "insertions+sorted+bush"])
        .run();
}
