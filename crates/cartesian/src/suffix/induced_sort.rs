//! Suffix sorting by induction (SA-IS, after Nong, Zhang and Chan).
//!
//! A suffix *rises* if it is less than the next one, and *falls* otherwise. A *valley* is a rising
//! suffix that follows a falling one. Once the valleys are in order, two scans put all the others in
//! order. The same scans on unordered valleys sort the *pieces* from one valley to the next, and
//! naming the pieces gives a text of at most half the length, whose suffixes are the valleys.

use super::letter::Letter;

/// Marks an entry whose suffix follows a rising one. The forward scan passes it by.
const AFTER_RISE: u32 = 1 << 31;

/// The suffix array of a text whose codes are below `alphabet`. It recurses at most 31 deep.
pub(super) fn induced_sort<T: Letter>(text: &[T], alphabet: usize) -> Vec<u32> {
    let mut starts = vec![0; text.len()];
    if text.len() > 1 {
        let buckets = bucket_bounds(text, alphabet);
        let valleys = valleys(text);
        let mut sorted = valleys.clone();
        if valleys.len() > 1 {
            induce::<T, true>(text, &buckets, &valleys, &mut starts);
            keep_valleys(&starts, &mut sorted);
            let (names, distinct) = name_pieces(text, &valleys, &sorted, &mut starts);
            if distinct < names.len() {
                sorted = induced_sort(&names, distinct);
                sorted.iter_mut().for_each(|nth| *nth = valleys[*nth as usize]);
            }
            starts.fill(0);
        }
        induce::<T, false>(text, &buckets, &sorted, &mut starts);
    }
    starts
}

/// Suffixes that start with the code `c` belong in `bounds[c]..bounds[c + 1]`.
fn bucket_bounds<T: Letter>(text: &[T], alphabet: usize) -> Vec<u32> {
    let mut bounds = vec![0; alphabet + 1];
    for letter in text {
        bounds[letter.code() as usize + 1] += 1;
    }
    let mut total = 0;
    for bound in &mut bounds {
        total += *bound;
        *bound = total;
    }
    bounds
}

/// The valleys, from left to right.
fn valleys<T: Letter>(text: &[T]) -> Vec<u32> {
    let mut found = vec![0; text.len() / 2 + 1];
    let (mut count, mut next_rises) = (0, false);
    for (at, two) in text.windows(2).enumerate().rev() {
        let rises = (two[0] < two[1]) | ((two[0] == two[1]) & next_rises);
        found[count] = at as u32 + 1;
        count += usize::from(next_rises & !rises);
        next_rises = rises;
    }
    found.truncate(count);
    found.reverse();
    found
}

/// Fills the zeroed `starts` from `valleys`. With `ONLY_VALLEYS`, an entry is cleared once it has
/// placed its predecessor, which leaves the valleys, sorted by their pieces.
fn induce<T: Letter, const ONLY_VALLEYS: bool>(
    text: &[T],
    buckets: &[u32],
    valleys: &[u32],
    starts: &mut [u32],
) {
    let len = text.len();
    let code = |at: usize| text[at].code() as usize;
    let mut cursors = buckets[1..].to_vec();
    for &valley in valleys.iter().rev() {
        let cursor = &mut cursors[code(valley as usize)];
        *cursor -= 1;
        starts[*cursor as usize] = valley;
    }

    // Forward: each suffix puts a falling predecessor at the front of its bucket.
    cursors.copy_from_slice(&buckets[..buckets.len() - 1]);
    let mut place_falling = |at: usize, starts: &mut [u32]| {
        let (letter, before) = (code(at), code(at.saturating_sub(1)));
        starts[cursors[letter] as usize] = at as u32 | if before < letter { AFTER_RISE } else { 0 };
        cursors[letter] += 1;
    };
    place_falling(len - 1, starts);
    for slot in 0..len {
        let entry = starts[slot];
        if entry as i32 > 0 {
            if ONLY_VALLEYS {
                starts[slot] = 0;
            }
            place_falling(entry as usize - 1, starts);
        }
    }

    // Backward: each suffix puts a rising predecessor at the back of its bucket.
    cursors.copy_from_slice(&buckets[1..]);
    for slot in (0..len).rev() {
        let entry = starts[slot];
        if entry >= AFTER_RISE {
            starts[slot] = if ONLY_VALLEYS { 0 } else { entry - AFTER_RISE };
            let at = (entry - AFTER_RISE) as usize - 1;
            let (letter, before) = (code(at), code(at.saturating_sub(1)));
            cursors[letter] -= 1;
            starts[cursors[letter] as usize] =
                at as u32 | if (at != 0) & (before <= letter) { AFTER_RISE } else { 0 };
        }
    }
}

/// Copies the entries that are left after sorting the pieces.
fn keep_valleys(starts: &[u32], sorted: &mut Vec<u32>) {
    let mut count = 0;
    sorted.push(0);
    for &entry in starts {
        sorted[count] = entry;
        count += usize::from(entry != 0);
    }
    sorted.pop();
}

/// Each piece's rank among the different pieces, in the text's order, and how many those are.
fn name_pieces<T: Letter>(
    text: &[T],
    valleys: &[u32],
    sorted: &[u32],
    scratch: &mut [u32],
) -> (Vec<u32>, usize) {
    // Valleys are never neighbours, so half a position names one.
    let slot = |valley: u32| valley as usize / 2;
    for two in valleys.windows(2) {
        scratch[slot(two[0])] = two[1] - two[0] + 1;
    }
    // The last piece runs into the text's end and equals no other. Nor does an empty one.
    scratch[slot(valleys[valleys.len() - 1])] = 0;
    let (mut distinct, mut previous) = (0, &text[..0]);
    for &valley in sorted {
        let piece = &text[valley as usize..][..scratch[slot(valley)] as usize];
        distinct += usize::from(distinct == 0 || !piece.iter().eq(previous));
        scratch[slot(valley)] = distinct as u32 - 1;
        previous = piece;
    }
    (valleys.iter().map(|&valley| scratch[slot(valley)]).collect(), distinct)
}
