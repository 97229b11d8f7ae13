//! What the ready updates ask of a number.

use std::convert::TryFrom;
use std::ops::{Add, Mul};

/// `TryFrom<u32>` comes with `From<u32>`, and every primitive integer has it. The trait is `pub` only
/// because public bounds name it.
pub trait Number: Copy + TryFrom<u32> + Add<Output = Self> + Mul<Output = Self> {}

impl<T: Copy + TryFrom<u32> + Add<Output = T> + Mul<Output = T>> Number for T {}

/// `number * count`, even where `count` does not fit in a `T`.
pub(crate) fn times<T: Number>(number: T, count: usize) -> T {
    // Such a count is below the usual moduli, so the compiler need not reduce it.
    match (count < 1 << 29).then(|| T::try_from(count as u32)) {
        Some(Ok(count)) => number * count,
        _ => repeat(&number, count, |&a, &b| a + b),
    }
}

/// The combination of `count` copies of `one`, where `count` is at least 1.
pub(super) fn repeat<T: Clone>(one: &T, count: usize, combine: impl Fn(&T, &T) -> T) -> T {
    let mut total = one.clone();
    for bit in (0..usize::BITS - 1 - count.leading_zeros()).rev() {
        total = combine(&total, &total);
        if count >> bit & 1 == 1 {
            total = combine(&total, one);
        }
    }
    total
}
