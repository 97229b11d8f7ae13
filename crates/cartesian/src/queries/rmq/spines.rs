//! Range minima within blocks of 32 values.
//!
//! The minimum of `l..=r` is the first node at or after `l` on the right spine of the tree of
//! `..=r`. Within a block a spine is a bit mask, so that is one bit scan.

use std::ops::Range;

use crate::base::{displaces, Order};
use crate::tree::slots;

pub(super) const BLOCK: usize = 32;

/// Spines of the blocks' trees, with a bit for each node.
#[derive(Clone, Debug)]
pub(super) struct Spines {
    /// For each position, the right spine of its block's tree up to there.
    growing: Vec<u32>,
    /// Each block's left and right spine: all that a long range needs, and small enough to stay cached.
    whole: Vec<[u32; 2]>,
}

/// The whole blocks that lie between the blocks of a range's first and last position.
#[inline(always)]
pub(super) fn blocks_between(range: &Range<usize>) -> Range<usize> {
    range.start / BLOCK + 1..(range.end - 1) / BLOCK
}

impl Spines {
    pub fn new<T>(values: &[T], order: &impl Order<T>) -> Self {
        let mut spines = Vec::with_capacity(slots(values.len()));
        #[cfg(target_arch = "x86_64")]
        crate::tree::push_spines(values, order, &mut spines);
        for block in values[spines.len()..].chunks(BLOCK) {
            let mut spine = 0u32;
            for (bit, value) in block.iter().enumerate() {
                let top = |spine: u32| BLOCK - 1 - spine.leading_zeros() as usize;
                while spine != 0 && displaces(order, value, &block[top(spine)]) {
                    spine ^= 1 << top(spine);
                }
                spine |= 1 << bit;
                spines.push(spine);
            }
        }
        // The left spine is the nodes that were once the root.
        let left = |block: &[u32]| {
            block.iter().fold(0, |left, &spine| left | (spine & spine.wrapping_neg()))
        };
        let whole =
            spines.chunks(BLOCK).map(|block| [left(block), block[block.len() - 1]]).collect();
        Self { growing: spines, whole }
    }

    /// Where each block's minimum is.
    pub fn roots(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.whole.len()).map(move |block| self.head(block * BLOCK))
    }

    /// Where the minimum is from `first` to the end of its block.
    #[inline(always)]
    pub fn head(&self, first: usize) -> usize {
        first + (self.whole[first / BLOCK][1] >> (first % BLOCK)).trailing_zeros() as usize
    }

    /// Where the minimum is from the start of its block to `last`.
    #[inline(always)]
    pub fn tail(&self, last: usize) -> usize {
        last - (self.whole[last / BLOCK][0] << (BLOCK - 1 - last % BLOCK)).leading_zeros() as usize
    }

    /// Where the minima are of the two parts of a range that touches at most two blocks. If it lies
    /// in one, both parts are the whole, which spares a branch.
    #[inline(always)]
    pub fn parts(&self, range: Range<usize>) -> (usize, usize) {
        let (first, last) = (range.start, range.end - 1);
        let within = |first: usize, last: usize| {
            first + (self.growing[last] >> (first % BLOCK)).trailing_zeros() as usize
        };
        (within(first, last.min(first | (BLOCK - 1))), within(first.max(last & !(BLOCK - 1)), last))
    }
}
