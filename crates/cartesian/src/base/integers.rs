//! Telling the primitive integers from other types, in code that is generic over all.
#![allow(unsafe_code)]

use std::any::TypeId;
use std::marker::PhantomData;
use std::mem::{transmute, transmute_copy};

/// `TypeId::of` without its `'static` bound, so that trees of borrowed values need no other call.
#[rustfmt::skip]
pub(crate) fn type_id<T>() -> TypeId {
    trait Typed {
        fn id(&self) -> TypeId where Self: 'static;
    }
    impl<T> Typed for PhantomData<T> {
        fn id(&self) -> TypeId where Self: 'static { TypeId::of::<T>() }
    }
    // SAFETY: lifetimes are gone at run time, and `id` reads nothing.
    unsafe { transmute::<&dyn Typed, &(dyn Typed + 'static)>(&PhantomData::<T>) }.id()
}

/// What `operation` makes of two primitive integers, modulo 2 to the power of their bits. `None` for
/// any other type.
#[inline]
pub(crate) fn wrapping<T: Copy>(a: T, b: T, operation: fn(u128, u128) -> u128) -> Option<T> {
    macro_rules! try_as {
        ($($int:ty)*) => {$(
            if type_id::<T>() == TypeId::of::<$int>() {
                // SAFETY: the two types are the same.
                let [a, b] = [a, b].map(|number| unsafe { transmute_copy::<T, $int>(&number) });
                return Some(unsafe { transmute_copy(&(operation(a as u128, b as u128) as $int)) });
            }
        )*};
    }
    try_as!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    None
}
