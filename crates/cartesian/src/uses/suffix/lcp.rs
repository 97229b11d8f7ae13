//! The LCP array, and checks on arrays that were made elsewhere.

use std::convert::TryInto;
use std::fmt;

use super::letter::Letter;

/// How many bytes are compared at once.
const WINDOW: usize = 32;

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
    let mut ranks = vec![0u32; crate::tree::slots(len)];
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

/// Turns the suffix array into the LCP array.
pub(super) fn common_prefixes<T: Letter>(text: &[T], mut starts: Vec<u32>) -> Vec<u32> {
    measure(text, &mut starts, |entry, shared| *entry = shared as u32);
    starts
}

/// Calls `visit` on each entry of the suffix array in turn, with its LCP value.
#[inline]
pub(super) fn measure<T: Letter>(
    text: &[T],
    starts: &mut [u32],
    visit: impl FnMut(&mut u32, usize),
) {
    if text.iter().fold(0, |bits, letter| bits | letter.code()) <= u8::MAX.into() {
        let bytes: Vec<u8> = text.iter().map(|letter| letter.code() as u8).collect();
        from_samples(&bytes, starts, WINDOW, shared_bytes, visit);
    } else {
        from_samples(text, starts, 1, shared_letters, visit);
    }
}

/// In the text's order, each suffix shares at most one letter less with its predecessor than the
/// suffix before it did. So the values of every `step`-th suffix take O(n) comparisons, and bound
/// the rest from below (after Kärkkäinen, Manzini and Puglisi). O(n × `step`) in all, but a small
/// table of samples stays in the cache. It is inlined to make `step` a constant.
#[inline(always)]
fn from_samples<T>(
    text: &[T],
    starts: &mut [u32],
    step: usize,
    shared: impl Fn(&[T], &[T]) -> usize,
    mut visit: impl FnMut(&mut u32, usize),
) {
    // A sample is first the start of its suffix's predecessor. The empty suffix precedes the least.
    let mut samples = vec![text.len() as u32; text.len() / step + 1];
    for two in starts.windows(2).filter(|two| two[1] as usize % step == 0) {
        samples[two[1] as usize / step] = two[0];
    }
    let mut known = 0usize;
    for (start, sample) in (0..text.len()).step_by(step).zip(&mut samples) {
        known = known.saturating_sub(step);
        known += shared(&text[start + known..], &text[*sample as usize + known..]);
        *sample = known as u32;
    }
    let mut predecessor = text.len();
    for entry in starts {
        let start = *entry as usize;
        let mut known = (samples[start / step] as usize).saturating_sub(start % step);
        if step > 1 {
            known += shared(&text[start + known..], &text[predecessor + known..]);
        }
        visit(entry, known);
        predecessor = start;
    }
}

#[inline]
fn shared_letters<T: Letter>(a: &[T], b: &[T]) -> usize {
    a.iter().zip(b).take_while(|(a, b)| a == b).count()
}

/// [`shared_letters`] a window at a time. Most calls end in the first, so its branch is predicted.
#[inline(always)]
fn shared_bytes(a: &[u8], b: &[u8]) -> usize {
    let mut done = 0;
    while let (Some(a), Some(b)) = (a.get(done..done + WINDOW), b.get(done..done + WINDOW)) {
        let word =
            |bytes: &[u8], at: usize| u64::from_le_bytes(bytes[at..at + 8].try_into().unwrap());
        // Equal bits from the front: those of a later word count only if this one is equal.
        let mut bits = 0;
        for at in (0..WINDOW).step_by(8).rev() {
            let difference = word(a, at) ^ word(b, at);
            bits = difference.trailing_zeros() + bits * u32::from(difference == 0);
        }
        if bits as usize / 8 < WINDOW {
            return done + bits as usize / 8;
        }
        done += WINDOW;
    }
    done + shared_letters(&a[done..], &b[done..])
}
