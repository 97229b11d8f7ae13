//! Every operation by position, with folds that do not commute, under reversals and updates.

use std::fmt::Debug;

use cartesian::{Monoid, Pair, Sequence, Sum, Update};
use fastrand::Rng;

use crate::{any_range, panic_message};

/// A fold that shows any slip in the order of the values.
trait Witness: Monoid<u64> + PartialEq + Debug {
    fn count(&self) -> usize;
}

/// The values themselves. It owns memory, so blocks are as short as they get.
#[derive(Clone, Debug, PartialEq)]
struct Listing(Vec<u64>);

impl Monoid<u64> for Listing {
    fn identity() -> Self {
        Self(Vec::new())
    }

    fn of(&value: &u64) -> Self {
        Self(vec![value])
    }

    fn combine(&self, right: &Self) -> Self {
        Self([&self.0[..], &right.0].concat())
    }
}

impl Witness for Listing {
    fn count(&self) -> usize {
        self.0.len()
    }
}

const MODULUS: u64 = 65_521;

/// The sum of the values, and of each times its position. It is small, so blocks are longer.
#[derive(Clone, Debug, PartialEq)]
struct Moments {
    count: u32,
    sum: u16,
    weighted: u16,
}

impl Moments {
    fn new(count: u64, sum: u64, weighted: u64) -> Self {
        let reduced = |number: u64| (number % MODULUS) as u16;
        Self { count: count as u32, sum: reduced(sum), weighted: reduced(weighted) }
    }

    fn wide(&self) -> [u64; 3] {
        [self.count.into(), self.sum.into(), self.weighted.into()]
    }
}

impl Monoid<u64> for Moments {
    fn identity() -> Self {
        Self::new(0, 0, 0)
    }

    fn of(&value: &u64) -> Self {
        Self::new(1, value, 0)
    }

    fn combine(&self, right: &Self) -> Self {
        let [count, sum, weighted] = self.wide();
        let right = right.wide();
        Self::new(count + right[0], sum + right[1], weighted + right[2] + count * right[1])
    }
}

impl Witness for Moments {
    fn count(&self) -> usize {
        self.count as usize
    }
}

/// Turns the `i`-th value `x` into `factor * x + offset + step * i`, so that any slip in the order
/// of updates or in a position shows.
#[derive(Clone)]
struct Scramble {
    factor: u16,
    offset: u16,
    step: u16,
}

impl Scramble {
    fn new(parts: [u64; 3]) -> Self {
        let [factor, offset, step] = parts.map(|part| (part % MODULUS) as u16);
        Self { factor, offset, step }
    }

    fn wide(&self) -> [u64; 3] {
        [self.factor, self.offset, self.step].map(u64::from)
    }

    fn apply_to_all(&self, values: &mut [u64]) {
        let [factor, offset, step] = self.wide();
        (0..).zip(values).for_each(|(i, x)| *x = (factor * *x + offset + step * i) % MODULUS);
    }
}

trait Scrambled {
    fn scramble(&mut self, by: &Scramble);
}

impl Scrambled for Listing {
    fn scramble(&mut self, by: &Scramble) {
        by.apply_to_all(&mut self.0);
    }
}

impl Scrambled for Moments {
    fn scramble(&mut self, by: &Scramble) {
        let [factor, offset, step] = by.wide();
        let [n, sum, weighted] = self.wide();
        let positions = n * (n - 1) / 2;
        let squares = positions * (2 * n - 1) / 3;
        let weighted = factor * weighted + offset * positions + step * squares;
        *self = Self::new(n, factor * sum + offset * n + step * positions, weighted);
    }
}

impl<M: Witness + Scrambled> Update<u64, M> for Scramble {
    fn apply(&self, value: &mut u64) {
        self.apply_to_all(std::slice::from_mut(value));
    }

    fn apply_to_summary(&self, summary: &mut M, len: usize) {
        assert!(len == summary.count() && len > 0);
        summary.scramble(self);
    }

    fn then(&self, later: &Self) -> Self {
        let [factor, offset, step] = self.wide();
        let later = later.wide();
        Self::new([later[0] * factor, later[0] * offset + later[1], later[0] * step + later[2]])
    }

    fn starting_at(&self, first: usize, backwards: bool) -> Option<Self> {
        let [factor, offset, step] = self.wide();
        let offset = offset + step * first as u64;
        Some(Self::new([factor, offset, if backwards { MODULUS - step } else { step }]))
    }
}

fn summary<M: Monoid<u64>>(values: &[u64]) -> M {
    values.iter().fold(M::identity(), |summary, value| summary.combine(&M::of(value)))
}

fn change<M: Witness + Scrambled>(
    rng: &mut Rng,
    sequence: &mut Sequence<u64, M, Scramble>,
    model: &mut Vec<u64>,
) {
    let range = any_range(rng, model.len());
    let value = rng.u64(..MODULUS);
    let count = rng.usize(..=range.len());
    match rng.u8(..12) {
        0 => {
            sequence.insert(range.end, value);
            model.insert(range.end, value);
        }
        1 => {
            sequence.push(value);
            model.push(value);
        }
        2 | 3 if !range.is_empty() => {
            assert_eq!(sequence.remove(range.start), model.remove(range.start));
        }
        4 if !range.is_empty() => {
            sequence.set(range.start, value);
            model[range.start] = value;
        }
        5 | 6 => {
            sequence.reverse(range.clone());
            model[range].reverse();
        }
        7 => {
            sequence.rotate_left(range.clone(), count);
            model[range].rotate_left(count);
        }
        8 => {
            sequence.rotate_right(range.clone(), count);
            model[range].rotate_right(count);
        }
        9 => {
            let tail = sequence.split_off(range.end);
            let middle = sequence.split_off(range.start);
            sequence.append(tail);
            match rng.u8(..8) {
                0 => sequence.append(middle.clone()),
                1 => sequence.extend(middle),
                _ => sequence.append(middle),
            }
            model[range.start..].rotate_left(range.len());
        }
        _ => {
            let update = Scramble::new([value, rng.u64(..MODULUS), rng.u64(..MODULUS)]);
            update.apply_to_all(&mut model[range.clone()]);
            sequence.update(range, update);
        }
    }
}

fn read<M: Witness + Scrambled>(
    rng: &mut Rng,
    sequence: &Sequence<u64, M, Scramble>,
    model: &[u64],
) {
    let range = any_range(rng, model.len());
    assert_eq!(sequence.len(), model.len());
    assert_eq!(sequence.fold(range.clone()), summary(&model[range.clone()]));
    if !range.is_empty() {
        assert_eq!(sequence.get(range.start), model[range.start]);
    }

    let fits = |fold: &M, values: &[u64]| {
        assert!(!values.is_empty() && *fold == summary(values));
        values.len() <= range.len()
    };
    let end = sequence.max_right(range.start, |f| fits(f, &model[range.start..][..f.count()]));
    let start = sequence.min_left(range.end, |f| fits(f, &model[range.end - f.count()..range.end]));
    assert_eq!(start..end, range);

    let mut ours = sequence.range(range.clone());
    let mut expected = model[range].iter().copied();
    while expected.len() > 0 {
        assert_eq!(ours.len(), expected.len());
        let skipped = rng.usize(..50);
        match rng.u8(..8) {
            0 => assert_eq!(ours.nth(skipped), expected.nth(skipped)),
            1 => assert_eq!(ours.nth_back(skipped), expected.nth_back(skipped)),
            2..=4 => assert_eq!(ours.next(), expected.next()),
            _ => assert_eq!(ours.next_back(), expected.next_back()),
        }
    }
    assert_eq!((ours.next(), ours.next_back()), (None, None));
}

fn assert_like_a_vec<M: Witness + Scrambled>(seeds: u64, longest: u64) {
    for seed in 0..seeds {
        let rng = &mut Rng::with_seed(seed);
        let mut model: Vec<u64> = (0..longest * seed / seeds).collect();
        let mut sequence = Sequence::<u64, M, Scramble>::with_seed(seed);
        sequence.extend(model.iter().copied());
        for _ in 0..200 {
            change(rng, &mut sequence, &mut model);
            read(rng, &sequence, &model);
        }
        assert!((&sequence).into_iter().eq(model.iter().copied()));
        assert!(sequence.into_iter().eq(model));
    }
}

#[test]
fn a_sequence_does_what_a_vec_does() {
    assert_like_a_vec::<Listing>(30, 60);
    assert_like_a_vec::<Moments>(30, 400);
}

#[test]
#[ignore = "exhaustive"]
fn a_sequence_does_what_a_vec_does_on_many_seeds() {
    assert_like_a_vec::<Listing>(500, 100);
    assert_like_a_vec::<Moments>(500, 2000);
}

#[test]
fn a_pair_keeps_the_order_that_one_of_its_folds_needs() {
    let rng = &mut Rng::with_seed(1);
    let mut model: Vec<u64> = (0..300).collect();
    let mut sequence: Sequence<u64, Pair<Sum<u64>, Moments>> = (0..300).collect();
    for _ in 0..200 {
        let range = any_range(rng, 300);
        sequence.reverse(range.clone());
        model[range].reverse();
        let range = any_range(rng, 300);
        let values = &model[range.clone()];
        assert_eq!(sequence.fold(range), Pair(Sum(values.iter().sum()), summary(values)));
    }
}

#[test]
fn partition_point_sees_what_is_still_owed() {
    let rng = &mut Rng::with_seed(1);
    let mut model: Vec<u64> = (0..500).collect();
    let mut sequence = Sequence::<u64, Moments, Scramble>::with_seed(1);
    sequence.extend(0..500);
    for _ in 0..300 {
        // Reversing a sorted range and reflecting its values leaves everything sorted.
        let range = rng.usize(..250)..rng.usize(251..=500);
        let ends = model[range.start] + model[range.end - 1];
        let reflect = Scramble::new([MODULUS - 1, ends, 0]);
        let spread = Scramble::new([1, 1, rng.u64(..20) / 19]);
        model[range.clone()].reverse();
        reflect.apply_to_all(&mut model[range.clone()]);
        spread.apply_to_all(&mut model[range.start..]);
        sequence.reverse(range.clone());
        sequence.update(range.clone(), reflect);
        sequence.update(range.start.., spread);
        for bound in [0, model[range.start], model[range.end - 1] + 1, MODULUS] {
            let expected = model.iter().filter(|&&value| value < bound).count();
            assert_eq!(sequence.partition_point(|&value| value < bound), expected);
        }
    }
}

#[test]
fn bad_arguments_are_named_and_change_nothing() {
    let mut sequence: Sequence<char> = "abc".chars().collect();
    assert_eq!(panic_message(|| sequence.get(3)), "position 3 does not lie in 0..3");
    assert_eq!(panic_message(|| sequence.set(3, 'x')), "position 3 does not lie in 0..3");
    assert_eq!(panic_message(|| sequence.insert(4, 'x')), "position 4 does not lie in 0..4");
    assert_eq!(panic_message(|| sequence.reverse(1..9)), "the range 1..9 does not lie in 0..3");
    assert_eq!(panic_message(|| sequence.range(..4).len()), "the range 0..4 does not lie in 0..3");
    assert_eq!(panic_message(|| sequence.rotate_left(1.., 3)), "count 3 does not lie in 0..3");
    assert_eq!(panic_message(|| sequence.rotate_right(1.., 3)), "count 3 does not lie in 0..3");
    let past_the_end = "position 4 does not lie in 0..4";
    assert_eq!(panic_message(|| sequence.max_right(4, |_| true)), past_the_end);
    assert_eq!(panic_message(|| sequence.min_left(4, |_| true)), past_the_end);
    assert_eq!(format!("{:?}", sequence), "['a', 'b', 'c']");
}
