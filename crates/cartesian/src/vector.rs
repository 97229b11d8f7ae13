//! The AVX2 build. Its scalar twin is [`Draft::climb`].
//!
//! The textbook stack is slow because the processor cannot guess how many nodes each value pops.
//! Here the top of the right spine is a bit mask over a window of 32 positions. One comparison of
//! the new value with the whole window gives every pop at once, and the masks give the links. Only
//! when the mask empties, about once in 30 random values, are parent links climbed.
#![allow(unsafe_code, unsafe_op_in_unsafe_fn)]

use std::any::TypeId;
use std::arch::x86_64::*;
use std::marker::PhantomData;
use std::mem::{size_of, size_of_val, transmute};

use crate::order::Order;
use crate::tree::Draft;

/// Adds all but the last few nodes, or none if the type, the order or the processor is unfit.
pub(crate) fn advance<T, O: Order<T>>(draft: &mut Draft<T, O>) {
    let len = draft.values.len();
    if let Some(flip) = flip::<T, O>().filter(|_| len >= 96) {
        while draft.next <= 32 {
            draft.climb();
        }
        assert!(draft.parent.len() > len && (draft.ls.is_empty() || draft.rs.len() > len));
        // SAFETY: the features, the type and the lengths were just checked.
        unsafe { advance_avx2(draft, flip) }
    }
}

/// Pushes the spine masks of all whole blocks of 32, or of none if the type, the order or the
/// processor is unfit. Its scalar twin is in `Spines::new`.
#[inline]
pub(crate) fn push_spines<T, O: Order<T>>(values: &[T], _: &O, spines: &mut Vec<u32>) {
    if let Some(flip) = flip::<T, O>() {
        // SAFETY: the features and the type were just checked.
        unsafe { push_spines_avx2::<T, O>(values, flip, spines) }
    }
}

/// The bits to flip in a `T` so that its order becomes the signed one that AVX2 compares by. `None`
/// unless `T` is a primitive integer in its own or the reverse order, and the processor has AVX2.
fn flip<T, O: Order<T>>() -> Option<i64> {
    macro_rules! among {
        ($($int:ty)*) => { $(type_id::<T>() == TypeId::of::<$int>())||* };
    }
    let is_unsigned = among!(u8 u16 u32 u64 usize);
    let is_fit = (is_unsigned || among!(i8 i16 i32 i64 isize))
        && is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("bmi1");
    let is_reversed = O::REVERSED.filter(|_| is_fit)?;
    Some((i64::from(is_unsigned) << (8 * size_of::<T>() - 1)) ^ -i64::from(is_reversed))
}

/// `TypeId::of` without its `'static` bound, so that trees of borrowed values need no other call.
#[rustfmt::skip]
fn type_id<T>() -> TypeId {
    trait Typed {
        fn id(&self) -> TypeId where Self: 'static;
    }
    impl<T> Typed for PhantomData<T> {
        fn id(&self) -> TypeId where Self: 'static { TypeId::of::<T>() }
    }
    // SAFETY: lifetimes are gone at run time, and `id` reads nothing.
    unsafe { transmute::<&dyn Typed, &(dyn Typed + 'static)>(&PhantomData::<T>) }.id()
}

/// Adds 64 nodes at a time, in four passes, so that no load waits for a store's address.
///
/// # Safety
/// `T` is a primitive integer, 32 nodes are in place, and the link arrays in use are long enough.
#[target_feature(enable = "avx2,bmi1")]
unsafe fn advance_avx2<T, O: Order<T>>(draft: &mut Draft<T, O>, flip: i64) {
    // The mask need only hold the lower end of the spine.
    let (mut spine, mut keys) = (1 << 31, [_mm256_setzero_si256(); 24]);
    while draft.next + 63 <= draft.values.len() {
        let next = draft.next;
        let keys = load_keys(&draft.values[next - 33..next + 63], flip, &mut keys);

        // 1. The spine before and after each node. A window slides by 8, and ends with 8 new nodes.
        let mut spines = [[0; 9]; 8];
        for (group, spines) in spines.iter_mut().enumerate() {
            spines[0] = spine >> 8;
            spine = pop_and_push::<T, O>(keys.add(8 * group + 8), spines[0], &mut spines[1..]);
        }

        // 2. A node's parent is the last node that stayed, and its left child the first that went.
        let (mut lefts, mut unfinished) = ([0u32; 64], 0u64);
        let (parent, zero) = (draft.parent.as_mut_ptr(), _mm256_setzero_si256());
        for (spines, at) in spines.iter().zip((0..64).step_by(8)) {
            let (before, after) = (load(spines), load(&spines[1..]));
            let stayed = _mm256_and_si256(after, before);
            let went = _mm256_xor_si256(stayed, before);
            // A float's exponent is its highest bit. No two bits may touch, or it could round up.
            // Bit 31 is never set here, so the sign is 0 for an empty mask and otherwise 1.
            let node = |bits| {
                let exponent = _mm256_srli_epi32(_mm256_castps_si256(_mm256_cvtepi32_ps(bits)), 23);
                let bias = _mm256_set1_epi32(((next + at) as u32).wrapping_sub(24 + 127) as i32);
                _mm256_sign_epi32(_mm256_add_epi32(exponent, bias), bits)
            };
            let above = node(_mm256_andnot_si256(_mm256_srli_epi32(stayed, 1), stayed));
            let below = node(_mm256_and_si256(went, _mm256_sub_epi32(zero, went)));
            _mm256_storeu_si256(parent.add(next + at).cast(), above);
            _mm256_storeu_si256(lefts.as_mut_ptr().add(at).cast(), below);
            let is_empty = _mm256_castsi256_ps(_mm256_cmpeq_epi32(above, zero));
            unfinished |= (_mm256_movemask_ps(is_empty) as u64) << at;
        }

        // 3. A node that emptied the mask climbs on by parent links.
        while unfinished != 0 {
            let at = unfinished.trailing_zeros() as usize;
            let (node, mut below) = (next + at, lefts[at] as usize);
            let mut above = *parent.add(below) as usize;
            while draft.displaces(node, above) {
                below = above;
                // A rising run is climbed eight links at a time.
                while below > 8 && is_rising_run(parent, below) && draft.displaces(node, below - 8)
                {
                    below -= 8;
                }
                above = *parent.add(below) as usize;
            }
            lefts[at] = below as u32;
            *parent.add(node) = above as u32;
            // The nodes of a falling run all stop where the first does, if the last does.
            let run = (unfinished >> at).trailing_ones() as usize;
            if run > 1 && !draft.displaces(node + run - 1, above) {
                (1..run).for_each(|i| *parent.add(node + i) = above as u32);
                unfinished &= unfinished.wrapping_add(1 << at);
            } else {
                unfinished &= unfinished - 1;
            }
        }

        // 4. The links that point back.
        if !draft.ls.is_empty() {
            draft.ls[next..next + 64].copy_from_slice(&lefts);
            draft.rs[next..next + 64].fill(0);
            point_back(&draft.parent[next..next + 64], next, draft.rs);
        }
        point_back(&lefts, next, draft.parent);
        draft.next += 64;
    }
}

/// Whether each of the eight nodes up to `last` has the one before it as its parent.
#[inline(always)]
unsafe fn is_rising_run(parent: *const u32, last: usize) -> bool {
    let rising = _mm256_sub_epi32(_mm256_set1_epi32(last as i32), load(&[8, 7, 6, 5, 4, 3, 2, 1]));
    _mm256_movemask_epi8(_mm256_cmpeq_epi32(load(parent.add(last - 7)), rising)) == -1
}

/// Sets `links[targets[i]]` to node `first + i`.
#[inline(always)]
unsafe fn point_back(targets: &[u32], first: usize, links: &mut [u32]) {
    for (eight, first) in targets.chunks_exact(8).zip((first as u32..).step_by(8)) {
        // Read in pairs, the eight are loaded before any is stored to.
        let pairs = eight.as_ptr().cast::<[u64; 4]>().read_unaligned();
        for (pair, node) in pairs.iter().zip((first..).step_by(2)) {
            *links.get_unchecked_mut(*pair as u32 as usize) = node;
            *links.get_unchecked_mut((pair >> 32) as usize) = node + 1;
        }
    }
}

/// # Safety
/// `T` is a primitive integer.
#[target_feature(enable = "avx2,bmi1")]
unsafe fn push_spines_avx2<T, O: Order<T>>(values: &[T], flip: i64, spines: &mut Vec<u32>) {
    let (mut keys, mut masks) = ([_mm256_setzero_si256(); 24], [0; 32]);
    for block in values.chunks_exact(32) {
        pop_and_push::<T, O>(load_keys(block, flip, &mut keys), 0, &mut masks);
        spines.extend_from_slice(&masks);
    }
}

#[inline(always)]
unsafe fn load<T: ?Sized>(from: *const T) -> __m256i {
    _mm256_loadu_si256(from.cast())
}

/// Copies 32 or 96 values to `keys` with the bits of `flip` flipped.
#[inline(always)]
unsafe fn load_keys<T>(values: &[T], flip: i64, keys: &mut [__m256i; 24]) -> *const T {
    let flip = splat::<T>(&flip as *const i64 as _);
    for (i, key) in keys[..size_of_val(values) / 32].iter_mut().enumerate() {
        *key = _mm256_xor_si256(load(values.as_ptr().cast::<__m256i>().add(i)), flip);
    }
    keys.as_ptr().cast()
}

/// Adds the last `spines.len()` of 32 keys to `spine`, whose bit i stands for key i, and notes the
/// spine after each.
#[inline(always)]
unsafe fn pop_and_push<T, O: Order<T>>(keys: *const T, mut spine: u32, spines: &mut [u32]) -> u32 {
    // Packing works within each half of a vector, so the window's two halves go side by side.
    let mut window = [_mm256_setzero_si256(); 8];
    for (i, lane) in window[..size_of::<T>()].iter_mut().enumerate() {
        let low = keys.cast::<__m128i>().add(i);
        *lane = _mm256_loadu2_m128i(low.add(size_of::<T>()), low);
    }
    for (bit, noted) in (32 - spines.len()..32).zip(spines) {
        spine = spine & !displaced::<T, O>(window, splat(keys.add(bit))) | 1 << bit;
        *noted = spine;
    }
    spine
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
    (_mm256_movemask_epi8(lanes[0]) ^ -i32::from(O::RIGHTMOST)) as u32
}
