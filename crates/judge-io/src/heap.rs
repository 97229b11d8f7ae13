//! Has glibc keep freed memory from case to case.
//!
//! It would return each case's memory to the system, and the page faults of the next cost as much as
//! solving it. But once it has seen a block of up to 32 MB freed, it keeps twice that for reuse.

/// A generous guess at what a solver allocates for each value that it reads.
const BYTES_A_VALUE: usize = 30;

/// The most values that memory is set aside for. Their block is below 32 MB.
pub(crate) const MOST_RESERVED: usize = 1 << 20;

/// Has enough kept for a case of `count` values. `kept` is the most that it has been asked for.
#[inline]
pub(crate) fn keep_memory_for(count: usize, kept: &mut usize) {
    let count = count.min(MOST_RESERVED);
    if count > *kept {
        *kept = count;
        // The block is never touched. Formatting its address keeps it from being optimised away.
        let block = Vec::<u8>::with_capacity(count * BYTES_A_VALUE);
        drop(format!("{:p}", block.as_ptr()));
    }
}
