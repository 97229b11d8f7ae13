//! ABC 435 F's generator and brute force.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_TOWERS: usize = 200_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX_TOWERS);
    input.line([n]);
    input.line(g.permutation(n));
}

/// Plays the game. Only the stretch of towers that the cat can reach matters, and the cat is on the
/// tallest of them, so try every tower of every stretch as the next to go.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let n: usize = input.read();
    let heights: Vec<u32> = input.vec(n);
    let tallest = |towers: &[usize]| towers.iter().copied().max_by_key(|&tower| heights[tower]);
    let mut best = vec![vec![0; n + 1]; n + 1];
    for start in (0..n).rev() {
        for end in start + 1..=n {
            let mut towers: Vec<usize> = (start..end).collect();
            let cat = tallest(&towers).expect("a stretch has a tower");
            towers.remove(cat - start);
            let landing = tallest(&towers);
            let remove = |gone: usize| {
                let next = if gone == cat { landing? } else { cat };
                let onward = if next < gone { best[start][gone] } else { best[gone + 1][end] };
                Some(cat.abs_diff(next) + onward)
            };
            best[start][end] = (start..end).filter_map(remove).max().unwrap_or(0);
        }
    }
    answer.line([best[0][n]]);
}

fn main() {
    Kit::new(MAX_TOWERS, generate, brute_force).shapes(shapes::PERMUTATIONS).run();
}
