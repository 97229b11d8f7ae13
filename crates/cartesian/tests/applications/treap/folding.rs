//! Sets, multisets and maps that fold, move and merge their keys.

use std::collections::BTreeMap;
use std::ops::Range;

use cartesian::{
    AddOrAssign, FoldingTreap, FoldingTreapMap, FoldingTreapSet, Monoid, Sum, TreapSet,
};
use fastrand::Rng;

use super::witnesses::{summary, Listing, Moments, Scramble, Scrambled, Witness, MODULUS};
use crate::{any_range, panic_message};

const KEYS: u64 = 20_000;

/// Up to about `most` keys, in runs and gaps of many lengths.
fn any_keys(rng: &mut Rng, most: u64) -> Vec<u64> {
    let mut keys = Vec::new();
    for _ in 0..rng.u8(..5) {
        let (start, step, len) = (rng.u64(..KEYS), rng.u64(..4).pow(3), rng.u64(..most / 2));
        keys.extend((0..len >> rng.u8(..4)).map(|i| (start + i * step) % KEYS));
    }
    keys
}

fn any_key_range(rng: &mut Rng) -> Range<u64> {
    let range = any_range(rng, KEYS as usize);
    range.start as u64..range.end as u64
}

/// Takes the keys of `range` to anywhere within `0..KEYS`.
fn any_shift(rng: &mut Rng, range: &Range<u64>) -> u64 {
    let start = match rng.bool() {
        true => rng.u64(..=KEYS - (range.end - range.start)),
        false => range.start.saturating_sub(rng.u64(..3)),
    };
    (MODULUS + start - range.start) % MODULUS
}

fn assert_like_a_sorted_vec<M: Witness + Scrambled, const REPEATS: bool>(seed: u64, most: u64) {
    let rng = &mut Rng::with_seed(seed);
    let mut treap = FoldingTreap::<u64, M, Scramble, REPEATS>::with_seed(seed);
    let mut model: Vec<u64> = Vec::new();
    for _ in 0..100 {
        let (keys, ranks) = (any_key_range(rng), any_range(rng, model.len()));
        let inside = Vec::from_iter(model.iter().copied().filter(|key| keys.contains(key)));
        assert_eq!(treap.fold(keys.clone()), summary(&inside));
        assert_eq!(treap.fold_by_rank(ranks.clone()), summary(&model[ranks.clone()]));
        let fits = |fold: &M| fold.count() <= ranks.len();
        assert_eq!(treap.min_left(ranks.end, fits)..treap.max_right(ranks.start, fits), ranks);
        let range = || treap.range(keys.clone());
        let ends = [inside.first(), inside.last(), inside.last()].map(|key| key.copied());
        assert_eq!(
            ([range().min(), range().max(), range().last()], range().count()),
            (ends, inside.len())
        );
        assert_eq!((treap.first(), treap.last()), (model.first().copied(), model.last().copied()));

        match rng.u8(..8) {
            0 => assert_eq!(treap.pop_first(), (!model.is_empty()).then(|| model.remove(0))),
            1 => assert_eq!(treap.pop_last(), model.pop()),
            2 if model.len() < 2 * most as usize => {
                let more = any_keys(rng, most);
                treap.extend(more.iter().copied());
                model.extend(more);
            }
            3 => {
                let cut = treap.cut(keys.clone());
                assert!(cut.iter().eq(inside) && treap.range(keys).len() == 0);
                treap.merge(cut);
                let tail = treap.split_off_by_rank(ranks.end);
                let mut middle = treap.split_off_by_rank(ranks.start);
                assert!(middle.iter().eq(model[ranks].iter().copied()));
                treap.merge(tail);
                if rng.bool() {
                    std::mem::swap(&mut treap, &mut middle);
                }
                treap.merge(middle);
            }
            4 if !ranks.is_empty() => {
                let shift = any_shift(rng, &(model[ranks.start]..model[ranks.end - 1] + 1));
                treap.update_by_rank(ranks.clone(), Scramble::new([1, shift, 0]));
                model[ranks].iter_mut().for_each(|key| *key = (*key + shift) % MODULUS);
            }
            _ => {
                let shift = any_shift(rng, &keys);
                treap.update(keys.clone(), Scramble::new([1, shift, 0]));
                let moved = model.iter_mut().filter(|key| keys.contains(key));
                moved.for_each(|key| *key = (*key + shift) % MODULUS);
            }
        }
        model.sort();
        model.dedup_by(|a, b| !REPEATS && a == b);
        assert!(treap.iter().eq(model.iter().copied()));
    }
    assert!(treap == model.iter().copied().collect());
    assert!(treap != model.into_iter().chain([KEYS]).collect());
}

#[test]
fn sets_and_multisets_fold_move_and_merge_as_a_sorted_vec_does() {
    for seed in 0..8 {
        assert_like_a_sorted_vec::<Listing, false>(seed, 150);
        assert_like_a_sorted_vec::<Listing, true>(seed, 150);
        assert_like_a_sorted_vec::<Moments, false>(seed, 1500);
        assert_like_a_sorted_vec::<Moments, true>(seed, 1500);
    }
}

/// It shows which value came first.
fn combine(old: u64, new: u64) -> u64 {
    (3 * old + new) % MODULUS
}

fn put_combining(model: &mut BTreeMap<i64, u64>, (key, value): (i64, u64)) {
    model.entry(key).and_modify(|old| *old = combine(*old, value)).or_insert(value);
}

#[test]
fn a_map_does_what_a_btree_map_does() {
    type Map = FoldingTreapMap<i64, u64, Moments, Scramble, AddOrAssign<i64>>;
    let owned = |(&key, &value): (&i64, &u64)| (key, value);
    for seed in 0..10 {
        let rng = &mut Rng::with_seed(seed);
        let (mut map, mut model) = (Map::new(), BTreeMap::new());
        for _ in 0..150 {
            let (keys, ranks) = (any_key_range(rng), any_range(rng, model.len()));
            let keys = keys.start as i64..keys.end as i64;
            let key = model.keys().nth(ranks.start).map_or(0, |key| key + rng.i64(0..2));
            let values = Vec::from_iter(model.values().copied());
            let inside = Vec::from_iter(model.range(keys.clone()).map(|entry| *entry.1));
            assert_eq!(map.fold(keys.clone()), summary(&inside));
            assert_eq!(map.fold_by_rank(ranks.clone()), summary(&values[ranks.clone()]));
            let fits = |fold: &Moments| fold.count() <= ranks.len();
            assert_eq!(map.min_left(ranks.end, fits)..map.max_right(ranks.start, fits), ranks);
            assert_eq!(
                (map.get(&key), map.contains_key(&key)),
                (model.get(&key).copied(), model.contains_key(&key))
            );
            assert_eq!(map.rank(&key), model.range(..key).count());
            assert_eq!(map.nth(ranks.end), model.iter().nth(ranks.end).map(owned));
            assert_eq!(map.range(..key).max(), model.range(..key).next_back().map(owned));
            assert_eq!(map.predecessor(&key), model.range(..key).next_back().map(owned));
            assert_eq!(map.at_or_before(&key), model.range(..=key).next_back().map(owned));
            assert_eq!(map.at_or_after(&key), model.range(key..).next().map(owned));
            assert_eq!(map.successor(&key), model.range(key + 1..).next().map(owned));
            assert_eq!(map.first_key_value(), model.first_key_value().map(owned));
            assert_eq!(map.last_key_value(), model.last_key_value().map(owned));

            let value = rng.u64(..MODULUS);
            match rng.u8(..14) {
                0 => assert_eq!(map.insert(key, value), model.insert(key, value)),
                1 => assert_eq!(map.remove(&key), model.remove(&key)),
                2 => assert_eq!(
                    (map.pop_first(), map.pop_last()),
                    (model.pop_first(), model.pop_last())
                ),
                3 | 4 => {
                    let more =
                        any_keys(rng, 600).into_iter().map(|key| (key as i64, rng.u64(..MODULUS)));
                    let more = Vec::from_iter(more);
                    map.extend(more.iter().copied());
                    model.extend(more);
                }
                5 => assert!(map.split_off(&key).into_iter().eq(model.split_off(&key))),
                6 | 7 => {
                    let (update, mut updated) = (Scramble::new([value, 5, 7]), inside);
                    update.apply_to_all(&mut updated);
                    model.range_mut(keys.clone()).zip(updated).for_each(|(old, new)| *old.1 = new);
                    map.update(keys, update);
                }
                10 => {
                    let inside = Vec::from_iter(model.range(keys.clone()).map(owned));
                    model.retain(|key, _| !keys.contains(key));
                    assert!(map.cut(keys).into_iter().eq(inside));
                }
                11 => {
                    let more =
                        Map::from_iter(any_keys(rng, 900).into_iter().map(|key| (key as i64, key)));
                    more.iter().for_each(|entry| put_combining(&mut model, entry));
                    map.merge_combining(more, combine);
                }
                12 | 13 => {
                    let shift = rng.i64(-3000..3000) >> rng.u8(..12);
                    let moved = Vec::from_iter(model.range(keys.clone()).map(owned));
                    model.retain(|key, _| !keys.contains(key));
                    moved
                        .into_iter()
                        .for_each(|(key, value)| put_combining(&mut model, (key + shift, value)));
                    map.update_keys_combining(keys, AddOrAssign::Add(shift), combine);
                }
                _ => {
                    let shift = rng.i64(-3000..3000) >> rng.u8(..12);
                    let moved = Vec::from_iter(model.range(keys.clone()).map(owned));
                    model.retain(|key, _| !keys.contains(key));
                    model.extend(moved.into_iter().map(|(key, value)| (key + shift, value)));
                    map.update_keys(keys, AddOrAssign::Add(shift));
                }
            }
            assert!(map.len() == model.len() && (&map).into_iter().eq(model.iter().map(owned)));
        }
        assert_eq!(format!("{map:?}"), format!("{model:?}"));
        assert_eq!(map, model.into_iter().collect());
    }
}

#[test]
fn a_map_of_strings_needs_no_fold_and_takes_borrowed_keys() {
    let mut ages = FoldingTreapMap::<String, u8>::new();
    ages.insert("oak".into(), 3);
    assert_eq!((ages.get("oak"), ages.rank("yew"), ages.remove("elm")), (Some(3), 1, None));
}

#[test]
fn an_update_that_breaks_the_order_is_named() {
    let mut keys: FoldingTreapSet<i32, Sum<i32>, AddOrAssign<i32>> = (0..9).collect();
    assert_eq!(keys.fold(..), Sum::of(&36));
    assert_eq!(
        panic_message(|| keys.update(2..5, AddOrAssign::Assign(3))),
        "the update does not keep the order of the keys in its range"
    );
}

#[test]
fn a_plain_set_is_still_inferred_from_its_keys() {
    let (mut made, mut by_default) = (TreapSet::new(), TreapSet::default());
    made.insert(1);
    by_default.insert(1);
    assert_eq!((&made, &by_default), (&TreapSet::from_iter([1]), &made));
    assert_eq!(format!("{made:?}"), "Treap([1])");
}
