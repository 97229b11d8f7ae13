//! Every operation by key.

use std::collections::BTreeSet;
use std::fmt::Debug;
use std::ops::{Bound, RangeBounds};

use cartesian::{Treap, TreapSet};
use fastrand::Rng;

fn assert_reads_like<K: Ord + Copy + Debug, const REPEATS: bool>(
    treap: &Treap<K, REPEATS>,
    model: &[K],
    key: K,
    bounds: (Bound<K>, Bound<K>),
) {
    let rank = model.iter().filter(|&&other| other < key).count();
    let count = model.iter().filter(|&&other| other == key).count();
    assert_eq!((treap.rank(&key), treap.count(&key)), (rank, count));
    assert_eq!(treap.contains(&key), count > 0);
    assert_eq!(treap.predecessor(&key), model[..rank].last().copied());
    assert_eq!(treap.at_or_before(&key), model[..rank + count].last().copied());
    assert_eq!(treap.at_or_after(&key), model.get(rank).copied());
    assert_eq!(treap.successor(&key), model.get(rank + count).copied());
    assert_eq!(treap.nth(rank + 1), model.get(rank + 1).copied());
    let within = model.iter().copied().filter(|key| bounds.contains(key));
    assert_eq!(treap.range(bounds).len(), within.clone().count());
    assert!(treap.range(bounds).rev().eq(within.rev()));
    assert!(treap.iter().eq(model.iter().copied()));
}

fn assert_like_a_sorted_vec<K: Ord + Copy + Debug, const REPEATS: bool>(
    seed: u64,
    distinct: u16,
    key_of: fn(u16) -> K,
) {
    let rng = &mut Rng::with_seed(seed);
    let any_key = |rng: &mut Rng| key_of(rng.u16(..distinct));
    let any_bound = |rng: &mut Rng| {
        let key = any_key(rng);
        [Bound::Included(key), Bound::Excluded(key), Bound::Unbounded][rng.usize(..3)]
    };
    let mut model: Vec<K> = (0..distinct).map(|_| any_key(rng)).collect();
    let mut treap = Treap::<K, REPEATS>::with_seed(seed);
    treap.extend(model.iter().copied());
    for _ in 0..200 {
        model.sort();
        model.dedup_by(|a, b| !REPEATS && a == b);
        let key = any_key(rng);
        assert_reads_like(&treap, &model, key, (any_bound(rng), any_bound(rng)));
        let found = model.iter().position(|&other| other == key);
        match rng.u8(..10) {
            0..=2 => {
                assert_eq!(treap.insert(key), REPEATS || found.is_none());
                model.push(key);
            }
            3..=6 => assert_eq!(treap.remove(&key), found.map(|at| model.remove(at)).is_some()),
            7 => {
                let keys: Vec<K> = (0..rng.u8(..4)).map(|_| any_key(rng)).collect();
                treap.extend(keys.iter().copied());
                model.extend(keys);
            }
            _ => {
                let mut other = treap.split_off(&key);
                assert!(other.iter().eq(model.iter().copied().filter(|&other| other >= key)));
                if rng.bool() {
                    std::mem::swap(&mut treap, &mut other);
                }
                treap.merge(if rng.bool() { other.clone() } else { other });
            }
        }
    }
}

#[test]
fn a_set_and_a_multiset_do_what_a_sorted_vec_does() {
    // Large keys make short blocks, and small keys long ones.
    let large = |key| [u64::from(key); 32];
    for seed in 0..40 {
        assert_like_a_sorted_vec::<_, false>(seed, 1 + 2 * seed as u16, large);
        assert_like_a_sorted_vec::<_, true>(seed, 1 + 2 * seed as u16, large);
    }
    assert_like_a_sorted_vec::<_, false>(1, 5000, |key| key);
    assert_like_a_sorted_vec::<_, true>(2, 4000, |key| key / 700);
}

#[test]
fn a_set_of_strings_grows_and_shrinks_as_a_btree_set_does() {
    let rng = &mut Rng::with_seed(1);
    let mut set = TreapSet::<String>::with_seed(1);
    let mut model = BTreeSet::new();
    for step in 0..20_000 {
        let word = rng.u16(..2000).to_string();
        if rng.usize(..20_000) > step {
            assert_eq!(set.insert(word.clone()), model.insert(word.clone()));
        } else {
            assert_eq!(set.remove(word.as_str()), model.remove(&word));
        }
        let after = (Bound::Excluded(word.as_str()), Bound::Unbounded);
        assert!(set.range::<str>(after).take(3).eq(model.range::<str, _>(after).take(3).cloned()));
    }
    assert!((&set).into_iter().eq(model.iter().cloned()));
    assert!(set.into_iter().eq(model));
}
