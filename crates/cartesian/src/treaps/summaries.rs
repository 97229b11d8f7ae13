//! Summaries of runs that may be read in either direction.
//!
//! Every store keeps a subtree's summaries as a slice: the one that reads forwards and then, unless
//! the fold commutes, the one that reads backwards.

use std::ops::Range;

use crate::algebra::{fold_in_chunks, Monoid};

pub const LEFT: usize = 0;
pub const RIGHT: usize = 1;

/// How many summaries a subtree needs.
pub fn ways<T, M: Monoid<T>>() -> usize {
    2 - usize::from(M::COMMUTES)
}

/// Which of them reads in the given direction.
pub fn way<T, M: Monoid<T>>(backwards: bool) -> usize {
    usize::from(backwards && !M::COMMUTES)
}

/// The summary of two neighbouring runs, read in either direction.
pub fn join<T, M: Monoid<T>>(left: &M, right: &M, backwards: bool) -> M {
    let [first, second] = if backwards && !M::COMMUTES { [right, left] } else { [left, right] };
    first.combine(second)
}

/// The summary of `value` between two runs, read in either direction.
#[inline(always)]
pub fn around<T, M: Monoid<T>>(head: &M, value: &T, tail: &M, backwards: bool) -> M {
    join(&join(head, &M::of(value), backwards), tail, backwards)
}

/// The child that holds all of `range`, if one does, and the same range within it. `middle` is the
/// index of the value between the two children.
#[inline]
pub fn child_around(middle: usize, range: &Range<usize>) -> Option<(usize, Range<usize>)> {
    let side = usize::from(range.start > middle);
    let start = side * (middle + 1);
    (side == usize::from(range.end > middle))
        .then(|| (side, range.start - start..range.end - start))
}

/// Kept apart from the descents, which it would slow.
#[inline(never)]
pub fn fold_block<T, M: Monoid<T>>(block: &[T], backwards: bool) -> M {
    if way::<T, M>(backwards) == 0 {
        M::of_whole_block(block)
    } else {
        fold_in_chunks(block, |head: M, last| last.combine(&head))
    }
}
