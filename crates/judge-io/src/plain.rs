//! Converts runs of plain integers on any processor. Whatever is not plain is left to `str::parse`,
//! which finds every error.

use std::convert::TryInto;

use crate::blanks::is_blank;
use crate::int::{is_signed, Int};

/// The most integers in a run. It keeps one in the first-level cache.
const MOST: usize = 512;
/// A 1 in each byte.
const ONES: u64 = u64::MAX / 255;

pub(crate) struct Run {
    values: [i64; MOST],
    /// Where each value's token ends.
    pub ends: [usize; MOST],
}

impl Run {
    pub const EMPTY: Self = Self { values: [0; MOST], ends: [0; MOST] };

    /// The values of up to `most` tokens from `at` on, as far as they are sure to be whole and a `T`.
    #[inline(never)]
    pub fn read<T: Int>(&mut self, text: &[u8], mut at: usize, most: usize) -> &[i64] {
        let mut count = 0;
        while count < most.min(MOST) {
            let is_negative = is_signed::<T>() && text.get(at) == Some(&b'-');
            at += usize::from(is_negative);
            match text.get(at..at + 20).map(digits) {
                Some((0, _)) if is_blank(text[at]) && !is_negative => at += 1,
                Some((len @ 1..=19, value)) if is_blank(text[at + len]) && value <= T::LARGEST => {
                    self.values[count] = if is_negative { -(value as i64) } else { value as i64 };
                    self.ends[count] = at + len;
                    count += 1;
                    at += len + 1;
                }
                _ => break,
            }
        }
        &self.values[..count]
    }
}

/// How many of the first 19 bytes are digits, and their value. The first eight are read together.
#[inline(always)]
fn digits(text: &[u8]) -> (usize, u64) {
    let word = u64::from_le_bytes(text[..8].try_into().unwrap()) ^ (ONES * 0x30);
    // Digits are now 0 to 9, so only other bytes get their top bit set.
    let others = (word.wrapping_add(ONES * 0x76) | word) & (ONES * 0x80);
    if others != 0 {
        let len = others.trailing_zeros() / 8;
        return (len as usize, join(word.wrapping_shl(64 - 8 * len)));
    }
    let (mut len, mut value) = (8, join(word));
    while len < 19 && text[len].is_ascii_digit() {
        value = 10 * value + u64::from(text[len] - b'0');
        len += 1;
    }
    (len, value)
}

/// Each step joins neighbours: the left one times a power of ten, plus the right one.
#[inline(always)]
fn join(ones: u64) -> u64 {
    let twos = (ones.wrapping_mul(10 << 8 | 1) >> 8) & 0xff00ff00ff00ff;
    let fours = (twos.wrapping_mul(100 << 16 | 1) >> 16) & 0xffff0000ffff;
    fours.wrapping_mul(10000 << 32 | 1) >> 32
}
