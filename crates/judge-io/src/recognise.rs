//! Tells integers from the other values that are printed. Its twin is `Display`.
//!
//! It goes by their type's id. A trait could not do it: one impl for `T: Display` leaves no room for
//! another.
#![allow(unsafe_code)]

use std::any::TypeId;
use std::marker::PhantomData;

/// The value, if `T` is a primitive integer of at most 64 bits or a reference to one. The compiler
/// settles which.
#[inline(always)]
pub(crate) fn as_integer<T>(value: &T) -> Option<i128> {
    let marker: &dyn Identified = &PhantomData::<T>;
    // SAFETY: only a lifetime changes, and the marker holds nothing that could dangle.
    let marker: &(dyn Identified + 'static) = unsafe { std::mem::transmute(marker) };
    let value: *const T = value;
    macro_rules! try_each {
        ($($int:ident)*) => {$(
            if marker.id() == TypeId::of::<$int>() {
                // SAFETY: `T` is this very type.
                return Some(unsafe { *value.cast::<$int>() } as i128);
            }
            if marker.id() == TypeId::of::<&$int>() {
                // SAFETY: `T` is this type but for its lifetime, which outlasts the read.
                return Some(unsafe { **value.cast::<&$int>() } as i128);
            }
        )*};
    }
    try_each!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize);
    None
}

/// Gives a type's id whatever its lifetimes, which `TypeId::of` alone does not.
trait Identified {
    fn id(&self) -> TypeId
    where
        Self: 'static;
}

impl<T> Identified for PhantomData<T> {
    fn id(&self) -> TypeId
    where
        Self: 'static,
    {
        TypeId::of::<T>()
    }
}
