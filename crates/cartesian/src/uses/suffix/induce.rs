//! The two scans that derive the order of all suffixes from that of the valleys.
//!
//! A letter's *bucket* holds the suffixes that start with it, the falling ones first. Whether an
//! entry has work to do is as good as random, so where a whole batch of entries is already in
//! place, a scan first picks those that have, without a branch.

use super::letter::Letter;

/// Marks an entry whose suffix follows a rising one. The forward scan passes it by.
const AFTER_RISE: u32 = 1 << 31;
/// Entries that are picked from at once. A shorter stretch is scanned one by one.
const BATCH: usize = 64;

/// Fills `starts` from `valleys`, which are sorted at least by their first letters. The bucket of
/// the code `c` is `buckets[c]..buckets[c + 1]`.
pub(super) fn induce<T: Letter>(text: &[T], buckets: &[u32], valleys: &[u32], starts: &mut [u32]) {
    place_falling(text, buckets, valleys, starts);
    place_rising(text, buckets, starts);
    starts.iter_mut().for_each(|entry| *entry &= !AFTER_RISE);
}

/// Forward: each suffix puts a falling predecessor at the front of its bucket.
fn place_falling<T: Letter>(text: &[T], buckets: &[u32], valleys: &[u32], starts: &mut [u32]) {
    let code = |at: usize| text[at].code() as usize;
    let follows_fall = |entry: u32| (1..AFTER_RISE).contains(&entry);
    let place_before = |entry: u32, starts: &mut [u32], cursors: &mut [u32]| {
        let at = entry as usize - 1;
        let (before, letter) = (code(at.saturating_sub(1)), code(at));
        let slot = cursors[letter];
        cursors[letter] = slot + 1;
        starts[slot as usize] = at as u32 | if before < letter { AFTER_RISE } else { 0 };
    };
    let mut cursors = buckets.to_vec();
    let mut batch = [0; BATCH];
    let mut valleys = valleys.iter().peekable();
    place_before(text.len() as u32, starts, &mut cursors);
    for letter in 0..buckets.len() - 1 {
        let mut slot = buckets[letter] as usize;
        while slot < cursors[letter] as usize {
            if slot + BATCH <= cursors[letter] as usize {
                for &entry in pick(starts[slot..slot + BATCH].iter(), follows_fall, &mut batch) {
                    place_before(entry, starts, &mut cursors);
                }
                slot += BATCH;
            } else {
                if follows_fall(starts[slot]) {
                    place_before(starts[slot], starts, &mut cursors);
                }
                slot += 1;
            }
        }
        while let Some(&valley) = valleys.next_if(|&&valley| code(valley as usize) == letter) {
            place_before(valley, starts, &mut cursors);
        }
    }
}

/// Backward: each suffix puts a rising predecessor at the back of its bucket.
fn place_rising<T: Letter>(text: &[T], buckets: &[u32], starts: &mut [u32]) {
    let code = |at: usize| text[at].code() as usize;
    let follows_rise = |entry: u32| entry >= AFTER_RISE;
    let place_before = |entry: u32, starts: &mut [u32], cursors: &mut [u32]| {
        let at = (entry - AFTER_RISE) as usize - 1;
        let (before, letter) = (code(at.saturating_sub(1)), code(at));
        let slot = cursors[letter] - 1;
        cursors[letter] = slot;
        starts[slot as usize] =
            at as u32 | if (at != 0) & (before <= letter) { AFTER_RISE } else { 0 };
    };
    let mut cursors = buckets[1..].to_vec();
    let mut batch = [0; BATCH];
    let mut slot = text.len();
    for letter in (0..cursors.len()).rev() {
        while slot > buckets[letter] as usize {
            // Once the scan has caught up with the cursor, all the bucket's rising suffixes are in.
            let ready =
                if slot > cursors[letter] as usize { cursors[letter] } else { buckets[letter] };
            if slot >= ready as usize + BATCH {
                slot -= BATCH;
                let entries = starts[slot..slot + BATCH].iter().rev();
                for &entry in pick(entries, follows_rise, &mut batch) {
                    place_before(entry, starts, &mut cursors);
                }
            } else {
                slot -= 1;
                if follows_rise(starts[slot]) {
                    place_before(starts[slot], starts, &mut cursors);
                }
            }
        }
    }
}

/// The wanted ones of a batch of entries.
#[inline(always)]
fn pick<'a, 'b>(
    entries: impl Iterator<Item = &'a u32>,
    is_wanted: impl Fn(u32) -> bool,
    batch: &'b mut [u32; BATCH],
) -> &'b [u32] {
    let mut count = 0;
    for &entry in entries {
        batch[count % BATCH] = entry;
        count += usize::from(is_wanted(entry));
    }
    &batch[..count]
}
