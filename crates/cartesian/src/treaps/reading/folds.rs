//! The fold of a range, and how far a fold satisfies a predicate.

use std::ops::{Range, RangeBounds};

use super::stored::{DebtOf, Stored};
use super::view::View;
use crate::algebra::Monoid;
use crate::base::{assert_below, resolve};
use crate::treaps::summaries::{around, child_around, join, LEFT, RIGHT};

#[track_caller]
pub fn fold<S: Stored>(root: S, range: impl RangeBounds<usize>) -> S::Fold {
    let range = resolve(range, root.len(), 0);
    fold_within(root, range, false)
}

/// Debts are not carried down: each is applied to the result on the way up.
fn fold_within<S: Stored>(node: S, mut range: Range<usize>, mut backwards: bool) -> S::Fold {
    if range.len() == node.len() {
        return node.summary(backwards);
    }
    let debt = node.debt();
    if debt.reverses() {
        range = node.len() - range.end..node.len() - range.start;
        backwards = !backwards;
    }
    node.prefetch();
    let mut summary = match node.middle() {
        None => node.fold_block(range.clone(), backwards),
        Some(middle) => match child_around(middle, &range) {
            Some((side, within)) => fold_within(node.child(side), within, backwards),
            None => {
                let head = fold_within(node.child(LEFT), range.start..middle, backwards);
                let tail = fold_within(node.child(RIGHT), 0..range.end - middle - 1, backwards);
                around(&head, node.value(middle), &tail, backwards)
            }
        },
    };
    debt.apply_to_summary(&mut summary, &range, backwards);
    summary
}

/// `max_right` from `from` or, if `leftwards`, `min_left`, which is that in the mirrored sequence.
#[track_caller]
pub fn reach<S: Stored>(
    root: S,
    from: usize,
    leftwards: bool,
    mut predicate: impl FnMut(&S::Fold) -> bool,
) -> usize {
    let len = root.len();
    assert_below("position", from, len + 1);
    let mut accepted = S::Fold::identity();
    let mut accept = |next: S::Fold| {
        let longer = join(&accepted, &next, leftwards);
        predicate(&longer).then(|| accepted = longer).is_some()
    };
    let mut view = View::new(root, 0);
    view.debt.reverse_if(leftwards);
    let seen = |position: usize| if leftwards { len - position } else { position };
    seen(first_refused(&view, seen(from), leftwards, &mut accept).unwrap_or(len))
}

/// Offers `accept` the summaries of runs that follow each other from `start` on, and returns the
/// position of the first single value that it refuses. A longer run that it refuses is offered
/// again in parts.
fn first_refused<S: Stored>(
    view: &View<S, DebtOf<S>>,
    start: usize,
    backwards: bool,
    accept: &mut impl FnMut(S::Fold) -> bool,
) -> Option<usize> {
    let own = |position: usize| S::Fold::of(&view.own_value(position));
    let middle = match view.middle() {
        Some(middle) => middle,
        None => return (start.max(view.span.start)..view.span.end).find(|&at| !accept(own(at))),
    };
    for (side, span) in [(LEFT, view.span.start..middle), (RIGHT, middle + 1..view.span.end)] {
        if side == RIGHT && middle >= start && !accept(own(middle)) {
            return Some(middle);
        }
        let is_passed = span.end <= start.max(span.start)
            || (span.start >= start && accept(view.summary_of_child(side, backwards)));
        if !is_passed {
            if let Some(position) = first_refused(&view.child(side), start, backwards, accept) {
                return Some(position);
            }
        }
    }
    None
}
