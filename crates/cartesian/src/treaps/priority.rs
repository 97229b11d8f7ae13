//! Random priorities.

use std::cell::Cell;
use std::collections::hash_map::RandomState;
use std::hash::{BuildHasher, Hasher};

/// Its multiples spread evenly over the 64-bit numbers.
const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;

thread_local! {
    /// Counted by thread and not by treap, or treaps of one seed would have the same priorities,
    /// and joining many of them would make a deep tree.
    // A `const` block here would need Rust 1.59, which SPOJ lacks.
    static DRAWN: Cell<u64> = Cell::new(0);
}

/// A seed that no input can foresee.
pub fn random_seed() -> u64 {
    RandomState::new().build_hasher().finish()
}

/// Draws a value's priority, and returns it if it is among the least, as one in `odds` is. It is a
/// hash of `seed` and of how many were drawn before, and is never 0.
#[inline]
pub fn draw(seed: u64, odds: usize) -> Option<u32> {
    let count = DRAWN.with(|drawn| drawn.replace(drawn.get() + 1));
    let priority = mix(mix(mix(count) ^ seed)).checked_mul(odds as u64)?;
    Some((priority >> 32) as u32 | 1)
}

/// Each bit of `bits` reaches the high half of the result.
#[inline]
pub fn mix(bits: u64) -> u64 {
    (bits ^ bits >> 32).wrapping_mul(GOLDEN_RATIO)
}
