//! Reads and writes plain decimal numbers with AVX2. Whatever is not plain is left to the scalar
//! twins in `tokens`, which also finds every error, and in `writer`.
#![allow(unsafe_code, unsafe_op_in_unsafe_fn)]

use std::arch::x86_64::{_mm256_set1_epi8 as all, *};

use crate::bulk::{Batch, BATCH};
use crate::tokens::{Reader, MARGIN};
use crate::Int;

/// How many numbers a scan found, the offset it looked up to, and the line breaks before that.
type Scan = (usize, usize, usize);

#[inline]
fn has_features() -> bool {
    use std::is_x86_feature_detected as has;
    has!("avx2") && has!("bmi1") && has!("popcnt")
}

/// Converts the numbers at the start of the unread bytes, until it has `limit` or more, or one is
/// above `largest` (a power of two less one) or is more than digits and common blanks.
pub(crate) fn scan(reader: &Reader, batch: &mut Batch, limit: usize, largest: u64) -> Scan {
    let (bytes, start) = (&reader.buffer[..reader.unread.end], reader.unread.start);
    let is_fit = start >= MARGIN && start <= bytes.len() && bytes.len() < 1 << 31 && limit <= BATCH;
    if !(is_fit && has_features()) {
        return (0, 0, 0);
    }
    // SAFETY: the features and the bounds were just checked.
    unsafe {
        let (found, scanned, line_breaks) = find_ends(bytes, start, batch, limit);
        (convert(bytes, batch, found.min(limit), largest), scanned, line_breaks)
    }
}

/// Notes where tokens end, 64 bytes at a time.
#[target_feature(enable = "avx2,bmi1,popcnt")]
unsafe fn find_ends(bytes: &[u8], mut at: usize, batch: &mut Batch, limit: usize) -> Scan {
    // Looked up by its low four bits, a blank finds itself.
    let blanks = _mm256_broadcastsi128_si256(_mm_set_epi64x(0x0d00_000a_0900, 0x20));
    let (mut found, mut line_breaks, mut carry) = (0, 0, 0);
    batch.ends[0] = at as u32;
    while found < limit && at + 64 <= bytes.len() {
        let (mut digits, mut breaks, mut plain) = (0, 0, all(-1));
        for half in [0, 32] {
            let text = _mm256_loadu_si256(bytes.as_ptr().add(at + half).cast());
            // Adding 70 moves the digits to the top of the signed range.
            let digit = _mm256_cmpgt_epi8(_mm256_add_epi8(text, all(70)), all(117));
            let blank = _mm256_cmpeq_epi8(_mm256_shuffle_epi8(blanks, text), text);
            plain = _mm256_and_si256(plain, _mm256_or_si256(digit, blank));
            digits |= u64::from(_mm256_movemask_epi8(digit) as u32) << half;
            breaks += _mm256_movemask_epi8(_mm256_cmpeq_epi8(text, all(10))).count_ones();
        }
        if _mm256_movemask_epi8(plain) != -1 {
            break;
        }
        let mut ends = (digits << 1 | carry) & !digits;
        let mut slot = batch.ends.as_mut_ptr().add(found + 1);
        found += ends.count_ones() as usize;
        // Writing four at a time, some of them rubbish, is cheaper than a mispredicted loop. Volatile
        // writes keep the compiler from vectorising them, which is slower.
        loop {
            for _ in 0..4 {
                slot.write_volatile(at as u32 + ends.trailing_zeros());
                slot = slot.add(1);
                ends &= ends.wrapping_sub(1);
            }
            if ends == 0 {
                break;
            }
        }
        carry = digits >> 63;
        line_breaks += breaks as usize;
        at += 64;
    }
    (found, at, line_breaks)
}

/// Converts the first `count` tokens, 8 at a time, and returns how many were fit for it.
#[target_feature(enable = "avx2")]
unsafe fn convert(bytes: &[u8], batch: &mut Batch, count: usize, largest: u64) -> usize {
    let last = batch.ends[count];
    batch.ends[count..count + 8].fill(last);
    let from_end =
        _mm256_broadcastsi128_si256(_mm_set_epi64x(0x0001_0203_0405_0607, 0x0809_0a0b_0c0d_0e0f));
    for done in (0..count).step_by(8) {
        let ends = batch.ends.as_ptr().add(done + 1);
        // A token and the blanks before it. Blanks will count as zeros.
        let load = |from: *const u32| _mm256_loadu_si256(from.cast());
        let widths = _mm256_sub_epi32(load(ends), load(ends.sub(1)));
        // Tokens i and i + 4, in groups of four digits.
        let fours = |i: usize| {
            let window = |i| bytes.as_ptr().add(*ends.add(i) as usize - 16).cast();
            let digits = _mm256_subs_epu8(_mm256_loadu2_m128i(window(i + 4), window(i)), all(48));
            let own = _mm256_cmpgt_epi8(_mm256_shuffle_epi8(widths, all(4 * i as i8)), from_end);
            let twos =
                _mm256_maddubs_epi16(_mm256_and_si256(digits, own), _mm256_set1_epi16(1 << 8 | 10));
            _mm256_madd_epi16(twos, _mm256_set1_epi32(1 << 16 | 100))
        };
        let whole = |a, b| {
            let eights =
                _mm256_madd_epi16(_mm256_packus_epi32(a, b), _mm256_set1_epi32(1 << 16 | 10_000));
            let high = _mm256_mul_epu32(eights, _mm256_set1_epi64x(100_000_000));
            _mm256_add_epi64(high, _mm256_srli_epi64(eights, 32))
        };
        let (a, b) = (whole(fours(0), fours(1)), whole(fours(2), fours(3)));
        let too_large =
            _mm256_andnot_si256(_mm256_set1_epi64x(largest as i64), _mm256_or_si256(a, b));
        let unfit = _mm256_or_si256(too_large, _mm256_cmpgt_epi32(widths, _mm256_set1_epi32(16)));
        if _mm256_testz_si256(unfit, unfit) == 0 {
            return done;
        }
        let values = batch.values.as_mut_ptr().add(done).cast::<__m128i>();
        _mm256_storeu2_m128i(values.add(2), values, a);
        _mm256_storeu2_m128i(values.add(3), values.add(1), b);
    }
    count
}

/// Appends each of at most 64 `values` and `after` to `text`, if all fit in a `u32` and are enough
/// to be worth it. Tells whether it did.
#[inline]
pub(crate) fn format<T: Int>(values: &[T], after: u8, text: &mut Vec<u8>) -> bool {
    let all_bits = values.iter().fold(0, |bits, value| bits | value.widen() as u64);
    let is_fit = (8..=64).contains(&values.len()) && all_bits >> 32 == 0 && has_features();
    if is_fit {
        let mut numbers = [0; 64];
        numbers.iter_mut().zip(values).for_each(|(number, value)| *number = value.widen() as u64);
        // SAFETY: the features and the length were just checked.
        unsafe { format_avx2(&numbers, values.len(), after, text) }
    }
    is_fit
}

/// Writes each number as 16 digits, and then copies it without its leading zeros.
#[target_feature(enable = "avx2,bmi1")]
unsafe fn format_avx2(numbers: &[u64; 64], count: usize, after: u8, text: &mut Vec<u8>) {
    // One vector more, as a copy reads past the digits that it wants.
    let (mut digits, mut nonzero) = ([_mm256_setzero_si256(); 33], [0u32; 32]);
    let times = |x, factor| _mm256_mul_epu32(x, _mm256_set1_epi64x(factor));
    let rest = |x, quotient, divisor| {
        _mm256_sub_epi16(x, _mm256_mullo_epi16(quotient, _mm256_set1_epi16(divisor)))
    };
    // Each step divides by multiplying, and puts the remainder behind the quotient.
    let ones = |twos| {
        let tens = _mm256_mulhi_epu16(twos, _mm256_set1_epi16(6554));
        _mm256_or_si256(tens, _mm256_slli_epi16(rest(twos, tens, 10), 8))
    };
    for i in 0..(count + 3) / 4 {
        let whole = _mm256_permute4x64_epi64(
            _mm256_loadu_si256(numbers.as_ptr().add(4 * i).cast()),
            0b11_01_10_00,
        );
        let top = _mm256_srli_epi64(times(whole, 1_441_151_881), 57);
        let eights = _mm256_sub_epi64(whole, times(top, 100_000_000));
        let high = _mm256_srli_epi64(times(eights, 109_951_163), 40);
        let low = _mm256_sub_epi64(eights, times(high, 10_000));
        let fours = _mm256_or_si256(high, _mm256_slli_epi64(low, 32));
        let hundreds = _mm256_srli_epi16(_mm256_mulhi_epu16(fours, _mm256_set1_epi16(5243)), 3);
        let twos = _mm256_or_si256(hundreds, _mm256_slli_epi32(rest(fours, hundreds, 100), 16));
        let (head, tail) = (ones(_mm256_slli_epi64(top, 48)), ones(twos));
        for (pair, two) in [
            (2 * i, _mm256_unpacklo_epi64(head, tail)),
            (2 * i + 1, _mm256_unpackhi_epi64(head, tail)),
        ] {
            nonzero[pair] = _mm256_movemask_epi8(_mm256_cmpgt_epi8(two, _mm256_setzero_si256()))
                as u32
                | 0x8000_8000;
            digits[pair] = _mm256_or_si256(two, all(48));
        }
    }
    text.reserve(11 * count + 16);
    let (start, mut len) = (text.as_mut_ptr(), text.len());
    for i in 0..count {
        let zeros = (*nonzero.as_ptr().cast::<u16>().add(i) as u32).trailing_zeros() as usize;
        start
            .add(len)
            .copy_from_nonoverlapping(digits.as_ptr().cast::<u8>().add(16 * i + zeros), 16);
        len += 17 - zeros;
        *start.add(len - 1) = after;
    }
    text.set_len(len);
}
