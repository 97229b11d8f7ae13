//! What a [`Sequence`](crate::Sequence) folds, and how it updates a range.

use std::convert::Infallible;

/// A summary of a run of values of type `T`. `()` is the one for no summary at all.
///
/// Laws: `combine` is associative, and `identity` changes nothing on either side of it.
///
/// ```
/// use cartesian::{Monoid, Sequence};
///
/// #[derive(Clone)]
/// struct Text(String);
///
/// impl Monoid<char> for Text {
///     fn identity() -> Self { Text(String::new()) }
///     fn of(letter: &char) -> Self { Text(letter.to_string()) }
///     fn combine(&self, right: &Self) -> Self { Text(self.0.clone() + &right.0) }
/// }
///
/// let mut letters: Sequence<char, Text> = "treap".chars().collect();
/// letters.reverse(1..);
/// assert_eq!(letters.fold(..4).0, "tpae");
/// ```
pub trait Monoid<T>: Clone {
    /// Set it only if `combine` commutes. It spares keeping each summary in both directions.
    const COMMUTES: bool = false;

    /// A hint that `of` and `combine` take only a few instructions. Values are then kept in longer
    /// blocks, which is faster for such a fold and slower for a costly one. Without it, the length
    /// is guessed from the sizes of the types.
    const IS_CHEAP: bool = false;

    /// The summary of no values.
    fn identity() -> Self;

    /// The summary of one value.
    fn of(value: &T) -> Self;

    /// The summary of this run followed by `right`.
    fn combine(&self, right: &Self) -> Self;

    /// The summary of a block of `values`, which may be empty, from left to right. Replace it if there
    /// is a quicker way than `of` and `combine`.
    #[inline]
    fn of_whole_block(values: &[T]) -> Self {
        fold_in_chunks(values, |head: Self, last| head.combine(&last))
    }
}

/// The summary of `block`, where `add` combines a run's with the next one's.
#[inline]
pub(crate) fn fold_in_chunks<T, M: Monoid<T>>(block: &[T], add: impl Fn(M, M) -> M + Copy) -> M {
    // The processor can work on several chunks or lanes at once, as they do not wait for each other.
    const CHUNK_LEN: usize = 8;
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

/// A change to every value of a range, which can be applied to the range's summary `M` directly.
/// [`Infallible`] is the one for no updates at all.
///
/// Laws: updating a run's summary gives the summary of its updated values, and `a.then(&b)` does
/// what `a` followed by `b` does. An update that depends on a value's position in the range must
/// also define [`starting_at`](Update::starting_at).
pub trait Update<T, M>: Clone {
    /// Changes one value, as the first of the range.
    fn apply(&self, value: &mut T);

    /// Changes a block of `values`, as the first of the range. Replace it if there is a quicker way
    /// than one by one.
    #[inline]
    fn apply_to_whole_block(&self, values: &mut [T]) {
        for (position, value) in values.iter_mut().enumerate() {
            self.starting_at(position, false).as_ref().unwrap_or(self).apply(value);
        }
    }

    /// Changes the summary of `len` values, where `len` is at least 1.
    fn apply_to_summary(&self, summary: &mut M, len: usize);

    /// This update followed by `later`.
    fn then(&self, later: &Self) -> Self;

    /// The update that does to its `i`-th value what this one does to its `(first + i)`-th or, if
    /// `backwards`, to its `(first - i)`-th. `None` says that this one does that already.
    fn starting_at(&self, first: usize, backwards: bool) -> Option<Self> {
        let _ = (first, backwards);
        None
    }
}

impl<T> Monoid<T> for () {
    const COMMUTES: bool = true;
    const IS_CHEAP: bool = true;

    fn identity() {}

    fn of(_: &T) {}

    fn combine(&self, _: &()) {}
}

impl<T, M> Update<T, M> for Infallible {
    fn apply(&self, _: &mut T) {}

    fn apply_to_summary(&self, _: &mut M, _: usize) {}

    fn then(&self, _: &Self) -> Self {
        *self
    }
}
