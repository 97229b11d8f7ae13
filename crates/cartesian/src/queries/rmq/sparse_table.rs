//! Minima of runs of whole blocks.

use std::ops::Range;

/// Level k holds the best of the 2^k items from each item on. Two entries cover any run.
#[derive(Clone, Debug)]
pub(super) struct SparseTable<T> {
    /// The levels, one after another, each padded to `len` entries.
    entries: Vec<T>,
    len: usize,
}

impl<T: Copy> SparseTable<T> {
    /// A table for runs of up to `longest` items. `better` chooses between an earlier and a later one.
    #[inline]
    pub fn new(items: Vec<T>, longest: usize, better: impl Fn(T, T) -> T) -> Self {
        let len = items.len();
        let levels = level(longest.min(len)) + 1;
        let mut entries = items;
        entries.reserve_exact((levels - 1) * len);
        for k in 0..levels - 1 {
            entries.extend_from_within(k * len..);
            let (below, above) = entries[k * len..].split_at_mut(len);
            for (entry, &later) in above.iter_mut().zip(&below[1 << k..]) {
                *entry = better(*entry, later);
            }
        }
        Self { entries, len }
    }

    #[inline(always)]
    pub fn item(&self, index: usize) -> &T {
        &self.entries[index]
    }

    /// The best of each of two overlapping halves of `run`, which is not empty.
    #[inline(always)]
    pub fn halves(&self, run: Range<usize>) -> (T, T) {
        let k = level(run.end - run.start);
        let at = |index: usize| self.entries[k * self.len + index];
        (at(run.start), at(run.end - (1 << k)))
    }
}

/// The highest level whose entries fit in a run of `len` items.
#[inline(always)]
fn level(len: usize) -> usize {
    31 - (len as u32 | 1).leading_zeros() as usize
}
