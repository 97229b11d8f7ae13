//! Prints integers from a table. Its twin is `Display`, which is all that a portable bundle has.
//!
//! The integers are told from other values by their type's id. A trait could not do it: one impl
//! for `T: Display` leaves no room for another.
#![allow(unsafe_code)]

use std::any::TypeId;
use std::marker::PhantomData;

const FOUR_DIGITS: u32 = 10_000;
const EIGHT_DIGITS: u64 = 100_000_000;
const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);
/// Enough for a sign, 20 digits, and a last write of eight bytes.
const ROOM: usize = 32;

/// Each number's four digits, a byte each, with the first in the lowest.
pub(crate) struct Digits(Box<[u32; FOUR_DIGITS as usize]>);

impl Digits {
    pub fn new() -> Self {
        let mut table = Box::new([0; FOUR_DIGITS as usize]);
        for (entry, n) in table.iter_mut().zip(0u32..) {
            *entry = u32::from_le_bytes([n / 1000, n / 100, n / 10, n].map(|n| (n % 10) as u8));
        }
        Self(table)
    }

    /// Appends `value` and `after` to `text`.
    #[inline(always)]
    pub fn append(&self, value: i128, after: u8, text: &mut Vec<u8>) {
        let mut len = text.len();
        text.reserve(ROOM);
        let start = text.as_mut_ptr();
        // Writes eight bytes, of which `width` count.
        let mut put = |word: u64, width: u32| {
            // SAFETY: all the writes of a call stay within `ROOM`.
            unsafe { start.add(len).cast::<u64>().write_unaligned(word.to_le()) };
            len += width as usize;
        };
        put(b'-'.into(), u32::from(value < 0));
        // Puts eight digits, less the leading zeros that are not among the `kept` last.
        let mut put_digits = |eight: u64, kept: u32| {
            let four = |number: u32| u64::from(self.0[number as usize]);
            let digits = four(eight as u32 / FOUR_DIGITS) | four(eight as u32 % FOUR_DIGITS) << 32;
            let kept_bits = !u64::MAX.checked_shr(8 * kept).unwrap_or(0);
            let zeros = (digits | kept_bits).trailing_zeros() / 8;
            put((digits | ZEROS).wrapping_shr(8 * zeros), 8 - zeros);
        };
        let magnitude = value.unsigned_abs() as u64;
        let upper = magnitude / EIGHT_DIGITS;
        // Eight digits go the way of nine, so that residues modulo 10⁹ + 7 seldom change branch.
        if magnitude < EIGHT_DIGITS / 10 {
            put_digits(magnitude, 1);
        } else {
            if upper < EIGHT_DIGITS {
                put_digits(upper, 0);
            } else {
                put_digits(upper / EIGHT_DIGITS, 0);
                put_digits(upper % EIGHT_DIGITS, 8);
            }
            put_digits(magnitude % EIGHT_DIGITS, 8);
        }
        put(after.into(), 1);
        // SAFETY: each write filled the bytes that it added to `len`.
        unsafe { text.set_len(len) };
    }
}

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
