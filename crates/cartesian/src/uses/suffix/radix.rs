//! Sorting by a number, in linear time.

/// Three digits cover 32 bits, and their cursors stay in the first cache.
const MAX_DIGIT_BITS: u32 = 11;

/// Turns counts into running totals.
pub(super) fn accumulate(counts: &mut [u32]) {
    let mut total = 0;
    for count in counts {
        total += *count;
        *count = total;
    }
}

/// The positions of `items`, sorted by keys that are at most `greatest`.
pub(super) fn sorted_positions<T: Copy>(
    items: &[T],
    key: impl Fn(T) -> u64,
    greatest: u64,
) -> Vec<u32> {
    let mut positions: Vec<u32> = (0..items.len() as u32).collect();
    let mut moved = vec![0; items.len()];
    // A short text would spend its time on the cursors, so it has about as many as items.
    let digit_bits = (usize::BITS - items.len().leading_zeros()).clamp(1, MAX_DIGIT_BITS);
    let base = 1 << digit_bits;
    for shift in (0..u64::BITS - greatest.leading_zeros()).step_by(digit_bits as usize) {
        let digit = |item: T| (key(item) >> shift) as usize & (base - 1);
        let mut cursors = vec![0; base + 1];
        items.iter().for_each(|&item| cursors[digit(item) + 1] += 1);
        accumulate(&mut cursors);
        for &position in &positions {
            let cursor = &mut cursors[digit(items[position as usize])];
            moved[*cursor as usize] = position;
            *cursor += 1;
        }
        std::mem::swap(&mut positions, &mut moved);
    }
    positions
}
