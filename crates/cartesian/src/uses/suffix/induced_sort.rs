//! Suffix sorting by induction (SA-IS, after Nong, Zhang and Chan).
//!
//! A suffix *rises* if it is less than the next one, and *falls* otherwise. A *valley* is a rising
//! suffix that follows a falling one. Once the valleys are in order, two scans put all the others in
//! order. To order the valleys, sort the *pieces* from one to the next. Naming the pieces by their
//! ranks gives a text of at most half the length, whose suffixes are the valleys.

use super::induce::induce;
use super::letter::Letter;
use super::pieces::Pieces;
use super::radix::{accumulate, sorted_positions};

/// The suffix array of a text over any alphabet.
pub(super) fn sort_suffixes<T: Letter>(text: &[T]) -> Vec<u32> {
    assert!(text.len() < 1 << 31, "a text of {} letters is too long", text.len());
    let mut starts = vec![0; text.len()];
    let greatest = text.iter().copied().max().map_or(0, Letter::code);
    if greatest < text.len().max(256) as u64 {
        induced_sort(text, greatest as usize + 1, &mut starts);
    } else {
        let (ranks, alphabet) = dense_ranks(text, greatest);
        induced_sort(&ranks, alphabet, &mut starts);
    }
    starts
}

/// Each letter's rank among the different letters, and how many those are.
fn dense_ranks<T: Letter>(text: &[T], greatest: u64) -> (Vec<u32>, usize) {
    let mut ranks = vec![0; text.len()];
    let mut rank = 0;
    for two in sorted_positions(text, T::code, greatest).windows(2) {
        rank += u32::from(text[two[0] as usize] != text[two[1] as usize]);
        ranks[two[1] as usize] = rank;
    }
    (ranks, rank as usize + 1)
}

/// Writes the suffix array of a text whose codes are below `alphabet`. It recurses at most 31 deep.
/// Until the last step `starts` is scratch space, since fresh memory costs as much as a scan.
fn induced_sort<T: Letter>(text: &[T], alphabet: usize, starts: &mut [u32]) {
    if text.is_empty() {
        return;
    }
    let (buckets, mut valleys) = buckets_and_valleys(text, alphabet, starts);
    if valleys.len() > 1 {
        sort_valleys(text, &buckets, &valleys, starts);
        let sorted = &mut starts[..valleys.len()];
        sorted.iter_mut().for_each(|nth| *nth = valleys[*nth as usize]);
        valleys.copy_from_slice(sorted);
    }
    induce(text, &buckets, &valleys, starts);
}

/// The bounds of the letters' buckets, and the valleys from left to right.
fn buckets_and_valleys<T: Letter>(
    text: &[T],
    alphabet: usize,
    scratch: &mut [u32],
) -> (Vec<u32>, Vec<u32>) {
    let mut buckets = vec![0; alphabet + 1];
    let mut count = 0;
    let (mut next_code, mut next_rises) = (0, false);
    for (at, letter) in text.iter().enumerate().rev() {
        let code = letter.code() as usize;
        buckets[code + 1] += 1;
        let rises = code < next_code + usize::from(next_rises);
        scratch[count] = at as u32 + 1;
        count += usize::from(next_rises & !rises);
        next_code = code;
        next_rises = rises;
    }
    accumulate(&mut buckets);
    (buckets, scratch[..count].iter().rev().copied().collect())
}

/// Puts the indices of `valleys`, in their suffixes' order, at the front of `starts`.
fn sort_valleys<T: Letter>(text: &[T], buckets: &[u32], valleys: &[u32], starts: &mut [u32]) {
    let pieces = Pieces { text, valleys };
    let (sorted, names) = starts[..2 * valleys.len()].split_at_mut(valleys.len());
    if let Some(distinct) = pieces.name_if_few(buckets.len() - 1, names) {
        if distinct > 1 << u8::BITS {
            return induced_sort(names, distinct, sorted);
        }
        // As bytes, more of the shorter text stays in the cache.
        let bytes: Vec<u8> = names.iter().map(|&name| name as u8).collect();
        return induced_sort(&bytes, distinct, sorted);
    }
    let mut sorted = pieces.sort_by_keys(buckets, starts);
    let mut is_tied = vec![false; sorted.len()];
    if !pieces.refine(starts, &mut sorted, &mut is_tied) {
        // From valleys that are in order only by their first letters, the scans sort any pieces.
        sorted.iter_mut().for_each(|nth| *nth = valleys[*nth as usize]);
        induce(text, buckets, &sorted, starts);
        let mut indices = vec![None; text.len()];
        (0..).zip(valleys).for_each(|(nth, &valley)| indices[valley as usize] = Some(nth));
        sorted = starts.iter().filter_map(|&start| indices[start as usize]).collect();
        pieces.mark_ties(&sorted, &mut is_tied);
    }
    break_ties(&mut sorted, &is_tied, starts);
    starts[..sorted.len()].copy_from_slice(&sorted);
}

/// Orders tied pieces by what follows them. A comparison ends at the first piece without a tie, so
/// only the tied ones and their successors go into the shorter text.
fn break_ties(sorted: &mut [u32], is_tied: &[bool], scratch: &mut [u32]) {
    let mut is_kept = vec![false; sorted.len()];
    for rank in (1..sorted.len()).filter(|&rank| is_tied[rank]) {
        for &nth in &sorted[rank - 1..=rank] {
            is_kept[nth as usize..][..2].fill(true);
        }
    }
    let ranks = positions(sorted.iter().map(|&nth| is_kept[nth as usize]));
    let kept = positions(is_kept.into_iter());

    let (names, starts) = scratch.split_at_mut(sorted.len());
    let mut distinct = 0;
    for &rank in &ranks {
        distinct += u32::from(!is_tied[rank as usize]);
        names[sorted[rank as usize] as usize] = distinct - 1;
    }
    for (at, &nth) in kept.iter().enumerate() {
        names[at] = names[nth as usize];
    }
    induced_sort(&names[..kept.len()], distinct as usize, &mut starts[..kept.len()]);
    for (&rank, &at) in ranks.iter().zip(&*starts) {
        sorted[rank as usize] = kept[at as usize];
    }
}

/// Where the flags are set, found without a branch.
fn positions(flags: impl ExactSizeIterator<Item = bool>) -> Vec<u32> {
    let mut found = vec![0; flags.len()];
    let mut count = 0;
    for (position, flag) in (0..).zip(flags) {
        found[count] = position;
        count += usize::from(flag);
    }
    found.truncate(count);
    found
}
