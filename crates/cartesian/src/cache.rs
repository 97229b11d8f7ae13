//! Hints to the processor's cache.

/// Starts to load `_bytes` from `_start` on, where the processor takes such a hint. It changes
/// nothing but the speed, whatever the address. A constant `_bytes` leaves no loop.
#[inline(always)]
pub(crate) fn prefetch<T>(_start: *const T, _bytes: usize) {
    #[cfg(target_arch = "x86_64")]
    crate::vector::prefetch(_start.cast(), _bytes);
}
