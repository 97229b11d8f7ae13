//! Suffix array, LCP array, and the suffix tree as the Cartesian tree of the LCP array.

mod common;
mod induce;
mod induced_sort;
mod lcp;
mod letter;
mod numbering;
mod pieces;
mod radix;
mod tree;

pub use common::longest_shared_substring;
pub use lcp::WrongArrays;
pub use letter::Letter;
pub use tree::SuffixTree;

/// The starts of the non-empty suffixes of `text`, in the suffixes' sorted order. O(n).
///
/// # Panics
/// If `text` has 2³¹ letters or more.
///
/// ```
/// assert_eq!(cartesian::suffix_array(b"banana"), [5, 3, 1, 0, 4, 2]);
/// assert_eq!(cartesian::suffix_array(&[7, -1_000_000, 7]), [1, 2, 0]);
/// ```
pub fn suffix_array<T: Letter>(text: &[T]) -> Vec<usize> {
    sorted_suffixes(text).collect()
}

/// The entries of the [`suffix_array`] one by one, in a third of its memory. O(n).
///
/// ```
/// assert_eq!(cartesian::sorted_suffixes(b"banana").next_back(), Some(2));
/// ```
pub fn sorted_suffixes<T: Letter>(
    text: &[T],
) -> impl DoubleEndedIterator<Item = usize> + ExactSizeIterator {
    widen(induced_sort::sort_suffixes(text))
}

/// For each suffix in sorted order, the length of the longest prefix that it shares with the one
/// before. The first entry is 0. O(n).
///
/// # Panics
/// If `suffix_array` is not that of `text`.
///
/// ```
/// assert_eq!(cartesian::lcp_array(b"banana", &[5, 3, 1, 0, 4, 2]), [0, 1, 3, 0, 0, 2]);
/// ```
#[track_caller]
pub fn lcp_array<T: Letter>(text: &[T], suffix_array: &[usize]) -> Vec<usize> {
    match lcp::checked_starts(text, suffix_array) {
        Ok(starts) => widen(lcp::common_prefixes(text, starts)).collect(),
        Err(error) => panic!("{}", error),
    }
}

/// The number of different non-empty substrings of `text`. O(n).
///
/// # Panics
/// If `text` has 2³¹ letters or more.
pub fn distinct_substrings<T: Letter>(text: &[T]) -> u64 {
    // Each prefix of a suffix is new, unless the suffix before it in sorted order has it too.
    let lcp = lcp::common_prefixes(text, induced_sort::sort_suffixes(text));
    let len = text.len() as u64;
    len * (len + 1) / 2 - lcp.into_iter().map(u64::from).sum::<u64>()
}

fn widen(numbers: Vec<u32>) -> impl DoubleEndedIterator<Item = usize> + ExactSizeIterator {
    numbers.into_iter().map(|number| number as usize)
}
