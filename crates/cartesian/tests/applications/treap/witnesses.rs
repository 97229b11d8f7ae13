//! Folds that do not commute, and an update that depends on positions.

use std::fmt::Debug;

use cartesian::{Monoid, Update};

/// A fold that shows any slip in the order of the values.
pub trait Witness: Monoid<u64> + PartialEq + Debug {
    fn count(&self) -> usize;
}

/// The values themselves. It owns memory, so blocks are as short as they get.
#[derive(Clone, Debug, PartialEq)]
pub struct Listing(Vec<u64>);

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

pub const MODULUS: u64 = 65_521;

/// The sum of the values, and of each times its position. It is small, so blocks are longer.
#[derive(Clone, Debug, PartialEq)]
pub struct Moments {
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
#[derive(Clone, Debug)]
pub struct Scramble {
    factor: u16,
    offset: u16,
    step: u16,
}

impl Scramble {
    pub fn new(parts: [u64; 3]) -> Self {
        let [factor, offset, step] = parts.map(|part| (part % MODULUS) as u16);
        Self { factor, offset, step }
    }

    fn wide(&self) -> [u64; 3] {
        [self.factor, self.offset, self.step].map(u64::from)
    }

    pub fn apply_to_all(&self, values: &mut [u64]) {
        let [factor, offset, step] = self.wide();
        (0..).zip(values).for_each(|(i, x)| *x = (factor * *x + offset + step * i) % MODULUS);
    }
}

pub trait Scrambled {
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

pub fn summary<M: Monoid<u64>>(values: &[u64]) -> M {
    values.iter().fold(M::identity(), |summary, value| summary.combine(&M::of(value)))
}
