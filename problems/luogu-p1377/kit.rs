//! Luogu P1377's generator and brute force.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_KEYS: usize = 100_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX_KEYS);
    input.line([n]);
    input.line(g.permutation(n));
}

/// Inserts the keys one by one. An order gives the same tree if it has each key after its parent,
/// so the least one always goes on with the least key whose parent is in.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let n: usize = input.read();
    let keys: Vec<usize> = input.vec(n);
    let mut children = vec![[None; 2]; n + 1];
    for &key in &keys[1..] {
        let mut above = keys[0];
        while let Some(below) = children[above][usize::from(key > above)] {
            above = below;
        }
        children[above][usize::from(key > above)] = Some(key);
    }
    let mut ready = BinaryHeap::from([Reverse(keys[0])]);
    answer.line(std::iter::from_fn(|| {
        let Reverse(key) = ready.pop()?;
        ready.extend(children[key].into_iter().flatten().map(Reverse));
        Some(key)
    }));
}

fn main() {
    Kit::new(MAX_KEYS, generate, brute_force).shapes(shapes::PERMUTATIONS).run();
}
