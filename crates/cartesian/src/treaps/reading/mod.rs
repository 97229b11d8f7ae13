//! The descents that only read, for versions and for forests.

mod iter;

use std::ops::{Range, RangeBounds};

pub use self::iter::RunIter;
use super::summaries::join;
use crate::algebra::Monoid;
use crate::base::{assert_below, resolve};

/// A subtree as it would be if all debts were settled: a left child, values of its own, and a right
/// child. It is `pub` only because an iterator names it.
pub trait Run: Clone {
    type Value;
    type Fold: Monoid<Self::Value>;

    fn len(&self) -> usize;

    fn summary(&self, backwards: bool) -> Self::Fold;

    /// `None` if all its values are its own.
    fn children(&self) -> Option<[Self; 2]>;

    /// The value at `position`, which is in neither child.
    fn own_value(&self, position: usize) -> Self::Value;

    fn mirror(&mut self);
}

/// The child that holds `position` and where it starts, unless the value there is the run's own.
#[inline]
pub(crate) fn towards<R: Run>(run: &R, position: usize) -> Option<(R, usize)> {
    let [left, right] = run.children()?;
    let right_start = run.len() - right.len();
    if position < left.len() {
        return Some((left, 0));
    }
    Some((right, right_start)).filter(|_| position >= right_start)
}

#[track_caller]
pub(crate) fn get<R: Run>(run: &R, position: usize) -> R::Value {
    assert_below("position", position, run.len());
    match towards(run, position) {
        Some((child, start)) => get(&child, position - start),
        None => run.own_value(position),
    }
}

#[track_caller]
pub(crate) fn fold<R: Run>(run: &R, range: impl RangeBounds<usize>) -> R::Fold {
    let mut total = R::Fold::identity();
    first_refused(run, resolve(range, run.len(), 0), false, &mut |next| {
        total = total.combine(&next);
        true
    });
    total
}

/// `max_right` from `from` or, if `leftwards`, `min_left`.
#[track_caller]
pub(crate) fn reach<R: Run>(
    mut run: R,
    from: usize,
    leftwards: bool,
    mut predicate: impl FnMut(&R::Fold) -> bool,
) -> usize {
    let len = run.len();
    assert_below("position", from, len + 1);
    let mut accepted = R::Fold::identity();
    let mut accept = |next: R::Fold| {
        let longer = join(&accepted, &next, leftwards);
        predicate(&longer).then(|| accepted = longer).is_some()
    };
    if leftwards {
        run.mirror();
    }
    let seen = |position: usize| if leftwards { len - position } else { position };
    seen(first_refused(&run, seen(from)..len, leftwards, &mut accept).unwrap_or(len))
}

/// Offers `accept` the summaries of the runs that make up `range`, and returns the position of the
/// first single value that it refuses. A longer run that it refuses is offered again in parts.
fn first_refused<R: Run>(
    run: &R,
    range: Range<usize>,
    backwards: bool,
    accept: &mut impl FnMut(R::Fold) -> bool,
) -> Option<usize> {
    if range.is_empty() || (range.len() == run.len() && accept(run.summary(backwards))) {
        return None;
    }
    let children = run.children();
    let own = children.as_ref().map_or(0..run.len(), |[l, r]| l.len()..run.len() - r.len());
    let in_child = |side: usize, start: usize, accept: &mut _| {
        let child = &children.as_ref()?[side];
        let within = |position: usize| position.saturating_sub(start).min(child.len());
        Some(
            start
                + first_refused(child, within(range.start)..within(range.end), backwards, accept)?,
        )
    };
    let mut own_part = own.start.max(range.start)..own.end.min(range.end);
    in_child(0, 0, accept)
        .or_else(|| own_part.find(|&position| !accept(R::Fold::of(&run.own_value(position)))))
        .or_else(|| in_child(1, own.end, accept))
}

/// Asks about the first value after each left child, which takes a descent where forks have no value.
pub(crate) fn partition_point<R: Run>(
    mut run: R,
    mut is_before: impl FnMut(usize, &R::Value) -> bool,
) -> usize {
    let mut start = 0;
    while let Some([left, right]) = run.children() {
        if is_before(start + left.len(), &get(&run, left.len())) {
            start += run.len() - right.len();
            run = right;
        } else {
            run = left;
        }
    }
    start + (0..run.len()).take_while(|&at| is_before(start + at, &run.own_value(at))).count()
}
