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
