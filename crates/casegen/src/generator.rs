//! The source of a generator's choices.

use std::collections::HashSet;
use std::ops::{Range, RangeInclusive};

use fastrand::Rng;

use crate::choices::{Choice, Choices};
use crate::shapes;

/// The greatest size of a stress test's input. Up to it, the seed also varies the number of cases,
/// their lengths, and whether values are tiny, near their upper bound or spread out.
pub const SMALL_SIZE: usize = 128;

/// An integer type that [`Gen`] can draw. Bounds must fit in an `i64`.
pub trait Int: Copy + TryFrom<i64> + TryInto<i64> {}
impl<T: Copy + TryFrom<i64> + TryInto<i64>> Int for T {}

fn widen<T: Int>(bounds: RangeInclusive<T>) -> (i64, i64) {
    let widen = |bound: T| bound.try_into().ok().expect("a bound must fit in an i64");
    let (low, high) = (widen(*bounds.start()), widen(*bounds.end()));
    assert!(low <= high, "nothing to draw from {low}..={high}");
    (low, high)
}

fn narrow<T: Int>(value: i64) -> T {
    T::try_from(value).ok().expect("a value must fit in its type")
}

/// Which part of their bounds an input's values come from.
#[derive(Clone, Copy)]
enum Window {
    NearZero,
    NearTop,
    AnyMagnitude,
    Whole,
}

/// Seeded lengths, values, arrays, words, trees and ranges in one of the [`shapes`].
///
/// Bounds are inclusive, as statements give them. A method panics if they are empty.
pub struct Gen {
    rng: Rng,
    shape: String,
    size: usize,
    max_size: usize,
    window: Window,
    several_cases: bool,
    replayed: Option<std::vec::IntoIter<Choice>>,
    recorded: Vec<Choice>,
}

impl Gen {
    /// A source for use outside a kit. It acts as at the judge's largest size.
    pub fn new(shape: &str, seed: u64) -> Self {
        Self::sized(shape, seed, usize::MAX, usize::MAX)
    }

    pub(crate) fn sized(shape: &str, seed: u64, size: usize, max_size: usize) -> Self {
        use Window::{AnyMagnitude, NearTop, NearZero, Whole};
        let mut g = Self {
            rng: Rng::with_seed(seed),
            shape: shape.to_owned(),
            size,
            max_size,
            window: Whole,
            several_cases: false,
            replayed: None,
            recorded: Vec::new(),
        };
        if g.is_small() {
            g.window = [NearZero, NearZero, NearTop, AnyMagnitude, Whole][g.rng.usize(..5)];
        }
        g
    }

    pub(crate) fn replay(&mut self, choices: Choices) {
        self.replayed = Some(choices.0.into_iter());
    }

    pub(crate) fn into_choices(self) -> Choices {
        Choices(self.recorded)
    }

    /// Whether `shape` is the shape asked for, or one of its parts. For a kit's own shapes.
    pub fn is(&self, shape: &str) -> bool {
        self.shape.split('+').any(|part| part == shape)
    }

    /// The size asked for. It may be 0, or beyond the judge's. Prefer [`len`](Self::len), whose
    /// result can be shrunk.
    pub fn size(&self) -> usize {
        self.size
    }

    /// A length that the judge allows within `bounds`: the size asked for, as near as they let it.
    /// Beyond the kit's largest size, the upper bound grows in proportion.
    ///
    /// Among several [`cases`](Self::cases) of a small input, it is any length up to that.
    pub fn len(&mut self, bounds: RangeInclusive<usize>) -> usize {
        self.length(bounds, self.several_cases)
    }

    /// A second length, such as a number of queries. In a small input it is anything up to
    /// [`len`](Self::len), and otherwise the same.
    pub fn len_up_to(&mut self, bounds: RangeInclusive<usize>) -> usize {
        self.length(bounds, true)
    }

    /// The number of cases: `full` of them in a large input, and 1 to 3 in a small one. The shape
    /// `many-tiny-cases` has up to `tiny`, and each [`len`](Self::len) is at most 4 above its
    /// lower bound.
    pub fn cases(&mut self, full: usize, tiny: usize) -> usize {
        let count = match (self.is("many-tiny-cases"), self.is_small()) {
            (true, _) if self.size >= self.max_size => self.scaled(1, tiny),
            (true, _) => self.size.clamp(1, tiny),
            (false, true) => self.rng.usize(1..=3).min(tiny),
            (false, false) => full,
        };
        self.several_cases = count > 1;
        self.choose_length(count, 1, count)
    }

    /// Any number within `bounds`, all equally likely: a kind of query, a position, a coin.
    pub fn int<T: Int>(&mut self, bounds: RangeInclusive<T>) -> T {
        let (low, high) = widen(bounds);
        let fresh = self.rng.i64(low..=high);
        self.choose_one(fresh, low, high)
    }

    /// One value like those of a random [`array`](Self::array), so that in small inputs it often
    /// equals one of them.
    pub fn value<T: Int>(&mut self, bounds: RangeInclusive<T>) -> T {
        let (low, high) = widen(bounds);
        let fresh = self.fresh_value(low, high);
        self.choose_one(fresh, low, high)
    }

    /// `n` values within `bounds`, in one of the [`shapes::ARRAYS`].
    pub fn array<T: Int>(&mut self, n: usize, bounds: RangeInclusive<T>) -> Vec<T> {
        let (low, high) = widen(bounds);
        let pool: Vec<i64> = match shapes::part(&self.shape, shapes::ARRAYS) {
            "all-equal" if !self.is_small() => vec![high],
            "all-equal" => vec![self.fresh_value(low, high)],
            "few-distinct" => (0..4).map(|_| self.fresh_value(low, high)).collect(),
            _ => Vec::new(),
        };
        let draw =
            |_| self.rng.choice(&pool).copied().unwrap_or_else(|| self.fresh_value(low, high));
        let values = (0..n).map(draw).collect();
        let fresh = shapes::arrange(&self.shape, values, &mut self.rng);
        self.choose(fresh, |values| clamp(values, low, high)).into_iter().map(narrow).collect()
    }

    /// `n` different values within `bounds`, in one of the [`shapes::PERMUTATIONS`]. If the bounds
    /// hold fewer than `n`, the upper one is raised.
    pub fn distinct<T: Int>(&mut self, n: usize, bounds: RangeInclusive<T>) -> Vec<T> {
        let (low, high) = widen(bounds);
        let spare = (n as i64 - 1).max(0);
        let high = high.max(low + spare);
        // Adding its rank to each of some sorted values makes them differ.
        let mut rising: Vec<i64> = (0..n).map(|_| self.fresh_value(low, high - spare)).collect();
        rising.sort_unstable();
        rising.iter_mut().zip(0..).for_each(|(value, rank)| *value += rank);
        let fresh = shapes::arrange(&self.shape, rising, &mut self.rng);
        self.choose(fresh, |values| separate(values, low, high)).into_iter().map(narrow).collect()
    }

    /// A permutation of `1..=n`, in one of the [`shapes::PERMUTATIONS`].
    pub fn permutation(&mut self, n: usize) -> Vec<usize> {
        let fresh = shapes::arrange(&self.shape, (1..=n as i64).collect(), &mut self.rng);
        self.choose(fresh, replace_by_ranks).into_iter().map(narrow).collect()
    }

    /// `n` lower-case letters, in one of the [`shapes::WORDS`].
    pub fn word(&mut self, n: usize) -> String {
        let alphabet = if matches!(self.window, Window::NearZero) { 3 } else { 26 };
        let fresh = shapes::letters(&self.shape, n, alphabet, &mut self.rng);
        let letters = self.choose(fresh, |letters| clamp(letters, 0, 25));
        letters.into_iter().map(|letter| char::from(b'a' + letter as u8)).collect()
    }

    /// The parents of the nodes `1..n` of a tree rooted at 0, in one of the [`shapes::TREES`].
    /// There are `n - 1`, each less than its child.
    pub fn parents(&mut self, n: usize) -> Vec<usize> {
        let fresh = (1..n as i64).map(|v| shapes::parent(&self.shape, v, &mut self.rng)).collect();
        let below_children = |parents: &mut [i64]| {
            parents
                .iter_mut()
                .zip(0..)
                .for_each(|(parent, last)| *parent = last.min(*parent).max(0));
        };
        self.choose(fresh, below_children).into_iter().map(narrow).collect()
    }

    /// A half-open range within `0..n` that is not empty, in one of the [`shapes::RANGES`].
    pub fn range(&mut self, n: usize) -> Range<usize> {
        assert!(n > 0, "0..0 has only empty ranges");
        let fresh = shapes::range_ends(&self.shape, n as i64, &mut self.rng);
        let [a, b]: [usize; 2] = fresh.map(|end| self.choose_one(end, 0, n as i64 - 1));
        a.min(b)..a.max(b) + 1
    }

    /// Like [`range`](Self::range), but the range may be empty and `n` may be 0.
    pub fn range_or_empty(&mut self, n: usize) -> Range<usize> {
        let range = self.range(n + 1);
        range.start..range.end - 1
    }

    fn is_small(&self) -> bool {
        self.size <= SMALL_SIZE && self.size < self.max_size
    }

    fn scaled(&self, least: usize, most: usize) -> usize {
        if self.size < self.max_size {
            return self.size.clamp(least, most);
        }
        (most as u128 * self.size as u128 / self.max_size as u128) as usize
    }

    fn length(&mut self, bounds: RangeInclusive<usize>, varies: bool) -> usize {
        let (least, tiny) = (*bounds.start(), self.is("many-tiny-cases"));
        let most = self.scaled(least, *bounds.end()).min(if tiny { least + 4 } else { usize::MAX });
        let varies = tiny || (varies && self.is_small() && self.rng.bool());
        let fresh = if varies { self.rng.usize(least..=most) } else { most };
        self.choose_length(fresh, least, most)
    }

    fn fresh_value(&mut self, low: i64, high: i64) -> i64 {
        let (centre, reach) = match self.window {
            Window::Whole => return self.rng.i64(low..=high),
            Window::NearZero => (0.clamp(low, high), self.size as i64 + 1),
            Window::NearTop => (high, self.size as i64 + 1),
            Window::AnyMagnitude => {
                let bits = u64::BITS - high.abs_diff(low).leading_zeros();
                (0.clamp(low, high), 1 << self.rng.u32(0..=bits.min(62)))
            }
        };
        self.rng.i64(centre.saturating_sub(reach).max(low)..=centre.saturating_add(reach).min(high))
    }

    /// Gives `fresh`, or when replaying, as many recorded values once `repair` has made them valid.
    fn choose(&mut self, fresh: Vec<i64>, repair: impl FnOnce(&mut [i64])) -> Vec<i64> {
        let mut values = fresh;
        if let Some(replayed) = &mut self.replayed {
            let len = values.len();
            values = replayed.next().map(|choice| choice.values).unwrap_or_default();
            values.resize(len, 0);
            repair(&mut values);
        }
        if self.size <= SMALL_SIZE {
            self.recorded.push(Choice { is_length: false, values: values.clone() });
        }
        values
    }

    fn choose_one<T: Int>(&mut self, fresh: i64, low: i64, high: i64) -> T {
        narrow(self.choose(vec![fresh], |values| clamp(values, low, high))[0])
    }

    fn choose_length(&mut self, fresh: usize, least: usize, most: usize) -> usize {
        let length = self.choose_one(fresh as i64, least as i64, most as i64);
        if let Some(choice) = self.recorded.last_mut() {
            choice.is_length = true;
        }
        length
    }
}

fn clamp(values: &mut [i64], low: i64, high: i64) {
    values.iter_mut().for_each(|value| *value = (*value).clamp(low, high));
}

/// Moves each repeated value up to the next free one, going round at `high`.
fn separate(values: &mut [i64], low: i64, high: i64) {
    clamp(values, low, high);
    let mut taken = HashSet::new();
    for value in values {
        while !taken.insert(*value) {
            *value = if *value == high { low } else { *value + 1 };
        }
    }
}

fn replace_by_ranks(values: &mut [i64]) {
    let mut order: Vec<usize> = (0..values.len()).collect();
    order.sort_by_key(|&position| values[position]);
    order.into_iter().zip(1..).for_each(|(position, rank)| values[position] = rank);
}
