//! Alphabets, and their reduction to small numbers.

use super::induced_sort::induced_sort;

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

/// The suffix array of a text over any alphabet.
pub(super) fn sort_suffixes<T: Letter>(text: &[T]) -> Vec<u32> {
    assert!(text.len() < 1 << 31, "a text of {} letters is too long", text.len());
    let greatest = text.iter().copied().max().map_or(0, Letter::code);
    if greatest < text.len().max(256) as u64 {
        return induced_sort(text, greatest as usize + 1);
    }
    let (ranks, alphabet) = dense_ranks(text, greatest);
    induced_sort(&ranks, alphabet)
}

/// Each letter's rank among the different letters, and how many those are. A radix sort keeps it
/// linear.
fn dense_ranks<T: Letter>(text: &[T], greatest: u64) -> (Vec<u32>, usize) {
    let mut positions: Vec<u32> = (0..text.len() as u32).collect();
    let mut piles = vec![Vec::new(); 256];
    for shift in (0..64 - greatest.leading_zeros()).step_by(8) {
        for position in positions.drain(..) {
            piles[(text[position as usize].code() >> shift) as usize % 256].push(position);
        }
        piles.iter_mut().for_each(|pile| positions.append(pile));
    }
    let (mut ranks, mut rank) = (vec![0; text.len()], 0);
    for two in positions.windows(2) {
        rank += u32::from(text[two[0] as usize] != text[two[1] as usize]);
        ranks[two[1] as usize] = rank;
    }
    (ranks, rank as usize + 1)
}
