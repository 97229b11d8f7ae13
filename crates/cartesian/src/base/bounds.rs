//! Checks on callers' positions and ranges.

use std::ops::{Bound, Range, RangeBounds};

/// `range` as a half-open range within `0..len`, of at least `min_len` positions.
#[inline]
#[track_caller]
pub(crate) fn resolve(range: impl RangeBounds<usize>, len: usize, min_len: usize) -> Range<usize> {
    let start = match range.start_bound() {
        Bound::Included(&start) => start,
        Bound::Excluded(&before) => before.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let end = match range.end_bound() {
        Bound::Included(&last) => last.saturating_add(1),
        Bound::Excluded(&end) => end,
        Bound::Unbounded => len,
    };
    if start > end || end > len || end - start < min_len {
        refuse(start, end, len);
    }
    start..end
}

#[cold]
#[track_caller]
fn refuse(start: usize, end: usize, len: usize) -> ! {
    assert!(start <= end && end <= len, "the range {}..{} does not lie in 0..{}", start, end, len);
    panic!("the range {}..{} is empty", start, end)
}

#[inline]
#[track_caller]
pub(crate) fn assert_below(name: &str, index: usize, end: usize) {
    assert!(index < end, "{} {} does not lie in 0..{}", name, index, end);
}
