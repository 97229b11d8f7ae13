//! Merging two sorted sequences, in O(log n) for each run that no key of the other side parts.
//!
//! Where runs are short, the two sides are *zipped* as flat lists. Otherwise one side is taken apart,
//! and the other *absorbs* it run by run.

use std::cmp::Ordering;
use std::mem::{replace, swap};
use std::ops::Range;

use crate::algebra::{Monoid, Update};
use crate::treaps::blocked::{Node, Sequence};
use crate::treaps::reading::Boundary;
use crate::treaps::summaries::LEFT;

/// From this length on, a run is moved whole. Shorter ones are quicker key by key.
const LONG_RUN: usize = 16;

/// Some positions of a sequence, within which its values are sorted.
type Part<'a, T, M, U> = (&'a Sequence<T, M, U>, Range<usize>);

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
        let values = &*self.values;
        let (first, last) = (values.get(ranks.start), values.get(ranks.end - 1));
        assert!(
            ranks.len() == 1 || self.in_order(&first, &last),
            "the update does not keep the order of the keys in its range"
        );
        // At each end of the range, the strays that have left it, and the values that they passed.
        let (mut low, mut high) = (None, None);
        let mut stayed = ranks.clone();
        let below = ranks.start.checked_sub(1).map(|rank| values.get(rank));
        if let Some(below) = below.filter(|below| !self.in_order(below, &first)) {
            stayed.start = point((values, ranks.clone()), |value| !self.in_order(&below, value));
            let passed = point((values, 0..ranks.start), |value| self.in_order(value, &first));
            low = Some([ranks.start..stayed.start, passed..ranks.start]);
        }
        let above = (ranks.end < values.len()).then(|| values.get(ranks.end));
        if let Some(above) = above.filter(|above| !self.in_order(&last, above)) {
            stayed.end = point((values, stayed.clone()), |value| self.in_order(value, &above));
            let passed =
                point((values, ranks.end..values.len()), |value| !self.in_order(&last, value));
            high = Some([stayed.end..ranks.end, ranks.end..passed]);
        }
        // Absorbing searches the whole host, so it waits until all strays are out.
        for guest in [high, low].map(|end| self.zip_or_cut(end?)) {
            guest.into_iter().for_each(|guest| self.absorb(guest));
        }
    }

    fn zip_or_cut(&mut self, [strays, passed]: [Range<usize>; 2]) -> Option<Sequence<T, M, U>> {
        if !self.is_worth_zipping((self.values, passed.clone()), (self.values, strays.clone())) {
            return Some(self.values.cut(strays));
        }
        self.zip(passed, strays);
        None
    }

    pub fn merge(&mut self, mut guest: Sequence<T, M, U>) {
        if self.precedes(self.values, &guest) {
            return self.values.append(guest);
        }
        if self.precedes(&guest, self.values) {
            return self.values.paste(..0, guest);
        }
        let [mut ours, mut theirs] = [0..self.values.len(), 0..guest.len()];
        let are_both_long = ours.len().min(theirs.len()) > 2 * LONG_RUN;
        if are_both_long {
            ours = self.among(self.values, &guest);
            theirs = self.among(&guest, self.values);
        }
        // The side with fewer values among the other's is the one to take apart.
        self.is_swapped = ours.len() < theirs.len();
        if self.is_swapped {
            swap(self.values, &mut guest);
            swap(&mut ours, &mut theirs);
        }
        let beyond = guest.split_off(theirs.end);
        if are_both_long
            && self.is_worth_zipping((self.values, ours.clone()), (&guest, theirs.clone()))
        {
            let inside = guest.split_off(theirs.start);
            self.values.paste(ours.end..ours.end, inside);
            self.zip(ours.clone(), ours.end..ours.end + theirs.len());
            self.values.paste(..0, guest);
        } else {
            self.absorb(guest);
        }
        self.values.append(beyond);
    }

    /// Whether the two parts have enough runs for their length. It counts them only until they do.
    fn is_worth_zipping<'b>(
        &self,
        mut ours: Part<'b, T, M, U>,
        mut theirs: Part<'b, T, M, U>,
    ) -> bool {
        // About this many values are zipped in the time that one is inserted.
        let per_insertion = Node::<T, M, U>::block_len().min(64);
        let len = ours.1.len() + theirs.1.len();
        if len > per_insertion * theirs.1.len() {
            return false;
        }
        for _ in 0..len / (per_insertion * LONG_RUN) * 2 {
            if ours.1.is_empty() || theirs.1.is_empty() {
                return false;
            }
            let limit = theirs.0.get(theirs.1.start);
            ours.1.start = point(ours.clone(), |value| (self.compare)(value, &limit).is_le());
            swap(&mut ours, &mut theirs);
        }
        true
    }

    /// Merges two neighbouring parts of the host, of which `theirs` is the guest's. The values change
    /// places, and the tree keeps its shape.
    fn zip(&mut self, ours: Range<usize>, theirs: Range<usize>) {
        let whole = ours.start.min(theirs.start)..ours.end.max(theirs.end);
        let [mut ours, theirs] = [ours, theirs].map(|part| {
            let mut values = Vec::with_capacity(part.len());
            self.values.root.edit_each(part, &mut |some| values.extend_from_slice(some));
            values.into_iter()
        });
        let mut merged = Vec::with_capacity(whole.len());
        for mut value in theirs {
            let is_passed = |other: &&T| self.in_order(other, &value);
            let passed = ours.as_slice().iter().take_while(is_passed).count();
            merged.extend(ours.by_ref().take(passed));
            if ours.as_slice().first().map_or(false, |next| !self.in_order(&value, next)) {
                value = self.combined(ours.next().expect("it was just seen"), value);
            }
            merged.push(value);
        }
        let end = whole.start + merged.len() + ours.len();
        let mut merged = merged.into_iter().chain(ours);
        let mut refill =
            |some: &mut [T]| some.iter_mut().zip(&mut merged).for_each(|(old, new)| *old = new);
        self.values.root.edit_each(whole.start..end, &mut refill);
        if end < whole.end {
            self.values.cut(end..whole.end);
        }
    }

    /// Moves long runs whole, and other values one by one. Measuring a run costs a few insertions,
    /// so each short run that is met pays for some more values to go in unmeasured.
    fn absorb(&mut self, mut guest: Sequence<T, M, U>) {
        let mut runs = 0;
        while !guest.is_empty() {
            let unmeasured = LONG_RUN * (runs + 1);
            if guest.len() > unmeasured && self.take_long_run(&mut guest) {
                runs = 0;
            } else {
                let rest = guest.split_off(unmeasured.min(guest.len()));
                runs = self.insert_each(replace(&mut guest, rest));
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

    /// Returns how many runs the values made.
    fn insert_each(&mut self, guest: Sequence<T, M, U>) -> usize {
        let (mut runs, mut end_of_run) = (0, 0);
        for value in guest {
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

    /// The positions of the `values` from the first of `other`, which is not empty, to its last.
    fn among(&self, values: &Sequence<T, M, U>, other: &Sequence<T, M, U>) -> Range<usize> {
        let last = other.get(other.len() - 1);
        let end = values.partition_point(|value| (self.compare)(value, &last).is_le());
        self.count_below(values, &other.get(0))..end
    }
}

/// The partition point of a part.
fn point<T: Clone, M: Monoid<T>, U: Update<T, M>>(
    (values, part): Part<'_, T, M, U>,
    is_before: impl Fn(&T) -> bool,
) -> usize {
    values
        .partition_point_indexed(|at, value| at < part.start || (at < part.end && is_before(value)))
}
