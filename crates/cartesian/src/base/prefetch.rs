//! Asking for memory before it is needed.
#![allow(unsafe_code)]

use std::arch::x86_64::{_mm_prefetch, _MM_HINT_T0};

/// Starts to load `bytes` from `start` on into the cache. It changes nothing but the speed, so its
/// twin is to do nothing. A constant `bytes` leaves no loop.
#[inline(always)]
pub(crate) fn prefetch<T>(start: *const T, bytes: usize) {
    for offset in (0..bytes).step_by(64) {
        // SAFETY: every x86-64 processor has SSE, and a prefetch faults at no address.
        unsafe { _mm_prefetch(start.cast::<i8>().wrapping_add(offset), _MM_HINT_T0) }
    }
}
