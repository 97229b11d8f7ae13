//! What two texts have in common.

use std::ops::Range;

use super::induced_sort::sort_suffixes;
use super::lcp::measure;
use super::letter::Letter;

/// A longest common substring, as its range in `a` and its range in `b`. They are `0..0` if the texts
/// share no letter. O(n).
///
/// It is the deepest branch of their suffix tree with leaves from both, but needs no tree.
///
/// # Panics
/// If the texts have 2³¹ letters or more together.
///
/// ```
/// assert_eq!(cartesian::longest_shared_substring(b"treap", b"heaps"), (2..5, 1..4));
/// ```
#[doc(alias = "longest_common_substring")]
pub fn longest_shared_substring<T: Letter>(a: &[T], b: &[T]) -> (Range<usize>, Range<usize>) {
    let text = [a, b].concat();
    let mut starts = sort_suffixes(&text);
    // No mark parts the texts, so a suffix counts only up to the end of its own.
    let side_and_len = |start: u32| {
        let side = usize::from(start as usize >= a.len());
        (side, a.len() + side * b.len() - start as usize)
    };
    // For each text, the most that the current suffix shares with an earlier one from it.
    let mut shares = [0; 2];
    let (mut rank, mut best_rank, mut best) = (0, 0, 0);
    measure(&text, &mut starts, |&mut start, lcp| {
        let (side, len) = side_and_len(start);
        let [with_a, with_b] = shares.map(|share: usize| share.min(lcp));
        let common = len.min(if side == 0 { with_b } else { with_a });
        if common > best {
            best = common;
            best_rank = rank;
        }
        shares = [with_a.max(len * (1 - side)), with_b.max(len * side)];
        rank += 1;
    });
    let is_partner = |&&start: &&u32| {
        let (side, len) = side_and_len(start);
        side != side_and_len(starts[best_rank]).0 && len >= best
    };
    starts[..best_rank].iter().rfind(is_partner).map_or((0..0, 0..0), |&partner| {
        let in_a = partner.min(starts[best_rank]) as usize;
        let in_b = partner.max(starts[best_rank]) as usize - a.len();
        (in_a..in_a + best, in_b..in_b + best)
    })
}
