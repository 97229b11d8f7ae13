//! The AVX2 build. Its scalar twin is [`Draft::climb`].
//!
//! The textbook stack is slow because the processor cannot guess how many nodes each value pops.
//! Here the top of the right spine is a bit mask over a window of 32 positions. One comparison of
//! the new value with the whole window gives every pop at once, and bit scans give the links. Only
//! when the mask empties, about once in 30 random values, are parent links climbed.
#![allow(unsafe_code, unsafe_op_in_unsafe_fn)]

use std::any::TypeId;
use std::arch::x86_64::*;
use std::marker::PhantomData;
use std::mem::{size_of, transmute};

use crate::order::Order;
use crate::tree::Draft;

/// A window holds this many finished nodes, then the 8 that are added while it stays in registers.
const BEHIND: usize = 24;
/// The mask's bit for the last finished node.
const LAST: u32 = 1 << (BEHIND - 1);

/// Adds all but the last few nodes, or none if the type, the order or the processor is unfit.
#[inline]
pub(crate) fn advance<T, O: Order<T>>(draft: &mut Draft<T, O>) {
    let len = draft.values.len();
    if let Some(flip) = flip::<T, O>().filter(|_| len >= 32) {
        assert!(draft.ls.len().min(draft.rs.len()).min(draft.parent.len()) > len);
        // SAFETY: the features, the type and the lengths were just checked.
        unsafe { advance_avx2(draft, flip) }
    }
}

/// Pushes the spine masks of all whole blocks of 32, or of none if the type, the order or the
/// processor is unfit. Its scalar twin is in `RmqIndex::new`.
#[inline]
pub(crate) fn push_spines<T, O: Order<T>>(values: &[T], _: &O, spines: &mut Vec<u32>) {
    if let Some(flip) = flip::<T, O>() {
        // SAFETY: the features and the type were just checked.
        unsafe { push_spines_avx2::<T, O>(values, flip, spines) }
    }
}

/// The bits to flip in a `T` so that its order becomes the signed one that AVX2 compares by. `None`
/// unless `T` is a primitive integer in its own or the reverse order, and the processor has AVX2.
#[inline]
fn flip<T, O: Order<T>>() -> Option<i64> {
    let id = Typed::id(&PhantomData::<T>);
    macro_rules! among {
        ($($int:ty)*) => { $(id == TypeId::of::<$int>())||* };
    }
    let is_unsigned = among!(u8 u16 u32 u64 usize);
    let is_fit = (is_unsigned || among!(i8 i16 i32 i64 isize))
        && is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("lzcnt");
    let is_reversed = O::REVERSED.filter(|_| is_fit)?;
    Some((i64::from(is_unsigned) << (8 * size_of::<T>() - 1)) ^ -i64::from(is_reversed))
}

/// `TypeId::of` without its `'static` bound, so that trees of borrowed values need no other call.
trait Typed {
    fn static_id(&self) -> TypeId
    where
        Self: 'static;

    fn id(&self) -> TypeId
    where
        Self: Sized,
    {
        // SAFETY: lifetimes are gone at run time, and `static_id` reads nothing.
        unsafe { transmute::<&dyn Typed, &(dyn Typed + 'static)>(self) }.static_id()
    }
}

impl<T> Typed for PhantomData<T> {
    fn static_id(&self) -> TypeId
    where
        Self: 'static,
    {
        TypeId::of::<T>()
    }
}

/// # Safety
/// `T` is a primitive integer, there are at least 32 values, and each link array is longer.
#[target_feature(enable = "avx2,bmi1,lzcnt")]
unsafe fn advance_avx2<T, O: Order<T>>(draft: &mut Draft<T, O>, flip: i64) {
    let (len, flip) = (draft.values.len(), splat::<T>(&flip as *const i64 as _));
    while draft.next <= BEHIND {
        draft.climb(draft.next - 1, 0);
    }
    let mut spine = LAST;
    while draft.next + 7 <= len {
        // Bit i of a mask stands for node `first + i`.
        let first = draft.next - BEHIND;
        let values = draft.values.as_ptr().add(first - 1);
        let window = window(values, flip);
        let mut climbs = 0;
        for bit in BEHIND..32 {
            let node = first + bit;
            let key = _mm256_xor_si256(splat(values.add(bit)), flip);
            let popped = spine & displaced::<T, O>(window, key);
            spine ^= popped;
            // The highest popped node, or `node` itself if none is.
            let below = first + (popped | 1 << bit).trailing_zeros() as usize;
            if spine == 0 {
                draft.next = node;
                draft.climb(draft.parent[below] as usize, below);
                climbs += 1;
            } else {
                let above = first + 31 - spine.leading_zeros() as usize;
                *draft.ls.get_unchecked_mut(node) = if popped == 0 { 0 } else { below as u32 };
                *draft.rs.get_unchecked_mut(node) = 0;
                *draft.parent.get_unchecked_mut(below) = node as u32;
                *draft.parent.get_unchecked_mut(node) = above as u32;
                *draft.rs.get_unchecked_mut(above) = node as u32;
            }
            spine |= 1 << bit;
        }
        draft.next = first + 32;
        // In a long rising or falling run the branches are easy to guess, and scalar code wins.
        if spine == !0 || climbs == 8 {
            while draft.next <= len && draft.displaces(draft.next - 1) == (climbs == 8) {
                draft.climb(draft.next - 1, 0);
            }
            spine = LAST;
        } else {
            spine >>= 8;
        }
    }
}

/// # Safety
/// `T` is a primitive integer.
#[target_feature(enable = "avx2")]
unsafe fn push_spines_avx2<T, O: Order<T>>(values: &[T], flip: i64, spines: &mut Vec<u32>) {
    let flip = splat::<T>(&flip as *const i64 as _);
    for block in values.chunks_exact(32) {
        let (window, mut masks, mut spine) = (window(block.as_ptr(), flip), [0; 32], 0);
        for (bit, (value, mask)) in block.iter().zip(&mut masks).enumerate() {
            spine &= !displaced::<T, O>(window, _mm256_xor_si256(splat(value), flip));
            spine |= 1 << bit;
            *mask = spine;
        }
        spines.extend_from_slice(&masks);
    }
}

/// The keys of 32 values. Packing works within each half of a vector, so the two halves of the
/// window go side by side.
#[inline(always)]
unsafe fn window<T>(values: *const T, flip: __m256i) -> [__m256i; 8] {
    let mut window = [flip; 8];
    for (i, keys) in window[..size_of::<T>()].iter_mut().enumerate() {
        let low = values.cast::<__m128i>().add(i);
        *keys = _mm256_xor_si256(_mm256_loadu2_m128i(low.add(size_of::<T>()), low), flip);
    }
    window
}

/// The integer at `value`, in every lane.
#[inline(always)]
unsafe fn splat<T>(value: *const T) -> __m256i {
    match size_of::<T>() {
        1 => _mm256_set1_epi8(*value.cast()),
        2 => _mm256_set1_epi16(*value.cast()),
        4 => _mm256_set1_epi32(*value.cast()),
        _ => _mm256_set1_epi64x(*value.cast()),
    }
}

/// A bit for each of the window's 32 keys, set if `key` goes above it.
#[inline(always)]
unsafe fn displaced<T, O: Order<T>>(mut lanes: [__m256i; 8], key: __m256i) -> u32 {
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
    for round in 1..4 {
        for i in 0..size >> round {
            lanes[i] = _mm256_packs_epi16(lanes[2 * i], lanes[2 * i + 1]);
        }
    }
    let greater = _mm256_movemask_epi8(lanes[0]) as u32;
    if O::RIGHTMOST {
        !greater
    } else {
        greater
    }
}
