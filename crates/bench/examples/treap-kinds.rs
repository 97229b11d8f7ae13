//! What versions, handles and moving keys cost. It keeps to released calls, so that it also builds
//! against the last release.

mod workloads;

use std::ops::Range;
use std::process::ExitCode;

use cartesian::{
    AddOrAssign, FoldingTreapMultiset, PersistentSequence, Sequence, SequenceForest, Sum, TreapSet,
};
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

/// Keeps the version before each of 5 x 10^5 pushes.
fn kept_pushes(_: &mut Random) -> u64 {
    let (mut newest, mut versions) = (PersistentSequence::<i32>::new(), Vec::new());
    for value in 0..500_000 {
        versions.push(newest.clone());
        newest.push(value);
    }
    versions
        .iter()
        .step_by(100)
        .filter_map(|version| version.last())
        .map(|last| last as u64)
        .fold(0, mix)
}

/// Copies and updates ranges of one sequence, and keeps no version.
fn range_copies(random: &mut Random) -> u64 {
    let mut values: PersistentSequence<i64, Sum<i64>, AddOrAssign<i64>> = (0..LEN as i64).collect();
    for _ in 0..LEN / 2 {
        let from = random.range(LEN);
        let to = random.below(LEN - from.len() + 1);
        values.paste(to..to + from.len(), values.slice(from));
        values.update(random.range(LEN), AddOrAssign::Add(1));
    }
    values.fold(..).0 as u64
}

/// Reads, replaces, finds and moves elements by their handles.
fn handles(random: &mut Random) -> u64 {
    let mut values = SequenceForest::<i64, Sum<i64>>::new();
    let id = values.new_sequence();
    let mut handles = values.extend(id, 0..LEN as i64);
    (0..LEN / 2).fold(0, |checksum, _| {
        let [changed, found, moved] = [(); 3].map(|()| random.below(LEN));
        values.set(handles[changed], values.get(handles[changed]) + 1);
        let value = values.remove(handles[moved]);
        handles[moved] = values.insert(id, random.below(LEN), value);
        mix(checksum, values.position(handles[found]) as u64)
    })
}

/// Random keys below 10^9, and the shifts of random ranges of them by up to 10^6 either way.
fn keys_and_shifts(random: &mut Random) -> (Vec<i64>, Vec<(Range<usize>, i64)>) {
    let keys = (0..LEN).map(|_| random.below(1_000_000_000) as i64).collect();
    let shift = |_| (random.range(LEN), random.below(2_000_001) as i64 - 1_000_000);
    (keys, (0..LEN).map(shift).collect())
}

fn shifts(random: &mut Random) -> u64 {
    let (keys, shifts) = keys_and_shifts(random);
    let mut keys: FoldingTreapMultiset<i64, (), AddOrAssign<i64>> = keys.into_iter().collect();
    for (ranks, amount) in shifts {
        keys.update_by_rank(ranks, AddOrAssign::Add(amount));
    }
    keys.into_iter().map(|key| key as u64).fold(0, mix)
}

/// The same in a `Vec`, of which only what then overlaps is sorted.
fn shifts_in_a_vec(random: &mut Random) -> u64 {
    let (mut keys, shifts) = keys_and_shifts(random);
    keys.sort();
    for (ranks, amount) in shifts {
        keys[ranks.clone()].iter_mut().for_each(|key| *key += amount);
        let seam = if amount < 0 { ranks.start } else { ranks.end };
        if let ([.., last], [first, ..]) = keys.split_at(seam) {
            let start = keys[..seam].partition_point(|key| key <= first);
            let end = seam + keys[seam..].partition_point(|key| key < last);
            keys[start..end].sort();
        }
    }
    keys.into_iter().map(|key| key as u64).fold(0, mix)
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
        ("kept-pushes", kept_pushes),
        ("range-copies", range_copies),
        ("handles", handles),
        ("shifts-in-a-vec", shifts_in_a_vec),
        ("shifts", shifts),
        ("splits-and-merges", splits_and_merges::<100_000>),
        ("splits-and-merges-10x", splits_and_merges::<1_000_000>),
    ])
}
