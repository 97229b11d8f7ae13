//! Finds tokens and converts integers with AVX2, a window of the input at a time. Whatever is not
//! plain is left to the scalar twins, `Reader::run_end` and `str::parse`, which find every error.
#![allow(unsafe_code, unsafe_op_in_unsafe_fn)]

use std::arch::x86_64::{_mm256_set1_epi8 as all, *};

use crate::int::{is_signed, Int};

/// The most bytes in a window. It keeps an [`Index`] in the first-level cache.
const WINDOW: usize = 4096;
/// The bytes that are scanned together: one for each bit of a mask.
const BLOCK: usize = 64;
/// The tokens that are converted together.
const GROUP: usize = 8;
/// The digits of each token that are converted together.
const DIGITS: usize = 16;
/// Unused bytes before the window, so that twice `DIGITS` can be loaded back from any token's end.
const MARGIN: usize = 2 * DIGITS;
/// A token and its blank take two bytes at least, and a last group may run past the last token.
const SLOTS: usize = 1 + WINDOW / 2 + GROUP;
/// Stands for a token that was not converted. Its magnitude fits no type.
const UNCONVERTED: i64 = i64::MIN;

/// A copy of a window of the input, and where its tokens end.
pub(crate) struct Index {
    /// Up to `ends[len]` it is ASCII, and each byte up to a space is a blank.
    text: [u8; MARGIN + WINDOW],
    /// Token i, with at least one blank before it, is `text[ends[i]..ends[i + 1]]`, for i in `next..len`.
    ends: [u32; SLOTS],
    next: usize,
    len: usize,
    /// Where the window starts in the reader's buffer.
    origin: usize,
    /// Whether each token is only digits, after at most one minus.
    is_numeric: bool,
    has_minus: bool,
    values: [i64; SLOTS],
    /// The bits that are set in any value's magnitude, once `values` is filled.
    value_bits: Option<u64>,
}

impl Index {
    pub const EMPTY: Self = Self {
        text: [0; MARGIN + WINDOW],
        ends: [0; SLOTS],
        next: 0,
        len: 0,
        origin: 0,
        is_numeric: false,
        has_minus: false,
        values: [0; SLOTS],
        value_bits: None,
    };

    /// Whether a token is at hand.
    #[inline]
    pub fn has_token(&self) -> bool {
        self.next < self.len
    }

    /// Looks for tokens at the start of `unread`, which lies at `origin` in the reader's buffer.
    pub fn refill(&mut self, unread: &[u8], origin: usize) {
        use std::is_x86_feature_detected as has;
        if has!("avx2") && has!("bmi1") && has!("popcnt") {
            self.origin = origin;
            // SAFETY: the features were just checked.
            unsafe { self.scan(unread) }
        }
    }

    /// Takes the token at hand, and tells where it ends in the reader's buffer.
    #[inline]
    pub fn take_token(&mut self) -> (&str, usize) {
        assert!(self.has_token());
        // SAFETY: `len` is below `SLOTS`, the bytes between the two ends lie in the ASCII part of
        // `text`, and the first of them is a blank but the last is not.
        unsafe {
            let mut start = *self.ends.get_unchecked(self.next) as usize + 1;
            self.next += 1;
            let end = *self.ends.get_unchecked(self.next) as usize;
            while *self.text.get_unchecked(start) <= b' ' {
                start += 1;
            }
            let token = std::str::from_utf8_unchecked(self.text.get_unchecked(start..end));
            (token, self.origin + end - MARGIN)
        }
    }

    /// Takes `count` of the tokens at hand, and tells where they end in the reader's buffer.
    #[inline]
    pub fn skip(&mut self, count: usize) -> usize {
        self.next = self.len.min(self.next + count);
        self.origin + self.ends[self.next] as usize - MARGIN
    }

    /// Forgets the tokens at hand, as it must when the reader's buffer moves.
    pub fn clear(&mut self) {
        self.next = self.len;
    }

    /// Forgets what lies before `place` in the reader's buffer, which may be inside a token.
    pub fn skip_to(&mut self, place: usize) {
        while self.has_token() {
            let cut = MARGIN + place - self.origin;
            if cut < self.ends[self.next + 1] as usize {
                self.text[self.ends[self.next] as usize..cut].fill(b' ');
                self.is_numeric = false;
                return;
            }
            self.next += 1;
        }
    }

    /// The values of up to `most` tokens at hand, as far as they are sure to fit a `T`.
    #[inline]
    pub fn values<T: Int>(&mut self, most: usize) -> &[i64] {
        if !self.is_numeric {
            return &[];
        }
        // SAFETY: only `scan` sets `is_numeric`, and it needs the same features.
        let value_bits = self.value_bits.unwrap_or_else(|| unsafe { self.convert() });
        // It is a power of two less one.
        let (largest, is_signed) = (T::LARGEST.min(i64::MAX as u64), is_signed::<T>());
        let values = &self.values[self.next..self.next + most.min(self.len - self.next)];
        if value_bits <= largest && (is_signed || !self.has_minus) {
            return values;
        }
        let fits = |&&value: &&i64| value.unsigned_abs() <= largest && (is_signed || value >= 0);
        &values[..values.iter().take_while(fits).count()]
    }

    /// Indexes the start of `bytes`, up to a block that has more than ASCII tokens and common blanks.
    ///
    /// # Safety
    /// The processor has the features.
    #[target_feature(enable = "avx2,bmi1,popcnt")]
    unsafe fn scan(&mut self, bytes: &[u8]) {
        let mut len = 0;
        // 1 if the block before ended inside a token.
        let mut carry = 0;
        self.is_numeric = true;
        self.has_minus = false;
        for (block, at) in bytes.chunks_exact(BLOCK).zip((MARGIN..MARGIN + WINDOW).step_by(BLOCK)) {
            let halves = [load(block.as_ptr()), load(block[BLOCK / 2..].as_ptr())];
            let in_token = mask(halves, |text| _mm256_cmpgt_epi8(text, all(b' ' as i8)));
            let after_token = in_token << 1 | carry;
            let others = !mask(halves, |text| is_digit_or_blank(text));
            if others != 0 {
                if others & !in_token != 0 {
                    break;
                }
                let signs = mask(halves, |text| is_minus(text)) & !after_token;
                self.is_numeric &= others == signs;
                self.has_minus = true;
            }
            self.text.as_mut_ptr().add(at).cast::<[__m256i; 2]>().write_unaligned(halves);
            len += note_ends(after_token & !in_token, at, self.ends.as_mut_ptr().add(1 + len));
            carry = in_token >> (BLOCK - 1);
        }
        self.ends[0] = MARGIN as u32 - 1;
        self.next = 0;
        self.len = len;
        self.value_bits = None;
    }

    /// Fills `values`, and sets and returns `value_bits`.
    ///
    /// # Safety
    /// The processor has AVX2.
    #[target_feature(enable = "avx2")]
    unsafe fn convert(&mut self) -> u64 {
        // The last group is filled up with empty tokens.
        let last = self.ends[self.len];
        self.ends[self.len..][..GROUP].fill(last);
        let mut bits = _mm256_setzero_si256();
        for first in (self.next..self.len).step_by(GROUP) {
            let ends = self.ends.as_ptr().add(first + 1);
            let [a, b] = convert_group(self.text.as_ptr(), ends, self.has_minus, &mut bits);
            let values = self.values.as_mut_ptr().add(first).cast::<__m128i>();
            _mm256_storeu2_m128i(values.add(2), values, a);
            _mm256_storeu2_m128i(values.add(3), values.add(1), b);
        }
        let lanes: [u64; 4] = std::mem::transmute(bits);
        *self.value_bits.insert(lanes[0] | lanes[1] | lanes[2] | lanes[3])
    }
}

// SAFETY: each function below needs a processor with AVX2, and says what else, if anything.

/// Needs 32 bytes at `from`.
#[inline(always)]
unsafe fn load<T>(from: *const T) -> __m256i {
    _mm256_loadu_si256(from.cast())
}

/// A bit for each byte of a block, set if it passes `test`.
#[inline(always)]
unsafe fn mask(halves: [__m256i; 2], test: impl Fn(__m256i) -> __m256i) -> u64 {
    let low = _mm256_movemask_epi8(test(halves[0])) as u32;
    let high = _mm256_movemask_epi8(test(halves[1])) as u32;
    u64::from(high) << 32 | u64::from(low)
}

#[inline(always)]
unsafe fn is_digit_or_blank(text: __m256i) -> __m256i {
    // The sum has the ten digits at the top of the signed range.
    let sum = _mm256_add_epi8(text, all(i8::MAX - b'9' as i8));
    // Looked up by its low four bits, a blank finds itself.
    let found = _mm256_shuffle_epi8(twice(b" \0\0\0\0\0\0\0\0\t\n\0\0\r\0\0"), text);
    _mm256_or_si256(_mm256_cmpgt_epi8(sum, all(i8::MAX - 10)), _mm256_cmpeq_epi8(found, text))
}

#[inline(always)]
unsafe fn twice(half: &[u8; 16]) -> __m256i {
    std::mem::transmute([*half; 2])
}

#[inline(always)]
unsafe fn is_minus(text: __m256i) -> __m256i {
    _mm256_cmpeq_epi8(text, all(b'-' as i8))
}

/// Writes `at` plus the place of each set bit from `slot` on, and returns how many. Needs room for
/// four more than that.
#[inline(always)]
unsafe fn note_ends(mut bits: u64, at: usize, mut slot: *mut u32) -> usize {
    let count = bits.count_ones() as usize;
    // Writing four at a time, some of them rubbish, is cheaper than a mispredicted loop. Volatile
    // writes keep the compiler from vectorising them, which is slower.
    loop {
        for _ in 0..4 {
            slot.write_volatile(at as u32 + bits.trailing_zeros());
            slot = slot.add(1);
            bits &= bits.wrapping_sub(1);
        }
        if bits == 0 {
            return count;
        }
    }
}

/// The values of tokens 0, 1, 4, 5 and 2, 3, 6, 7 of a group. Their magnitudes are added to `bits`.
///
/// Needs an end before `ends` and `GROUP` from it on, each at least `MARGIN` and within `text`.
#[inline(always)]
unsafe fn convert_group(
    text: *const u8,
    ends: *const u32,
    has_minus: bool,
    bits: &mut __m256i,
) -> [__m256i; 2] {
    // A token's width takes in the blanks before it, which will count as leading zeros.
    let widths = _mm256_sub_epi32(load(ends), load(ends.sub(1)));
    let beyond = _mm256_subs_epu16(widths, _mm256_set1_epi32(DIGITS as i32));
    let mut parts = last_digits(text, ends, widths, has_minus);
    if _mm256_testz_si256(beyond, beyond) == 0 {
        let heads = last_digits(text.wrapping_sub(DIGITS), ends, beyond, has_minus);
        let is_too_wide = _mm256_cmpgt_epi32(beyond, _mm256_set1_epi32(DIGITS as i32));
        parts[0].prepend(&heads[0], _mm256_unpacklo_epi32(is_too_wide, is_too_wide));
        parts[1].prepend(&heads[1], _mm256_unpackhi_epi32(is_too_wide, is_too_wide));
    }
    [parts[0].finish(has_minus, bits), parts[1].finish(has_minus, bits)]
}

/// Reads the last `DIGITS` bytes of each token of a group, or as many as `widths` says.
///
/// Needs `GROUP` ends, and `DIGITS` bytes of `text` before each.
#[inline(always)]
unsafe fn last_digits(
    text: *const u8,
    ends: *const u32,
    widths: __m256i,
    has_minus: bool,
) -> [Numbers; 2] {
    let from_end = twice(&[15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0]);
    let widths = _mm256_min_epu32(widths, _mm256_set1_epi32(DIGITS as i32));
    // Tokens i and i + 4, with zeros in place of what is not theirs.
    let mut pairs = [_mm256_setzero_si256(); GROUP / 2];
    for (i, pair) in pairs.iter_mut().enumerate() {
        let tail = |i| text.wrapping_add(*ends.add(i) as usize - DIGITS).cast();
        let is_own = _mm256_cmpgt_epi8(_mm256_shuffle_epi8(widths, all(4 * i as i8)), from_end);
        *pair = _mm256_and_si256(_mm256_loadu2_m128i(tail(i + GROUP / 2), tail(i)), is_own);
    }
    [Numbers::new(pairs[0], pairs[1], has_minus), Numbers::new(pairs[2], pairs[3], has_minus)]
}

/// Four numbers in the making, of 64 bits each.
struct Numbers {
    magnitudes: __m256i,
    /// Not zero where a minus was met.
    minuses: __m256i,
}

impl Numbers {
    /// From two vectors with `DIGITS` bytes of text in each half.
    #[inline(always)]
    unsafe fn new(a: __m256i, b: __m256i, has_minus: bool) -> Self {
        // Each step joins neighbours: the left one times a power of ten, plus the right one.
        let fours = |text| {
            let ones = _mm256_subs_epu8(text, all(b'0' as i8));
            let twos = _mm256_maddubs_epi16(ones, _mm256_set1_epi16(1 << 8 | 10));
            _mm256_madd_epi16(twos, _mm256_set1_epi32(1 << 16 | 100))
        };
        let fours = _mm256_packus_epi32(fours(a), fours(b));
        let eights = _mm256_madd_epi16(fours, _mm256_set1_epi32(1 << 16 | 10_000));
        let left = _mm256_mul_epu32(eights, _mm256_set1_epi64x(100_000_000));
        let minuses = if has_minus { _mm256_packs_epi16(is_minus(a), is_minus(b)) } else { all(0) };
        Self { magnitudes: _mm256_add_epi64(left, _mm256_srli_epi64(eights, 32)), minuses }
    }

    /// Puts the digits of `heads` in front, and gives up where a number may pass `i64::MAX`.
    #[inline(always)]
    unsafe fn prepend(&mut self, heads: &Self, is_too_wide: __m256i) {
        // 10^DIGITS, as two factors that keep each operand within 32 bits.
        const FACTORS: [i64; 2] = [2_500_000, 4_000_000_000];
        const LARGEST_HEAD: i64 = i64::MAX / (FACTORS[0] * FACTORS[1]) - 1;
        let scaled = _mm256_mul_epu32(heads.magnitudes, _mm256_set1_epi64x(FACTORS[0]));
        let scaled = _mm256_mul_epu32(scaled, _mm256_set1_epi64x(FACTORS[1]));
        let is_too_large = _mm256_cmpgt_epi64(heads.magnitudes, _mm256_set1_epi64x(LARGEST_HEAD));
        let sum = _mm256_add_epi64(scaled, self.magnitudes);
        self.magnitudes = give_up_where(_mm256_or_si256(is_too_large, is_too_wide), sum);
        self.minuses = _mm256_or_si256(self.minuses, heads.minuses);
    }

    /// The values with their signs. Their magnitudes are added to `bits`.
    #[inline(always)]
    unsafe fn finish(&self, has_minus: bool, bits: &mut __m256i) -> __m256i {
        if !has_minus {
            *bits = _mm256_or_si256(*bits, self.magnitudes);
            return self.magnitudes;
        }
        let is_positive = _mm256_cmpeq_epi64(self.minuses, all(0));
        // A lone minus is an error, and so is -0 for an unsigned type.
        let is_zero = _mm256_cmpeq_epi64(self.magnitudes, all(0));
        let magnitudes = give_up_where(_mm256_andnot_si256(is_positive, is_zero), self.magnitudes);
        *bits = _mm256_or_si256(*bits, magnitudes);
        // Either -1 - !x, which is x, or 0 - x.
        _mm256_sub_epi64(is_positive, _mm256_xor_si256(magnitudes, is_positive))
    }
}

#[inline(always)]
unsafe fn give_up_where(is_unfit: __m256i, numbers: __m256i) -> __m256i {
    _mm256_blendv_epi8(numbers, _mm256_set1_epi64x(UNCONVERTED), is_unfit)
}
