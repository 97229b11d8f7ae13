//! Merging two sorted sequences, in O(log n) for each run that no key of the other side parts.

use std::cmp::Ordering;
use std::mem::{replace, swap};
use std::ops::Range;
use std::vec;

use crate::algebra::{Monoid, Update};
use crate::treaps::blocked::Sequence;
use crate::treaps::reading::Boundary;
use crate::treaps::summaries::LEFT;

/// From this length on, a run is moved whole. Shorter ones are quicker as loose values.
const LONG_RUN: usize = 16;
/// Loose values are zipped with those that they fall among, if these are at most so many times more.
const ZIP_RATIO: usize = 8;

/// A sorted sequence that is taking in the values of a *guest*.
pub struct Host<'a, T: Clone, M: Monoid<T>, U: Update<T, M>, Compare, Combine> {
    values: &'a mut Sequence<T, M, U>,
    compare: Compare,
    /// Makes one value of the host's and the guest's where they compare equal. Without it, both stay.
    combine: Option<Combine>,
    /// Whether host and guest have changed places, which `combine` must not notice.
    is_swapped: bool,
}

impl<'a, T: Clone, M: Monoid<T>, U: Update<T, M>, Compare, Combine>
    Host<'a, T, M, U, Compare, Combine>
where
    Compare: Fn(&T, &T) -> Ordering,
    Combine: FnMut(T, T) -> T,
{
    pub fn new(
        values: &'a mut Sequence<T, M, U>,
        compare: Compare,
        combine: Option<Combine>,
    ) -> Self {
        Self { values, compare, combine, is_swapped: false }
    }

    /// Updates `ranks`, and merges those values with any others that they have passed or met.
    #[track_caller]
    pub fn shift(&mut self, ranks: Range<usize>, update: U) {
        if ranks.is_empty() {
            return;
        }
        self.values.update(ranks.clone(), update);
        let get = |rank: usize| self.values.get(rank);
        let (first, last) = (get(ranks.start), get(ranks.end - 1));
        assert!(
            ranks.len() == 1 || self.in_order(&first, &last),
            "the update does not keep the order of the keys in its range"
        );
        // Only the values that fit between the range's two neighbours stay where they are.
        let below =
            ranks.start.checked_sub(1).map(get).filter(|below| !self.in_order(below, &first));
        let above = (ranks.end < self.values.len()).then(|| get(ranks.end));
        let above = above.filter(|above| !self.in_order(&last, above));
        let start = below.map_or(ranks.start, |below| {
            self.point_within(ranks.clone(), |value| !self.in_order(&below, value))
        });
        let end = above.map_or(ranks.end, |above| {
            self.point_within(start..ranks.end, |value| self.in_order(value, &above))
        });
        let strays = [end..ranks.end, ranks.start..start];
        for stray in strays.map(|stray| (!stray.is_empty()).then(|| self.values.cut(stray))) {
            stray.into_iter().for_each(|guest| self.merge(guest));
        }
    }

    pub fn merge(&mut self, mut guest: Sequence<T, M, U>) {
        if self.precedes(self.values, &guest) {
            return self.values.append(guest);
        }
        if self.precedes(&guest, self.values) {
            return self.values.paste(..0, guest);
        }
        // The side with fewer values among the other's is the one to take apart.
        let [mut ours, mut theirs] = [0..self.values.len(), 0..guest.len()];
        if ours.len().min(theirs.len()) > 2 * LONG_RUN {
            ours = self.among(self.values, &guest.get(0), &guest.get(theirs.end - 1));
            theirs =
                self.among(&guest, &self.values.get(0), &self.values.get(self.values.len() - 1));
        }
        self.is_swapped = ours.len() < theirs.len();
        if self.is_swapped {
            swap(self.values, &mut guest);
            theirs = ours;
        }
        let beyond = guest.split_off(theirs.end);
        self.absorb(guest);
        self.values.append(beyond);
    }

    /// Moves long runs whole, and other values in batches. Measuring a run costs a few insertions,
    /// so each short run that is met pays for a longer batch.
    fn absorb(&mut self, mut guest: Sequence<T, M, U>) {
        let mut runs = 0;
        while !guest.is_empty() {
            let batch = LONG_RUN * (runs + 1);
            if guest.len() > batch && self.take_long_run(&mut guest) {
                runs = 0;
            } else {
                let rest = guest.split_off(batch.min(guest.len()));
                runs = self.take_loose(replace(&mut guest, rest).into_iter());
            }
        }
    }

    /// Moves the first run of `guest` if it is long, and tells whether it was.
    fn take_long_run(&mut self, guest: &mut Sequence<T, M, U>) -> bool {
        let (rank, len) = match self.place_of(&guest.get(0)) {
            (rank, true) => (rank, 0),
            (rank, false) if rank == self.values.len() => (rank, guest.len()),
            (rank, false) => (rank, self.count_below(guest, &self.values.get(rank))),
        };
        if len >= LONG_RUN {
            self.values.paste(rank..rank, guest.cut(..len));
        }
        len >= LONG_RUN
    }

    /// Takes in sorted values, and returns how many runs they made.
    fn take_loose(&mut self, loose: vec::IntoIter<T>) -> usize {
        let values = loose.as_slice();
        let among = (values.len() >= LONG_RUN)
            .then(|| self.among(self.values, &values[0], &values[values.len() - 1]));
        match among.filter(|among| among.len() <= ZIP_RATIO * values.len()) {
            Some(among) => self.zip(among, loose),
            None => self.insert_each(loose),
        }
    }

    /// Merges `loose` with the values of `among` as flat lists, and builds that part anew.
    fn zip(&mut self, among: Range<usize>, loose: vec::IntoIter<T>) -> usize {
        let tail = self.values.split_off(among.end);
        let mut ours = self.values.split_off(among.start).into_iter();
        let mut merged = Vec::with_capacity(ours.len() + loose.len());
        let mut runs = 0;
        for value in loose {
            let is_passed = |other: &&T| (self.compare)(other, &value).is_le();
            let passed = ours.as_slice().iter().take_while(is_passed).count();
            merged.extend(ours.by_ref().take(passed));
            runs += passed.min(1);
            let is_tied = merged.last().map_or(false, |last| !self.in_order(last, &value));
            let value = if is_tied { self.combined(merged.pop().unwrap(), value) } else { value };
            merged.push(value);
        }
        self.values.extend(merged.into_iter().chain(ours));
        self.values.append(tail);
        runs
    }

    fn insert_each(&mut self, loose: vec::IntoIter<T>) -> usize {
        let (mut runs, mut end_of_run) = (0, 0);
        for value in loose {
            let (rank, is_tied) = self.place_of(&value);
            runs += usize::from(is_tied || rank != end_of_run);
            end_of_run = rank + 1;
            if is_tied {
                let value = self.combined(self.values.get(rank - 1), value);
                self.values.set(rank - 1, value);
            } else {
                self.values.insert(rank, value);
            }
        }
        runs
    }

    fn combined(&mut self, ours: T, theirs: T) -> T {
        let [first, second] = if self.is_swapped { [theirs, ours] } else { [ours, theirs] };
        self.combine.as_mut().expect("values that both stay are never tied")(first, second)
    }

    /// Whether `later` may follow `earlier`.
    fn in_order(&self, earlier: &T, later: &T) -> bool {
        let ordering = (self.compare)(earlier, later);
        ordering.is_lt() || (self.combine.is_none() && ordering.is_eq())
    }

    fn precedes(&self, earlier: &Sequence<T, M, U>, later: &Sequence<T, M, U>) -> bool {
        earlier.last().zip(later.first()).map_or(true, |(last, first)| self.in_order(&last, &first))
    }

    /// The position after all values up to `value`, and whether the last of those is tied with it.
    fn place_of(&self, value: &T) -> (usize, bool) {
        let point =
            Boundary::find(&self.values.root, |_, other| (self.compare)(other, value).is_le());
        let is_tied = point.neighbour(LEFT).map_or(false, |last| !self.in_order(&last, value));
        (point.position, is_tied)
    }

    fn count_below(&self, values: &Sequence<T, M, U>, limit: &T) -> usize {
        values.partition_point(|value| (self.compare)(value, limit).is_lt())
    }

    /// The positions of the `values` from `first` to `last`.
    fn among(&self, values: &Sequence<T, M, U>, first: &T, last: &T) -> Range<usize> {
        let end = values.partition_point(|value| (self.compare)(value, last).is_le());
        self.count_below(values, first)..end
    }

    /// The partition point of a part of the host that is sorted, though the whole is not.
    fn point_within(&self, part: Range<usize>, is_before: impl Fn(&T) -> bool) -> usize {
        self.values.partition_point_indexed(|at, value| {
            at < part.start || (at < part.end && is_before(value))
        })
    }
}
