//! The lower end of the right spine as a bit mask.
//!
//! # Safety
//! Every function here needs a processor with AVX2 and BMI1, and a `T` that is a primitive integer.
//! Each says what else.

use std::arch::x86_64::*;
use std::mem::{size_of, size_of_val};

use crate::base::Order;

/// The positions that a mask covers, one for each bit.
pub(super) const WINDOW: usize = 32;

/// A window of keys, in as many vectors as a key has bytes.
type Window = [__m256i; size_of::<u64>()];

/// Pushes the mask after each value of each whole window, which starts with an empty spine.
#[target_feature(enable = "avx2,bmi1")]
pub(super) unsafe fn push_spines_avx2<T, O: Order<T>>(
    values: &[T],
    flip: i64,
    spines: &mut Vec<u32>,
) {
    let mut keys: Window = std::mem::zeroed();
    let mut masks = [0; WINDOW];
    for block in values.chunks_exact(WINDOW) {
        pop_and_push::<T, O>(load_keys(block, flip, &mut keys), 0, &mut masks);
        spines.extend_from_slice(&masks);
    }
}

/// Needs a vector's bytes at `from`.
#[inline(always)]
pub(super) unsafe fn load<T: ?Sized>(from: *const T) -> __m256i {
    _mm256_loadu_si256(from.cast())
}

/// Copies whole windows of values to `keys`, with the bits of `flip` flipped.
#[inline(always)]
pub(super) unsafe fn load_keys<T>(values: &[T], flip: i64, keys: &mut [__m256i]) -> *const T {
    let flip = splat::<T>(&flip as *const i64 as _);
    for (i, key) in keys[..size_of_val(values) / size_of::<__m256i>()].iter_mut().enumerate() {
        *key = _mm256_xor_si256(load(values.as_ptr().cast::<__m256i>().add(i)), flip);
    }
    keys.as_ptr().cast()
}

/// Adds the last `spines.len()` of a window of keys to `spine`, whose bit i stands for key i, and
/// notes the spine after each. Needs the whole window at `keys`.
#[inline(always)]
pub(super) unsafe fn pop_and_push<T, O: Order<T>>(
    keys: *const T,
    mut spine: u32,
    spines: &mut [u32],
) -> u32 {
    // Packing works within each half of a vector, so the window's two halves go side by side.
    let mut window: Window = std::mem::zeroed();
    for (i, lane) in window[..size_of::<T>()].iter_mut().enumerate() {
        let low = keys.cast::<__m128i>().add(i);
        *lane = _mm256_loadu2_m128i(low.add(size_of::<T>()), low);
    }
    for (bit, noted) in (WINDOW - spines.len()..WINDOW).zip(spines) {
        spine = spine & !displaced::<T, O>(window, splat(keys.add(bit))) | 1 << bit;
        *noted = spine;
    }
    spine
}

/// The integer at `value`, in every lane. Needs a `T` there.
#[inline(always)]
unsafe fn splat<T>(value: *const T) -> __m256i {
    match size_of::<T>() {
        1 => _mm256_set1_epi8(*value.cast()),
        2 => _mm256_set1_epi16(*value.cast()),
        4 => _mm256_set1_epi32(*value.cast()),
        _ => _mm256_set1_epi64x(*value.cast()),
    }
}

/// A bit for each of the window's keys, set if `key` goes above it.
#[inline(always)]
unsafe fn displaced<T, O: Order<T>>(mut lanes: Window, key: __m256i) -> u32 {
    let size = size_of::<T>();
    for lane in &mut lanes[..size] {
        let (a, b) = if O::RIGHTMOST { (key, *lane) } else { (*lane, key) };
        *lane = match size {
            1 => _mm256_cmpgt_epi8(a, b),
            2 => _mm256_cmpgt_epi16(a, b),
            4 => _mm256_cmpgt_epi32(a, b),
            _ => _mm256_cmpgt_epi64(a, b),
        };
    }
    // Each round halves the answers' width, down to a byte.
    for round in 1..=size.trailing_zeros() {
        for i in 0..size >> round {
            lanes[i] = _mm256_packs_epi16(lanes[2 * i], lanes[2 * i + 1]);
        }
    }
    (_mm256_movemask_epi8(lanes[0]) ^ -i32::from(O::RIGHTMOST)) as u32
}
