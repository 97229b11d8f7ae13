//! Hints to the processor's cache.

/// Starts to load `target`, where the processor takes such a hint. It changes nothing but the speed.
#[inline(always)]
pub(crate) fn prefetch<T: ?Sized>(_target: &T) {
    #[cfg(target_arch = "x86_64")]
    crate::vector::prefetch(_target);
}
