//! Minima of runs of whole blocks.

use std::ops::Range;

/// Level k holds the best of the 2^k items from each item on. Two entries cover any run.
#[derive(Clone, Debug)]
pub(super) struct SparseTable<T>(Vec<Vec<T>>);

impl<T: Copy> SparseTable<T> {
    /// `better` chooses between an earlier and a later item.
    #[inline]
    pub fn new(mut level: Vec<T>, better: impl Fn(T, T) -> T) -> Self {
        let mut levels = Vec::new();
        while !level.is_empty() {
            let halves = level.iter().zip(level.get(1 << levels.len()..).unwrap_or(&[]));
            let next = halves.map(|(&earlier, &later)| better(earlier, later)).collect();
            levels.push(std::mem::replace(&mut level, next));
        }
        Self(levels)
    }

    #[inline(always)]
    pub fn item(&self, index: usize) -> &T {
        &self.0[0][index]
    }

    /// The best of each of two overlapping halves of `run`, which is not empty.
    #[inline(always)]
    pub fn halves(&self, run: Range<usize>) -> (T, T) {
        let k = 31 - ((run.end - run.start) as u32 | 1).leading_zeros() as usize;
        (self.0[k][run.start], self.0[k][run.end - (1 << k)])
    }
}
