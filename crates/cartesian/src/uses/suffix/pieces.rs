//! The pieces of a text, and two ways to order them that are quicker than inducing. Each gives up,
//! within O(n), on a text that does not suit it.

use std::cmp::Ordering;

use super::letter::Letter;
use super::numbering::Numbering;
use super::radix::sorted_positions;

/// No more pieces than this are sorted by comparison at once, so the logarithm is a constant.
const MAX_COMPARED: usize = 1 << 12;
/// Pieces are few if at most one in this many is new, beyond the first `ALWAYS_FEW`.
const RARITY: usize = 16;
const ALWAYS_FEW: usize = 4;

/// Piece `nth` runs from `valleys[nth]` to the next valley, both included.
pub(super) struct Pieces<'a, T> {
    pub text: &'a [T],
    pub valleys: &'a [u32],
}

impl<T: Letter> Pieces<'_, T> {
    /// The last piece runs into the text's end and equals no other, so it counts as empty.
    #[inline]
    fn letters(&self, nth: u32) -> &[T] {
        match self.valleys[nth as usize..] {
            [start, end, ..] => &self.text[start as usize..=end as usize],
            _ => &[],
        }
    }

    #[inline]
    fn are_equal(&self, a: u32, b: u32) -> bool {
        self.letters(a).iter().eq(self.letters(b))
    }

    /// Different pieces are ordered as their suffixes, which part at most one piece later.
    fn sort(&self, pieces: &mut [u32]) {
        let suffix = |nth: u32| &self.text[self.valleys[nth as usize] as usize..];
        pieces.sort_by(|&a, &b| match self.are_equal(a, b) {
            true => Ordering::Equal,
            false => suffix(a).cmp(suffix(b)),
        });
    }

    /// Notes for each of `sorted` but the first whether it equals the one before.
    pub fn mark_ties(&self, sorted: &[u32], is_tied: &mut [bool]) {
        for (is_tied, two) in is_tied[1..].iter_mut().zip(sorted.windows(2)) {
            *is_tied = self.are_equal(two[0], two[1]);
        }
    }

    /// If few pieces differ, finds those by hashing and sorts only them. Writes each piece's rank
    /// among them to `names`, and returns how many they are.
    pub fn name_if_few(&self, alphabet: usize, names: &mut [u32]) -> Option<usize> {
        let limit = (names.len() / RARITY + ALWAYS_FEW).min(MAX_COMPARED);
        let mut numbering = Numbering::new(limit);
        // A key has the letters as its digits, so short pieces need no comparing.
        let base = alphabet as u64 | 1;
        let short = u64::BITS / (u64::BITS - base.leading_zeros());
        for (nth, name) in (0..).zip(&mut *names) {
            let letters = self.letters(nth);
            let len = letters.len() as u32;
            let add = |key: u64, letter: &T| key.wrapping_mul(base).wrapping_add(letter.code());
            let key = letters.iter().fold(1, add);
            *name = numbering
                .number(nth, (key, len), |first| len <= short || self.are_equal(nth, first))?;
        }
        let mut firsts = numbering.firsts;
        self.sort(&mut firsts);
        let mut ranks = vec![0; firsts.len() + 1];
        (0..).zip(&firsts).for_each(|(rank, &nth)| ranks[names[nth as usize] as usize] = rank);
        names.iter_mut().for_each(|name| *name = ranks[*name as usize]);
        Some(firsts.len())
    }

    /// Gives each piece a key, at the front of `keys`, and returns the pieces in the keys' order.
    ///
    /// A key is the start of a suffix in arithmetic coding: its first letter's bucket, narrowed by
    /// the next suffix's key. So a greater suffix never has a less key, and 32 bits hold as many
    /// letters as their frequencies allow, whatever the alphabet.
    pub fn sort_by_keys(&self, buckets: &[u32], keys: &mut [u32]) -> Vec<u32> {
        let scale = u32::MAX / self.text.len() as u32;
        let mut key = 0;
        for (slot, letter) in keys.iter_mut().zip(self.text).rev() {
            let low = buckets[letter.code() as usize] * scale;
            let width = buckets[letter.code() as usize + 1] * scale - low;
            key = low + ((u64::from(width) * u64::from(key)) >> u32::BITS) as u32;
            *slot = key;
        }
        for (nth, &valley) in self.valleys.iter().enumerate() {
            keys[nth] = keys[valley as usize];
        }
        sorted_positions(&keys[..self.valleys.len()], u64::from, u32::MAX.into())
    }

    /// Sorts the pieces that share a key, and marks their ties. Fails if too many of them differ.
    pub fn refine(&self, keys: &[u32], sorted: &mut [u32], is_tied: &mut [bool]) -> bool {
        let mut start = 0;
        while let Some(&first) = sorted.get(start) {
            let has_its_key = |&&nth: &&u32| keys[nth as usize] == keys[first as usize];
            let end = start + 1 + sorted[start + 1..].iter().take_while(has_its_key).count();
            if end - start > 1 {
                let (group, is_tied) = (&mut sorted[start..end], &mut is_tied[start..end]);
                self.mark_ties(group, is_tied);
                if is_tied[1..].contains(&false) {
                    if group.len() > MAX_COMPARED {
                        return false;
                    }
                    self.sort(group);
                    self.mark_ties(group, is_tied);
                }
            }
            start = end;
        }
        true
    }
}
