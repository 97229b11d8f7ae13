//! What sets and maps share: searching sorted keys, in any store.

use std::borrow::{Borrow, Cow};
use std::ops::{Bound, Range, RangeBounds};

use crate::treaps::reading::{Boundary, Stored};
use crate::treaps::summaries::RIGHT;

/// The point before the keys that equal `key`.
pub fn before<S: Stored, Q: Ord + ?Sized>(keys: S, key: &Q) -> Boundary<S>
where
    S::Value: Borrow<Q>,
{
    Boundary::find(keys, |_, other| other.borrow() < key)
}

/// The point after the keys that equal `key`.
pub fn after<S: Stored, Q: Ord + ?Sized>(keys: S, key: &Q) -> Boundary<S>
where
    S::Value: Borrow<Q>,
{
    Boundary::find(keys, |_, other| other.borrow() <= key)
}

/// The rank of `key`, and whether it is there.
pub fn locate<S: Stored, Q: Ord + ?Sized>(keys: S, key: &Q) -> (usize, bool)
where
    S::Value: Borrow<Q>,
{
    let point = before(keys, key);
    let next = point.neighbour(RIGHT);
    (point.position, next.as_deref().map(Borrow::borrow) == Some(key))
}

/// The key on one side of `point`.
pub fn beside<S: Stored>(point: Boundary<S>, side: usize) -> Option<S::Value> {
    point.neighbour(side).map(Cow::into_owned)
}

/// The ranks of the keys that lie in `range`.
pub fn ranks<S: Stored, Q: Ord + ?Sized>(keys: S, range: impl RangeBounds<Q>) -> Range<usize>
where
    S::Value: Borrow<Q>,
{
    let start = match range.start_bound() {
        Bound::Included(key) => before(keys.clone(), key).position,
        Bound::Excluded(key) => after(keys.clone(), key).position,
        Bound::Unbounded => 0,
    };
    let end = match range.end_bound() {
        Bound::Included(key) => after(keys, key).position,
        Bound::Excluded(key) => before(keys, key).position,
        Bound::Unbounded => keys.len(),
    };
    start..end.max(start)
}
