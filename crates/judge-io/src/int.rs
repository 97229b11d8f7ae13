//! The integer types that are read in bulk.

use std::fmt::Display;
use std::str::FromStr;

/// A primitive integer of at most 64 bits. It is not meant to be implemented elsewhere.
pub trait Int: Copy + Ord + FromStr + Display {
    #[doc(hidden)]
    const LARGEST: u64;
    #[doc(hidden)]
    fn from_bits(bits: u64) -> Self;
    #[doc(hidden)]
    fn widen(self) -> i128;
}

macro_rules! impl_int {
    ($($int:ident)*) => {$(
        impl Int for $int {
            const LARGEST: u64 = $int::MAX as u64;
            #[inline]
            fn from_bits(bits: u64) -> Self { bits as Self }
            #[inline]
            fn widen(self) -> i128 { self as i128 }
        }
    )*};
}

impl_int!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize);

pub(crate) fn is_signed<T: Int>() -> bool {
    T::from_bits(u64::MAX) < T::from_bits(0)
}
