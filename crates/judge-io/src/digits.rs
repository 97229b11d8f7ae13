//! Spells integers from a table, eight bytes at a time. Its twin is `Display`.

const SEVEN_DIGITS: u64 = 10_000_000;
const EIGHT_DIGITS: u64 = 100_000_000;
const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);
/// Enough for a sign and three words.
pub(crate) const ROOM: usize = 25;

/// Each number's four digits, a byte each, with the first in the lowest.
static FOURS: [u32; 10_000] = {
    let (mut table, mut n) = ([0; 10_000], 0);
    while n < 10_000 {
        table[n] = table[n / 10] >> 8 | (n as u32 % 10) << 24;
        n += 1;
    }
    table
};

/// Writes `value` and `after` at the start of `room`, and tells how many bytes they take.
#[inline(always)]
pub(crate) fn spell(value: i128, after: u8, room: &mut [u8]) -> usize {
    room[0] = b'-';
    let mut len = usize::from(value < 0);
    // Adds a word of digits to `blank`, less the leading zeros before byte `kept`.
    let mut put = |digits: u64, blank: u64, kept: u32| {
        let zeros = (digits | 1 << (8 * kept)).trailing_zeros() as usize / 8;
        room[len..][..8].copy_from_slice(&((digits + blank) >> (8 * zeros)).to_le_bytes());
        len += 8 - zeros;
    };
    let four = |n: u32| u64::from(FOURS[n as usize]);
    let eight = |n: u64| four(n as u32 / 10_000) | four(n as u32 % 10_000) << 32;
    // The last word has seven digits and `after`, so most numbers take one write.
    let seven = |n: u64| four(n as u32 / 1000) | four(n as u32 % 1000) << 24;
    let ending = ZEROS >> 8 | u64::from(after) << 56;
    let magnitude = value.unsigned_abs() as u64;
    if magnitude < SEVEN_DIGITS {
        put(seven(magnitude), ending, 6);
        return len;
    }
    let upper = magnitude / SEVEN_DIGITS;
    if upper < EIGHT_DIGITS {
        put(eight(upper), ZEROS, 7);
    } else {
        put(eight(upper / EIGHT_DIGITS), ZEROS, 7);
        put(eight(upper % EIGHT_DIGITS), ZEROS, 0);
    }
    put(seven(magnitude % SEVEN_DIGITS), ending, 0);
    len
}
