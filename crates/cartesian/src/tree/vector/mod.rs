//! The AVX2 build. Its scalar twin is [`Draft::climb`].
//!
//! The textbook stack is slow because the processor cannot guess how many nodes each value pops.
//! Here the top of the right spine is a bit mask over a window of 32 positions. One comparison of
//! the new value with the whole window gives every pop at once, and the masks give the links. Only
//! when the mask empties, about once in 30 random values, are parent links climbed.
#![allow(unsafe_code, unsafe_op_in_unsafe_fn)]

mod links;
mod masks;

use std::any::TypeId;
use std::mem::size_of;

use self::links::{advance_avx2, BATCH};
use self::masks::{push_spines_avx2, WINDOW};
use super::draft::Draft;
use crate::base::{type_id, Order};

/// The fewest values of which [`advance`] adds any batch.
pub(crate) const SHORTEST: usize = WINDOW + BATCH;

/// Adds all but the last few nodes, or none if the type, the order or the processor is unfit.
/// It needs [`SHORTEST`] values.
pub(crate) fn advance<T, O: Order<T>>(mut draft: Draft<'_, T, O>) -> Draft<'_, T, O> {
    if let Some(flip) = flip::<T, O>() {
        while draft.next <= WINDOW {
            draft.climb();
        }
        let len = draft.values.len();
        assert!(draft.parent.len() > len && (draft.ls.is_empty() || draft.rs.len() > len));
        // SAFETY: the features, the type and the lengths were just checked.
        unsafe { advance_avx2(&mut draft, flip) }
    }
    draft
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
