//! The LCP array, and checks on arrays that were made elsewhere.

use std::fmt;

use super::letter::Letter;

/// Which of the arrays given to [`SuffixTree::from_arrays`](super::SuffixTree::from_arrays) does
/// not belong to the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WrongArrays {
    /// The suffix array.
    SuffixArray,
    /// The LCP array.
    LcpArray,
}

impl fmt::Display for WrongArrays {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = if *self == Self::SuffixArray { "suffix" } else { "LCP" };
        write!(f, "the {} array is not that of the text", name)
    }
}

impl std::error::Error for WrongArrays {}

/// `suffix_array` in 32 bits, if it is that of `text`. O(n).
pub(super) fn checked_starts<T: Letter>(
    text: &[T],
    suffix_array: &[usize],
) -> Result<Vec<u32>, WrongArrays> {
    let len = text.len();
    if suffix_array.len() != len || suffix_array.iter().any(|&start| start >= len) {
        return Err(WrongArrays::SuffixArray);
    }
    // Ranks count from 1 here, to put the empty suffix first.
    let mut ranks = vec![0u32; crate::binary_tree::slots(len)];
    for (rank, &start) in (1..).zip(suffix_array) {
        ranks[start] = rank;
    }
    // A suffix is its first letter and the next suffix. Strict growth also rules out repeats.
    let key = |start: usize| (text[start], ranks[start + 1]);
    if suffix_array.windows(2).any(|two| key(two[0]) >= key(two[1])) {
        return Err(WrongArrays::SuffixArray);
    }
    Ok(suffix_array.iter().map(|&start| start as u32).collect())
}

/// The LCP array. In the text's order, each suffix shares at most one letter less with its
/// predecessor than the suffix before it did, so the comparisons add up to O(n).
pub(super) fn common_prefixes<T: Letter>(text: &[T], starts: &[u32]) -> Vec<u32> {
    let mut by_start = vec![text.len() as u32; text.len()];
    for two in starts.windows(2) {
        by_start[two[1] as usize] = two[0];
    }
    let mut shared = 0usize;
    for (start, entry) in by_start.iter_mut().enumerate() {
        let (own, predecessor) = (&text[start..], &text[*entry as usize..]);
        shared = shared.saturating_sub(1);
        while shared < own.len().min(predecessor.len()) && own[shared] == predecessor[shared] {
            shared += 1;
        }
        *entry = shared as u32;
    }
    starts.iter().map(|&start| by_start[start as usize]).collect()
}
