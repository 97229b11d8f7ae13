//! The fields of one query, each held to its bounds.

use std::fmt::Debug;
use std::ops::{Range, RangeBounds};

use crate::failure::range;
use crate::from_one::range_from_one;
use crate::int::Int;
use crate::io::Io;

/// Reading a query.
impl Io {
    /// Reads one integer, and refuses one outside `allowed`.
    ///
    /// ```no_run
    /// let mut io = judge_io::stdio();
    /// let mut values: Vec<u32> = io.ints(5);
    /// match io.checked_int::<u8>() {
    ///     0 => values.insert(io.checked_int_in(0..=values.len()), io.checked_int()),
    ///     1 => values[io.checked_range(5)].reverse(),
    ///     kind => io.fail(format!("there is no query of kind {}", kind)),
    /// }
    /// ```
    #[inline]
    pub fn checked_int_in<T: Int>(&mut self, allowed: impl RangeBounds<T> + Debug) -> T {
        let value = self.checked_int();
        if !allowed.contains(&value) {
            self.fail(format!("{} does not lie in {:?}", value, allowed));
        }
        value
    }

    /// Reads `start end` as a half-open range, which may be empty, and refuses one outside `0..len`.
    #[inline]
    pub fn checked_range(&mut self, len: usize) -> Range<usize> {
        let read = range(self.checked_int(), self.checked_int(), len, 0);
        self.or_fail(read)
    }

    /// Reads `first last` as [`range_from_one`] takes them, and refuses what that does.
    #[inline]
    pub fn checked_range_from_one(&mut self, len: usize) -> Range<usize> {
        let read = range_from_one(self.checked_int(), self.checked_int(), len);
        self.or_fail(read)
    }
}
