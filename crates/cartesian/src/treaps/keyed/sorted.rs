//! What sets and maps share: a sequence that is sorted by a key.

use std::mem::{replace, swap};
use std::ops::{Bound, Range, RangeBounds};

use crate::algebra::{Monoid, Update};
use crate::treaps::blocked::{Boundary, Sequence};
use crate::treaps::summaries::{LEFT, RIGHT};

/// From this length on, a run of keys is moved whole. Shorter ones are quicker key by key.
const LONG_RUN: usize = 16;

/// What becomes of two values with equal keys, one from each of two sequences.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Keep {
    Both,
    Ours,
    Theirs,
}

impl Keep {
    /// Whether `later` may follow `earlier`.
    fn allows<Q: Ord + ?Sized>(self, earlier: &Q, later: &Q) -> bool {
        earlier < later || (self == Self::Both && earlier == later)
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Sequence<T, M, U> {
    /// The point before the values whose key is `key`.
    pub(super) fn before<Q: Ord + ?Sized>(
        &self,
        key: &Q,
        key_of: impl Fn(&T) -> &Q,
    ) -> Boundary<'_, T> {
        self.view().boundary(|_, value| key_of(value) < key)
    }

    /// The point after the values whose key is `key`.
    pub(super) fn after<Q: Ord + ?Sized>(
        &self,
        key: &Q,
        key_of: impl Fn(&T) -> &Q,
    ) -> Boundary<'_, T> {
        self.view().boundary(|_, value| key_of(value) <= key)
    }

    /// The rank of `key`, and whether it is there.
    pub(super) fn locate<Q: Ord + ?Sized>(
        &self,
        key: &Q,
        key_of: impl Fn(&T) -> &Q,
    ) -> (usize, bool) {
        let boundary = self.before(key, &key_of);
        (boundary.position, boundary.neighbours[RIGHT].as_deref().map(key_of) == Some(key))
    }

    /// The positions of the values whose keys lie in `keys`.
    pub(super) fn ranks<Q: Ord + ?Sized>(
        &self,
        keys: impl RangeBounds<Q>,
        key_of: impl Fn(&T) -> &Q,
    ) -> Range<usize> {
        let start = match keys.start_bound() {
            Bound::Included(key) => self.before(key, &key_of).position,
            Bound::Excluded(key) => self.after(key, &key_of).position,
            Bound::Unbounded => 0,
        };
        let end = match keys.end_bound() {
            Bound::Included(key) => self.after(key, &key_of).position,
            Bound::Excluded(key) => self.before(key, &key_of).position,
            Bound::Unbounded => self.len(),
        };
        start..end.max(start)
    }

    /// Updates `ranks`, and merges those values with any others that they have passed or met.
    #[track_caller]
    pub(super) fn move_keys<Q: Ord>(
        &mut self,
        ranks: Range<usize>,
        update: U,
        keep: Keep,
        key_of: impl Fn(&T) -> &Q + Copy,
    ) {
        if ranks.is_empty() {
            return;
        }
        self.update(ranks.clone(), update);
        let (first, last) = (self.get(ranks.start), self.get(ranks.end - 1));
        let in_order = |earlier: &T, later: &T| keep.allows(key_of(earlier), key_of(later));
        assert!(
            ranks.len() == 1 || in_order(&first, &last),
            "the update does not keep the order of the keys in its range"
        );
        let is_sorted = (ranks.start == 0 || in_order(&self.get(ranks.start - 1), &first))
            && (ranks.end == self.len() || in_order(&last, &self.get(ranks.end)));
        if !is_sorted {
            let moved = self.cut(ranks);
            self.merge_sorted(moved, keep, key_of);
        }
    }

    /// Takes in the values of `other`, in O(log n) for each run that no key of the other side parts.
    pub(super) fn merge_sorted<Q: Ord>(
        &mut self,
        mut other: Self,
        mut keep: Keep,
        key_of: impl Fn(&T) -> &Q + Copy,
    ) {
        let precedes = |earlier: &Self, later: &Self| match (earlier.last(), later.first()) {
            (Some(last), Some(first)) => keep.allows(key_of(&last), key_of(&first)),
            _ => true,
        };
        if precedes(self, &other) {
            return self.append(other);
        }
        if precedes(&other, self) {
            return self.paste(..0, other);
        }
        // The side with fewer values among the other's is the one to take apart.
        let [mut ours, mut theirs] = [0..self.len(), 0..other.len()];
        if ours.len().min(theirs.len()) > 2 * LONG_RUN {
            ours = self.among(&other, key_of);
            theirs = other.among(self, key_of);
        }
        if ours.len() < theirs.len() {
            swap(self, &mut other);
            theirs = ours;
            keep = [Keep::Both, Keep::Theirs, Keep::Ours][keep as usize];
        }
        let beyond = other.split_off(theirs.end);
        self.absorb(other, keep, key_of);
        self.append(beyond);
    }

    /// The positions of the keys from the first of `other`, which is not empty, to its last.
    fn among<Q: Ord>(&self, other: &Self, key_of: impl Fn(&T) -> &Q + Copy) -> Range<usize> {
        let (first, last) = (other.get(0), other.get(other.len() - 1));
        self.ranks::<Q>(key_of(&first)..=key_of(&last), key_of)
    }

    /// Moves long runs whole, and other values one by one. Measuring a run costs a few insertions,
    /// so each short run that is met pays for some more values to go in unmeasured.
    fn absorb<Q: Ord>(&mut self, mut other: Self, keep: Keep, key_of: impl Fn(&T) -> &Q + Copy) {
        let mut unmeasured = 0;
        while !other.is_empty() {
            if other.len() > unmeasured + LONG_RUN {
                let (rank, len) = self.first_run(&other, keep, key_of);
                if len >= LONG_RUN {
                    self.paste(rank..rank, other.cut(..len));
                    unmeasured = 0;
                    continue;
                }
            }
            let rest = other.split_off(other.len().min(unmeasured + LONG_RUN));
            let mut end_of_run = 0;
            unmeasured = 0;
            for value in replace(&mut other, rest) {
                let (rank, is_taken) = self.place_of(key_of(&value), keep, key_of);
                unmeasured += if is_taken || rank != end_of_run { LONG_RUN } else { 0 };
                end_of_run = rank + 1;
                if !is_taken {
                    self.insert(rank, value);
                } else if keep == Keep::Theirs {
                    self.set(rank - 1, value);
                }
            }
        }
    }

    /// The position after all keys up to `key`, and whether the last of those rules `key` out.
    fn place_of<Q: Ord>(&self, key: &Q, keep: Keep, key_of: impl Fn(&T) -> &Q) -> (usize, bool) {
        let Boundary { position, neighbours } = self.after(key, &key_of);
        let last = neighbours[LEFT].as_deref().map(key_of);
        (position, keep != Keep::Both && last == Some(key))
    }

    /// Where the first value of `other` belongs, and how many of its values belong there together.
    fn first_run<Q: Ord>(
        &self,
        other: &Self,
        keep: Keep,
        key_of: impl Fn(&T) -> &Q + Copy,
    ) -> (usize, usize) {
        match self.place_of(key_of(&other.get(0)), keep, key_of) {
            (rank, true) => (rank, 0),
            (rank, false) if rank == self.len() => (rank, other.len()),
            (rank, false) => (rank, other.before(key_of(&self.get(rank)), key_of).position),
        }
    }
}
