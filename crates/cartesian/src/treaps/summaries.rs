//! Summaries of runs that may be read in either direction.

use crate::algebra::Monoid;

pub const LEFT: usize = 0;
pub const RIGHT: usize = 1;

/// The summary of two neighbouring runs, read in either direction.
pub fn join<T, M: Monoid<T>>(left: &M, right: &M, backwards: bool) -> M {
    let [first, second] = if backwards && !M::COMMUTES { [right, left] } else { [left, right] };
    first.combine(second)
}

/// Kept apart from the descents, which it would slow.
#[inline(never)]
pub fn fold_block<T, M: Monoid<T>>(block: &[T], backwards: bool) -> M {
    // The processor can work on several chunks or lanes at once, as they do not wait for each other.
    const CHUNK_LEN: usize = 8;
    let add = |head: M, last: M| join(&head, &last, backwards);
    let chunks = block.chunks_exact(CHUNK_LEN);
    let rest = chunks.remainder().iter().map(M::of);
    if M::COMMUTES && M::IS_CHEAP {
        let mut lanes = [(); CHUNK_LEN].map(|()| M::identity());
        for chunk in chunks {
            lanes
                .iter_mut()
                .zip(chunk)
                .for_each(|(lane, value)| *lane = lane.combine(&M::of(value)));
        }
        return lanes.iter().cloned().chain(rest).fold(M::identity(), add);
    }
    let summaries = chunks.filter_map(|chunk| chunk.iter().map(M::of).reduce(add));
    summaries.chain(rest).reduce(add).unwrap_or_else(M::identity)
}
