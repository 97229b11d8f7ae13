//! Ranges as most statements give them.

use std::ops::Range;

/// The positions `first` to `last`, which count from 1 and are both included, as a half-open range
/// that counts from 0.
///
/// # Errors
/// If they run backwards or do not lie in `1..=len`: the cause, as from [`range`](crate::range).
///
/// ```
/// assert_eq!(judge_io::range_from_one(1, 3, 4), Ok(0..3));
/// assert_eq!(judge_io::range_from_one(0, 3, 4).unwrap_err(), "0 to 3 is no range within 1 to 4");
/// ```
#[inline]
pub fn range_from_one(first: usize, last: usize, len: usize) -> Result<Range<usize>, String> {
    if 1 <= first && first <= last && last <= len {
        return Ok(first - 1..last);
    }
    Err(format!("{} to {} is no range within 1 to {}", first, last, len))
}
