//! What a text is made of.

/// A letter of a text: a primitive integer of at most 64 bits, or a `char`.
pub trait Letter: Copy + Ord {
    /// A number that is ordered as the letters are.
    fn code(self) -> u64;
}

macro_rules! impl_letter {
    ($($int:ident)*) => {$(
        impl Letter for $int {
            #[inline]
            fn code(self) -> u64 { (self as u64).wrapping_sub($int::MIN as u64) }
        }
    )*};
}

impl_letter!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize);

impl Letter for char {
    #[inline]
    fn code(self) -> u64 {
        u64::from(self)
    }
}
