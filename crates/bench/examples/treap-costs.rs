//! Workloads in the API of the first release, so that the same program builds against any version.

mod workloads;

use std::process::ExitCode;

use cartesian::{Monoid, Sequence, Sum, TreapSet};
use workloads::{mix, Random, LEN};

const MODULUS: u64 = 998_244_353;

/// Two sequences of separate origin swap tails of the same length.
fn tail_swaps(random: &mut Random) -> u64 {
    const SWAPS: usize = 100_000;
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

/// The sum, and the greatest sum of a prefix, a suffix and any range. It does not set `IS_CHEAP`.
#[derive(Clone)]
struct BestRange([i64; 4]);

impl Monoid<i64> for BestRange {
    fn identity() -> Self {
        Self([0; 4])
    }

    fn of(&value: &i64) -> Self {
        Self([value, value.max(0), value.max(0), value.max(0)])
    }

    fn combine(&self, right: &Self) -> Self {
        let ([sum, prefix, suffix, best], right) = (self.0, right.0);
        let best = best.max(right[3]).max(suffix + right[1]);
        Self([sum + right[0], prefix.max(sum + right[1]), right[2].max(suffix + right[0]), best])
    }
}

/// A polynomial hash and its power of the base: as small as a cheap fold, but slow.
#[derive(Clone)]
struct Hash([u64; 2]);

impl Monoid<u64> for Hash {
    fn identity() -> Self {
        Self([0, 1])
    }

    fn of(&value: &u64) -> Self {
        Self([value, 1_000_003])
    }

    fn combine(&self, right: &Self) -> Self {
        let [hash, power] = self.0.map(|part| part * right.0[1]);
        Self([(hash + right.0[0]) % MODULUS, power % MODULUS])
    }
}

/// Insertions, removals, reversals and folds, in turn.
fn churn<T: Clone, M: Monoid<T>>(
    random: &mut Random,
    value: fn(&mut Random) -> T,
    digest: fn(M) -> u64,
) -> u64 {
    const ROUNDS: usize = 25_000;
    let mut values: Sequence<T, M> = (0..LEN).map(|_| value(random)).collect();
    let mut checksum = 0;
    for _ in 0..ROUNDS {
        values.insert(random.below(LEN + 1), value(random));
        values.remove(random.below(LEN + 1));
        values.reverse(random.range(LEN));
        checksum = mix(checksum, digest(values.fold(random.range(LEN))));
    }
    checksum
}

fn residue(random: &mut Random) -> u64 {
    random.below(MODULUS as usize) as u64
}

fn matrix_fold(random: &mut Random) -> u64 {
    let matrix =
        |random: &mut Random| Matrix([[(); 3]; 3].map(|row| row.map(|()| residue(random))));
    churn(random, matrix, |product: Matrix| product.0.into_iter().flatten().fold(0, mix))
}

fn four_integer_fold(random: &mut Random) -> u64 {
    churn(random, |random| random.below(2001) as i64 - 1000, |best: BestRange| best.0[3] as u64)
}

fn hash_fold(random: &mut Random) -> u64 {
    churn(random, residue, |hash: Hash| hash.0[0])
}

/// The middle third of a set is split off and merged back.
fn few_runs(_: &mut Random) -> u64 {
    let mut keys: TreapSet<usize> = (0..LEN).collect();
    for round in 0..100 {
        let tail = keys.split_off(&(2 * LEN / 3 + round));
        let middle = keys.split_off(&(LEN / 3 + round));
        keys.merge(tail);
        keys.merge(middle);
    }
    keys.into_iter().map(|key| key as u64).fold(0, mix)
}

/// Even and odd keys are merged.
fn alternating_keys(_: &mut Random) -> u64 {
    let every_other = |first: usize| (first..LEN).step_by(2).collect::<TreapSet<usize>>();
    let merged = (0..10).flat_map(|_| {
        let mut keys = every_other(0);
        keys.merge(every_other(1));
        keys
    });
    merged.map(|key| key as u64).fold(0, mix)
}

/// Sets of one random key each are merged in random pairs, until one is left.
fn random_merges(random: &mut Random) -> u64 {
    let single = |_| std::iter::once(residue(random)).collect();
    let mut sets: Vec<TreapSet<u64>> = (0..LEN).map(single).collect();
    while sets.len() > 1 {
        let other = sets.swap_remove(random.below(sets.len()));
        let one = random.below(sets.len());
        sets[one].merge(other);
    }
    sets.into_iter().flatten().fold(0, mix)
}

fn main() -> ExitCode {
    workloads::run(&[
        ("tail-swaps", tail_swaps),
        ("random-joins", random_joins),
        ("matrix-fold", matrix_fold),
        ("four-integer-fold", four_integer_fold),
        ("hash-fold", hash_fold),
        ("few-runs", few_runs),
        ("alternating-keys", alternating_keys),
        ("random-merges", random_merges),
    ])
}
