//! Workloads that blocks of values could make slow, in the API of the first release, so that the
//! same program builds against any version. It reads a workload's name and prints a checksum.

use std::process::ExitCode;

use cartesian::{Monoid, Sequence, Sum};

const LEN: usize = 200_000;
const MODULUS: u64 = 998_244_353;

type Workload = fn(&mut Random) -> u64;

const WORKLOADS: [(&str, Workload); 3] =
    [("tail-swaps", tail_swaps), ("random-joins", random_joins), ("matrix-fold", matrix_fold)];

/// Xorshift, so that the program needs no other crate.
struct Random(u64);

impl Random {
    fn below(&mut self, end: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 % end as u64) as usize
    }
}

/// Depends on the values' order.
fn mix(checksum: u64, value: u64) -> u64 {
    checksum.wrapping_mul(1_000_003).wrapping_add(value)
}

/// Two sequences of separate origin swap tails of the same length.
fn tail_swaps(random: &mut Random) -> u64 {
    const SWAPS: usize = 200;
    let mut first: Sequence<u64, Sum<u64>> = (0..LEN as u64).collect();
    let mut second: Sequence<u64, Sum<u64>> = (LEN as u64..2 * LEN as u64).collect();
    let mut checksum = 0;
    for _ in 0..SWAPS {
        let position = random.below(LEN + 1);
        let first_tail = first.split_off(position);
        first.append(second.split_off(position));
        second.append(first_tail);
        checksum = mix(checksum, first.fold(..).0);
    }
    checksum
}

/// Sequences of one value each are joined in random pairs, until one is left.
fn random_joins(random: &mut Random) -> u64 {
    let mut pieces: Vec<Sequence<u64, Sum<u64>>> =
        (0..LEN as u64).map(|value| std::iter::once(value).collect()).collect();
    while pieces.len() > 1 {
        let tail = pieces.swap_remove(random.below(pieces.len()));
        let head = random.below(pieces.len());
        pieces[head].append(tail);
    }
    let checksum = pieces[0].iter().fold(0, mix);
    checksum
}

#[derive(Clone)]
struct Matrix([[u64; 3]; 3]);

impl Monoid<Matrix> for Matrix {
    fn identity() -> Self {
        Self([[1, 0, 0], [0, 1, 0], [0, 0, 1]])
    }

    fn of(value: &Self) -> Self {
        value.clone()
    }

    fn combine(&self, right: &Self) -> Self {
        let mut product = [[0; 3]; 3];
        for (row, cells) in self.0.iter().zip(&mut product) {
            for (column, cell) in cells.iter_mut().enumerate() {
                *cell = (0..3).map(|k| row[k] * right.0[k][column]).sum::<u64>() % MODULUS;
            }
        }
        Self(product)
    }
}

/// Insertions, removals, reversals and products of 3 x 3 matrices modulo a prime, in turn.
fn matrix_fold(random: &mut Random) -> u64 {
    const ROUNDS: usize = 25_000;
    let matrix = |random: &mut Random| {
        Matrix([[(); 3]; 3].map(|row| row.map(|()| random.below(MODULUS as usize) as u64)))
    };
    let range = |random: &mut Random| {
        let ends = [random.below(LEN + 1), random.below(LEN + 1)];
        ends[0].min(ends[1])..ends[0].max(ends[1])
    };
    let mut matrices: Sequence<Matrix, Matrix> = (0..LEN).map(|_| matrix(random)).collect();
    let mut checksum = 0;
    for _ in 0..ROUNDS {
        matrices.insert(random.below(LEN + 1), matrix(random));
        matrices.remove(random.below(LEN + 1));
        matrices.reverse(range(random));
        checksum = matrices.fold(range(random)).0.into_iter().flatten().fold(checksum, mix);
    }
    checksum
}

fn main() -> ExitCode {
    let asked = std::io::read_to_string(std::io::stdin()).unwrap_or_default();
    match WORKLOADS.iter().find(|(name, _)| *name == asked.trim()) {
        Some((_, workload)) => {
            println!("{}", workload(&mut Random(0x2545_f491_4f6c_dd1d)));
            ExitCode::SUCCESS
        }
        None => {
            eprintln!("error: name a workload: {}", WORKLOADS.map(|(name, _)| name).join(", "));
            ExitCode::from(2)
        }
    }
}
