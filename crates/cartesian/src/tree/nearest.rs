//! All nearest smaller values.

use crate::base::Order;

/// Where [`nearest_smaller`] looks, or which spine of a range is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// At earlier values, or the spine from the range's start.
    Left,
    /// At later values, or the spine from the range's end.
    Right,
}

/// Whether [`nearest_smaller`] stops at an equal value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Smaller {
    /// It passes equal values: `<`.
    Strictly,
    /// It stops at them: `<=`.
    OrEqual,
}

/// For each value, the node of the nearest smaller one on one side, or 0 if there is none. O(n).
///
/// Under [`Max`](crate::Max) it finds the nearest greater one. The order's tie rule plays no part.
///
/// ```
/// use cartesian::{nearest_smaller, Min, Side, Smaller};
///
/// let values = [2, 5, 5, 1];
/// assert_eq!(nearest_smaller(&values, Min, Side::Left, Smaller::Strictly), [0, 1, 1, 0]);
/// assert_eq!(nearest_smaller(&values, Min, Side::Right, Smaller::OrEqual), [4, 3, 4, 0]);
/// ```
pub fn nearest_smaller<T>(
    values: &[T],
    order: impl Order<T>,
    side: Side,
    smaller: Smaller,
) -> Vec<usize> {
    nearest(values.len(), side, |other, node| {
        let ordering = order.compare(&values[other - 1], &values[node - 1]);
        ordering.is_lt() || (smaller == Smaller::OrEqual && ordering.is_eq())
    })
}

/// For each node, the nearest `other` on `side` for which `is_smaller(other, node)`, or 0.
pub(crate) fn nearest(
    len: usize,
    side: Side,
    is_smaller: impl Fn(usize, usize) -> bool,
) -> Vec<usize> {
    let mut found = vec![0; len];
    let mut previous = 0;
    for step in 0..len {
        let node = if side == Side::Left { step + 1 } else { len - step };
        // What was too large for a rejected neighbour is too large here, so jump over it.
        let mut other = previous;
        while other != 0 && !is_smaller(other, node) {
            other = found[other - 1];
        }
        found[node - 1] = other;
        previous = node;
    }
    found
}
