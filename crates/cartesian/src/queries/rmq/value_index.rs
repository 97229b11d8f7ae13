//! The tables of [`ValueRmq`](crate::ValueRmq), laid out so that a query seldom waits for memory.

use std::ops::Range;

use super::sparse_table::SparseTable;
use super::spines::{blocks_between, Spines, BLOCK};
use crate::base::{displaces, Order};

/// With fewer whole blocks than this, a range's ends matter so often that asking costs more than
/// reading them.
const FEW_BLOCKS: usize = 8;
/// The table of more blocks than this would not stay cached, so long ranges go by groups of blocks.
const CACHED_BLOCKS: usize = 1 << 15;
/// The blocks in a group.
const GROUP: usize = 32;
/// The whole blocks in a range that is long enough for groups.
const LONG_RUN: usize = 32 * GROUP;

/// The tables without the values, for owners that cannot borrow from themselves.
#[derive(Clone, Debug)]
pub(crate) struct ValueIndex<T> {
    spines: Spines,
    /// For runs of fewer than `long_run` blocks. Longer ones go by `groups`.
    blocks: SparseTable<T>,
    long_run: usize,
    groups: Groups<T>,
}

#[derive(Clone, Debug)]
struct Groups<T> {
    table: SparseTable<T>,
    /// For each block, the minimum from the start of its group to it, and from it to the group's end.
    prefixes: Vec<T>,
    suffixes: Vec<T>,
}

#[inline(always)]
fn better<T: Copy>(order: &impl Order<T>, earlier: T, later: T) -> T {
    if displaces(order, &later, &earlier) {
        later
    } else {
        earlier
    }
}

impl<T: Copy> Groups<T> {
    fn new(block_minima: &[T], better: impl Fn(T, T) -> T) -> Self {
        let (mut prefixes, mut suffixes) = (block_minima.to_vec(), block_minima.to_vec());
        for (prefixes, suffixes) in prefixes.chunks_mut(GROUP).zip(suffixes.chunks_mut(GROUP)) {
            for (up, down) in (1..prefixes.len()).zip((1..prefixes.len()).rev()) {
                prefixes[up] = better(prefixes[up - 1], prefixes[up]);
                suffixes[down - 1] = better(suffixes[down - 1], suffixes[down]);
            }
        }
        let minima = suffixes.iter().step_by(GROUP).copied().collect();
        Self { table: SparseTable::new(minima, usize::MAX, better), prefixes, suffixes }
    }
}

impl<T: Copy> ValueIndex<T> {
    pub fn new(values: &[T], order: &impl Order<T>) -> Self {
        let better = |earlier, later| better(order, earlier, later);
        let spines = Spines::new(values, order);
        let minima: Vec<T> = spines.roots().map(|root| values[root]).collect();
        let (long_run, grouped) = if minima.len() > CACHED_BLOCKS {
            (LONG_RUN, &minima[..])
        } else {
            (usize::MAX, &[][..])
        };
        let groups = Groups::new(grouped, better);
        Self { spines, blocks: SparseTable::new(minima, long_run - 1, better), long_run, groups }
    }

    /// `range` is not empty.
    #[inline(always)]
    pub fn value(&self, values: &[T], order: &impl Order<T>, range: Range<usize>) -> T {
        let better = |earlier, later| better(order, earlier, later);
        let (first, last) = (range.start, range.end - 1);
        // An end's own value changes no answer. But it lies near the one that does, and reading it
        // starts the wait for that memory before the spine has said where to look.
        let from_first = |head: usize| better(values[first], values[head]);
        let to_last = |tail: usize| better(values[tail], values[last]);

        let blocks = blocks_between(&range);
        if blocks.is_empty() {
            #[cfg(target_arch = "x86_64")]
            for end in [first, last] {
                crate::base::prefetch(&values[end], 1);
            }
            let (head, tail) = self.spines.parts(range);
            return better(values[head], values[tail]);
        }
        let (head, tail) = (|| self.spines.head(first), || self.spines.tail(last));
        if blocks.len() < FEW_BLOCKS {
            let (low, high) = self.blocks.halves(blocks);
            return better(better(values[head()], better(low, high)), values[tail()]);
        }
        if blocks.len() < self.long_run {
            return around(&self.blocks, blocks, order, || from_first(head()), || to_last(tail()));
        }
        let Groups { table, prefixes, suffixes } = &self.groups;
        let groups = first / (GROUP * BLOCK) + 1..last / (GROUP * BLOCK);
        let before = || better(from_first(head()), suffixes[blocks.start]);
        let after = || better(prefixes[blocks.end - 1], to_last(tail()));
        around(table, groups, order, before, after)
    }
}

/// The minimum of a long `run` of items and of the range's two ends, `before` and `after` it. The
/// ends seldom matter, and the items that they lie in tell without reading them.
#[inline(always)]
fn around<T: Copy>(
    table: &SparseTable<T>,
    run: Range<usize>,
    order: &impl Order<T>,
    before: impl FnOnce() -> T,
    after: impl FnOnce() -> T,
) -> T {
    let (low, high) = table.halves(run.clone());
    let mut best = better(order, low, high);
    if !displaces(order, &best, table.item(run.start - 1)) {
        best = better(order, before(), best);
    }
    if displaces(order, table.item(run.end), &best) {
        best = better(order, best, after());
    }
    best
}
