//! The ready folds and updates, in their pairings.

use std::fmt::Debug;

use cartesian::{
    AddOrAssign, Affine, Assign, FollowsAddOrAssign, FollowsAffine, Greatest, Least, Monoid, Pair,
    Sequence, Sum, Update, WideSum,
};
use fastrand::Rng;

use crate::any_range;

const LEN: usize = 500;

/// `any_update` also gives what its update does to a value, and `expected` folds a slice.
fn assert_pairing<M, U, F>(any_update: fn(&mut Rng) -> (U, F), expected: fn(&[i64]) -> M)
where
    M: Monoid<i64> + PartialEq + Debug,
    U: Update<i64, M>,
    F: Fn(i64) -> i64,
{
    let rng = &mut Rng::with_seed(1);
    let mut model: Vec<i64> = (0..LEN).map(|_| rng.i64(-99..=99)).collect();
    let mut sequence = Sequence::<i64, M, U>::with_seed(1);
    sequence.extend(model.iter().copied());
    for _ in 0..1000 {
        let range = any_range(rng, LEN);
        let (update, effect) = any_update(rng);
        sequence.update(range.clone(), update);
        model[range].iter_mut().for_each(|value| *value = effect(*value));
        let range = any_range(rng, LEN);
        sequence.reverse(range.clone());
        model[range].reverse();
        let range = any_range(rng, LEN);
        assert_eq!(sequence.fold(range.clone()), expected(&model[range.clone()]));
        assert!(sequence.range(range.clone()).eq(model[range].iter().copied()));
    }
}

fn affine(rng: &mut Rng) -> (Affine<i64>, impl Fn(i64) -> i64) {
    let factor = rng.i64(-1..=1);
    let offset = rng.i64(-9..=9);
    (Affine { factor, offset }, move |value| factor * value + offset)
}

fn add_or_assign(rng: &mut Rng) -> (AddOrAssign<i64>, impl Fn(i64) -> i64) {
    let adds = rng.u8(..4) > 0;
    let number = rng.i64(-9..=9);
    let update = if adds { AddOrAssign::Add(number) } else { AddOrAssign::Assign(number) };
    (update, move |value| if adds { value + number } else { number })
}

fn assign(rng: &mut Rng) -> (Assign<i64>, impl Fn(i64) -> i64) {
    let number = rng.i64(-9..=9);
    (Assign(number), move |_| number)
}

fn sum(values: &[i64]) -> Sum<i64> {
    Sum(values.iter().sum())
}

fn least(values: &[i64]) -> Least<i64> {
    Least(values.iter().copied().min())
}

fn greatest(values: &[i64]) -> Greatest<i64> {
    Greatest(values.iter().copied().max())
}

#[test]
fn affine_updates() {
    assert_pairing::<(), _, _>(affine, |_| ());
    assert_pairing(affine, sum);
}

#[test]
fn additions_and_assignments() {
    let all = |values: &[i64]| Pair(sum(values), Pair(least(values), greatest(values)));
    assert_pairing(add_or_assign, |_| ());
    assert_pairing(add_or_assign, sum);
    assert_pairing(add_or_assign, least);
    assert_pairing(add_or_assign, greatest);
    assert_pairing(add_or_assign, all);
    assert_pairing(assign, |_| ());
    assert_pairing(assign, all);
}

#[test]
fn narrow_values_have_a_wide_sum() {
    let wide =
        |values: &[i64]| WideSum(values.iter().map(|&value| i128::from(value)).sum::<i128>());
    assert_pairing(add_or_assign, wide);
    assert_pairing::<WideSum<_>, _, _>(affine, wide);
    let mut bytes: Sequence<u8, WideSum<u64>, AddOrAssign<u8>> = (0..1000).map(|_| 200).collect();
    bytes.update(1.., AddOrAssign::Add(55));
    assert_eq!(bytes.fold(..), WideSum(200 + 999 * 255));
}

/// A caller's own fold: the least and the greatest value.
#[derive(Clone, Debug, PartialEq)]
struct Extent(i64, i64);

impl Monoid<i64> for Extent {
    fn identity() -> Self {
        Self(i64::MAX, i64::MIN)
    }

    fn of(&value: &i64) -> Self {
        Self(value, value)
    }

    fn combine(&self, right: &Self) -> Self {
        Self(self.0.min(right.0), self.1.max(right.1))
    }
}

impl FollowsAffine<i64> for Extent {
    fn follow_affine(&mut self, update: Affine<i64>, _: usize) {
        let [a, b] = [self.0, self.1].map(|end| update.factor * end + update.offset);
        *self = Self(a.min(b), a.max(b));
    }
}

impl FollowsAddOrAssign<i64> for Extent {
    fn follow(&mut self, update: AddOrAssign<i64>, _: usize) {
        *self = match update {
            AddOrAssign::Add(amount) => Self(self.0 + amount, self.1 + amount),
            AddOrAssign::Assign(value) => Self::of(&value),
        };
    }
}

fn extent(values: &[i64]) -> Extent {
    Extent(least(values).0.unwrap_or(i64::MAX), greatest(values).0.unwrap_or(i64::MIN))
}

#[test]
fn an_own_fold_follows_the_ready_updates() {
    assert_pairing(add_or_assign, extent);
    assert_pairing::<Extent, _, _>(affine, extent);
    assert_pairing::<Pair<_, _>, _, _>(affine, |values| Pair(sum(values), extent(values)));
}

#[test]
fn every_primitive_integer_works_even_if_it_cannot_hold_the_length() {
    macro_rules! check {
        ($($int:ty)*) => {$(
            let mut sum: Sum<$int> = Sum::of(&5);
            Affine { factor: 2, offset: 3 }.apply_to_summary(&mut sum, 4);
            Affine { factor: 2, offset: 0 }.apply_to_summary(&mut sum, 70_000);
            assert_eq!(sum, Sum(44));

            let mut all: Pair<Sum<$int>, Pair<Least<$int>, Greatest<$int>>> = Pair::of(&5);
            AddOrAssign::Assign(0).apply_to_summary(&mut all, 70_000);
            AddOrAssign::Add(3).apply_to_summary(&mut all, 4);
            assert_eq!(all, Pair(Sum(12), Pair(Least(Some(3)), Greatest(Some(3)))));
        )*};
    }
    check!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

    let mut tiny: Sequence<i8, Sum<i8>, Affine<i8>> = (0..128).map(|_| 0).collect();
    tiny.update(.., Affine { factor: 1, offset: -1 });
    assert_eq!((tiny.fold(..), tiny.fold(100..)), (Sum(-128), Sum(-28)));
}

#[test]
fn values_need_not_be_numbers() {
    let mut words: Sequence<String, Pair<Least<_>, Greatest<_>>, Assign<_>> =
        ["elm", "ash", "oak", "fir"].map(String::from).into_iter().collect();
    words.update(1..3, Assign("yew".into()));
    assert_eq!(words.fold(1..), Pair(Least(Some("fir".into())), Greatest(Some("yew".into()))));
}
