use cartesian::{Affine, Monoid, Sequence, Sum, Treap, Update};
use fastrand::Rng;

use crate::{any_range, panic_message};

/// The values themselves, so that any slip in a fold's order shows.
#[derive(Clone)]
struct Listing(Vec<u8>);

impl Monoid<u8> for Listing {
    fn identity() -> Self {
        Self(Vec::new())
    }

    fn of(&value: &u8) -> Self {
        Self(vec![value])
    }

    fn combine(&self, right: &Self) -> Self {
        Self([&self.0[..], &right.0].concat())
    }
}

/// Multiplies and adds, so that any slip in the order of updates shows.
#[derive(Clone)]
struct Scramble(u8, u8);

impl Update<u8, Listing> for Scramble {
    fn apply(&self, value: &mut u8) {
        *value = value.wrapping_mul(self.0).wrapping_add(self.1);
    }

    fn apply_to_summary(&self, summary: &mut Listing, len: usize) {
        assert_eq!(summary.0.len(), len);
        summary.0.iter_mut().for_each(|value| self.apply(value));
    }

    fn then(&self, later: &Self) -> Self {
        Self(self.0.wrapping_mul(later.0), self.1.wrapping_mul(later.0).wrapping_add(later.1))
    }
}

#[test]
fn a_sequence_does_what_a_vec_does() {
    for seed in 0..100 {
        let rng = &mut Rng::with_seed(seed);
        let mut model: Vec<u8> = (0..seed as u8).collect();
        let mut sequence = Sequence::<u8, Listing, Scramble>::with_seed(seed);
        sequence.extend(model.iter().copied());
        for _ in 0..300 {
            let (range, value) = (any_range(rng, model.len()), rng.u8(..));
            match rng.u8(..10) {
                0 | 1 => {
                    sequence.insert(range.end, value);
                    model.insert(range.end, value);
                }
                2 if !range.is_empty() => {
                    assert_eq!(sequence.remove(range.start), model.remove(range.start))
                }
                3 if !range.is_empty() => assert_eq!(sequence.get(range.start), model[range.start]),
                4 | 5 => {
                    sequence.reverse(range.clone());
                    model[range].reverse();
                }
                6 => {
                    let update = Scramble(value | 1, rng.u8(..));
                    model[range.clone()].iter_mut().for_each(|value| update.apply(value));
                    sequence.update(range, update);
                }
                7 => {
                    let tail = sequence.split_off(range.end);
                    let middle = sequence.split_off(range.start);
                    sequence.append(tail);
                    // A clone has an array of its own.
                    sequence.append(if value < 64 { middle.clone() } else { middle });
                    model[range.start..].rotate_left(range.len());
                }
                _ => assert_eq!(sequence.fold(range.clone()).0, model[range]),
            }
            assert_eq!(sequence.len(), model.len());
        }
        assert!(sequence.iter().eq(model));
    }
}

#[test]
fn sums_under_affine_updates() {
    let rng = &mut Rng::with_seed(1);
    let mut model: Vec<i64> = (0..60).collect();
    let mut sequence = Sequence::<i64, Sum<i64>, Affine<i64>>::with_seed(1);
    sequence.extend(model.iter().copied());
    for _ in 0..2000 {
        let (range, factor, offset) = (any_range(rng, 60), rng.i64(-1..=1), rng.i64(-9..=9));
        sequence.update(range.clone(), Affine { factor, offset });
        model[range].iter_mut().for_each(|value| *value = factor * *value + offset);
        let range = any_range(rng, 60);
        assert_eq!(sequence.fold(range.clone()), Sum(model[range].iter().sum()));
    }
}

fn assert_like_a_sorted_vec<const REPEATS: bool>() {
    let settle = |model: &mut Vec<u8>| {
        model.sort_unstable();
        model.dedup_by(|a, b| !REPEATS && a == b);
    };
    for seed in 0..100 {
        let rng = &mut Rng::with_seed(seed);
        let (mut treap, mut model) = (Treap::<u8, REPEATS>::with_seed(seed), Vec::new());
        for _ in 0..300 {
            let key = rng.u8(..=seed as u8);
            let rank = model.iter().filter(|&&other| other < key).count();
            let count = model.iter().filter(|&&other| other == key).count();
            assert_eq!(
                (treap.rank(&key), treap.count(&key), treap.contains(&key)),
                (rank, count, count > 0)
            );
            assert_eq!(treap.predecessor(&key), model[..rank].last().copied());
            assert_eq!(treap.successor(&key), model.get(rank + count).copied());
            assert_eq!(treap.nth(key.into()), model.get(usize::from(key)).copied());
            match rng.u8(..10) {
                0..=2 => {
                    assert_eq!(treap.insert(key), REPEATS || count == 0);
                    model.push(key);
                }
                3..=6 => assert_eq!(
                    treap.remove(&key),
                    (count > 0).then(|| model.remove(rank)).is_some()
                ),
                7 => {
                    let keys: Vec<u8> = (0..rng.u8(..4)).map(|_| key + rng.u8(..3)).collect();
                    treap.extend(keys.iter().copied());
                    model.extend(keys);
                }
                _ => {
                    let mut other = treap.split_off(&key);
                    assert!(other.iter().eq(model[rank..].iter().copied()));
                    if rng.bool() {
                        std::mem::swap(&mut treap, &mut other);
                    }
                    treap.merge(if rng.bool() { other.clone() } else { other });
                }
            }
            settle(&mut model);
            assert!(treap.iter().eq(model.iter().copied()));
        }
    }
}

#[test]
fn a_set_and_a_multiset_do_what_a_sorted_vec_does() {
    assert_like_a_sorted_vec::<false>();
    assert_like_a_sorted_vec::<true>();
}

#[test]
fn bad_arguments_are_named_and_change_nothing() {
    let mut sequence: Sequence<char> = "abc".chars().collect();
    assert_eq!(panic_message(|| sequence.get(3)), "position 3 does not lie in 0..3");
    assert_eq!(panic_message(|| sequence.insert(4, 'x')), "position 4 does not lie in 0..4");
    assert_eq!(panic_message(|| sequence.reverse(1..9)), "the range 1..9 does not lie in 0..3");
    assert_eq!(format!("{:?}", sequence), "['a', 'b', 'c']");
}
