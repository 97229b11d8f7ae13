//! What versions and handles cost, and how splits and merges of sets grow with their size.

mod workloads;

use std::process::ExitCode;

use cartesian::{PersistentSequence, Sequence, SequenceForest, Sum, TreapSet};
use workloads::{mix, Random, LEN};

/// Insertions, reversals and sums, in turn. In a forest, each call first takes the sequence's `$id`.
macro_rules! mixed {
    ($values:ident, [$($id:ident)?], $random:ident) => {
        (0..LEN / 3).fold(0, |checksum, _| {
            $values.insert($($id,)? $random.below(LEN), 1);
            $values.reverse($($id,)? $random.range(LEN));
            mix(checksum, $values.fold($($id,)? $random.range(LEN)).0 as u64)
        })
    };
}

fn sequence(random: &mut Random) -> u64 {
    let mut values: Sequence<i64, Sum<i64>> = (0..LEN as i64).collect();
    mixed!(values, [], random)
}

fn persistent(random: &mut Random) -> u64 {
    let mut values: PersistentSequence<i64, Sum<i64>> = (0..LEN as i64).collect();
    mixed!(values, [], random)
}

fn forest(random: &mut Random) -> u64 {
    let mut values = SequenceForest::<i64, Sum<i64>>::new();
    let id = values.new_sequence();
    values.extend(id, 0..LEN as i64);
    mixed!(values, [id], random)
}

/// Keeps `LEN` versions, each made from the one before by an insertion or a reversal.
fn versions<const REVERSES: bool>(random: &mut Random) -> u64 {
    let mut newest: PersistentSequence<i64, Sum<i64>> = (0..LEN as i64).collect();
    let next = |_| {
        if REVERSES {
            newest.reverse(random.range(LEN));
        } else {
            newest.insert(random.below(newest.len()), 1);
        }
        newest.clone()
    };
    let versions: Vec<_> = (0..LEN).map(next).collect();
    versions.iter().step_by(100).map(|version| version.fold(..LEN / 2).0 as u64).fold(0, mix)
}

/// As many times as there are keys, the keys of a random range move from one of 16 sets to another.
fn splits_and_merges<const KEYS: usize>(random: &mut Random) -> u64 {
    let mut sets = vec![TreapSet::new(); 16];
    (0..KEYS).for_each(|key| _ = sets[random.below(16)].insert(key));
    for _ in 0..KEYS {
        let (from, to, range) = (random.below(16), random.below(16), random.range(KEYS));
        let tail = sets[from].split_off(&range.end);
        let moved = sets[from].split_off(&range.start);
        sets[from].merge(tail);
        sets[to].merge(moved);
    }
    sets.into_iter().flatten().map(|key| key as u64).fold(0, mix)
}

fn main() -> ExitCode {
    workloads::run(&[
        ("Sequence", sequence),
        ("PersistentSequence", persistent),
        ("SequenceForest", forest),
        ("versions-by-insertion", versions::<false>),
        ("versions-by-reversal", versions::<true>),
        ("splits-and-merges", splits_and_merges::<100_000>),
        ("splits-and-merges-10x", splits_and_merges::<1_000_000>),
    ])
}
