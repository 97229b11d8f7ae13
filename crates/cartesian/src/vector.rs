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
    let id = Typed::id(&PhantomData::<T>);
    macro_rules! among {
        ($($int:ty)*) => { $(id == TypeId::of::<$int>())||* };
    }
    let unsigned = among!(u8 u16 u32 u64 usize);
    if O::REVERSED.is_some()
        && (unsigned || among!(i8 i16 i32 i64 isize))
        && draft.values.len() >= 32
        && is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("lzcnt")
    {
        assert!([&draft.ls, &draft.rs, &draft.parent]
            .iter()
            .all(|links| links.len() > draft.values.len()));
        // SAFETY: the features, the type and the lengths were just checked.
        unsafe { advance_avx2(draft, unsigned) }
    }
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
unsafe fn advance_avx2<T, O: Order<T>>(draft: &mut Draft<T, O>, unsigned: bool) {
    let (size, len) = (size_of::<T>(), draft.values.len());
    // Flipping these bits turns the order into the signed one that AVX2 compares by.
    let sign = i64::from(unsigned) << (8 * size - 1);
    let flip = splat::<T>(&(sign ^ -i64::from(O::REVERSED == Some(true))) as *const i64 as _);
    while draft.next <= BEHIND {
        draft.climb(draft.next - 1, 0);
    }
    let mut spine = LAST;
    while draft.next + 7 <= len {
        // Bit i of a mask stands for node `first + i`.
        let first = draft.next - BEHIND;
        let values = draft.values.as_ptr().add(first - 1);
        // Packing works within each half of a vector, so the halves of the window go side by side.
        let mut window = [flip; 8];
        for (i, keys) in window[..size].iter_mut().enumerate() {
            let low = values.cast::<__m128i>().add(i);
            *keys = _mm256_xor_si256(_mm256_loadu2_m128i(low.add(size), low), flip);
        }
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
