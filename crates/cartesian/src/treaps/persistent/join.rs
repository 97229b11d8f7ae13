//! Joining two ropes and a value into a balanced one, after Blelloch, Ferizovic and Sun.
//!
//! Balance is by weight and not by priority, because a range that is pasted into its own sequence
//! would repeat its priorities. Each step is written for one side, and `mirrored` gives the other.

use super::rope::{New, Rope};
use crate::algebra::{Monoid, Update};
use crate::treaps::summaries::{LEFT, RIGHT};

/// Each side of a fork has at least one in this many of the gaps around its values.
const BALANCE: usize = 4;

#[inline]
pub fn is_balanced(left_len: usize, right_len: usize) -> bool {
    left_len.min(right_len) + 1 > (left_len + right_len + 1) / BALANCE
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Rope<T, M, U> {
    /// O(1) for each doubling by which one side is longer.
    #[inline(always)]
    pub fn join(left: Self, value: T, right: Self) -> New<T, M, U> {
        if left.len + right.len >= Self::block_len() && is_balanced(left.len, right.len) {
            Self::fork(left, value, right)
        } else if left.len >= right.len {
            Self::join_unequal(left, value, right, false)
        } else {
            Self::join_unequal(right, value, left, true)
        }
    }

    /// [`join`](Self::join) of the three from right to left, if `mirrored`.
    #[inline(always)]
    pub fn join_turned(first: Self, value: T, second: Self, mirrored: bool) -> New<T, M, U> {
        if mirrored {
            Self::join(second, value, first)
        } else {
            Self::join(first, value, second)
        }
    }

    /// `short` goes in along the edge of `long`, and one or two rotations mend the balance.
    fn join_unequal(long: Self, value: T, short: Self, mirrored: bool) -> New<T, M, U> {
        let node = |first, value, second| Self::node(first, value, second, mirrored);
        if long.len + short.len < Self::block_len() {
            return node(long, value, short);
        }
        let (outer, top, inner) = long.open(mirrored);
        let grown = Self::join_turned(inner, value, short, mirrored).rope();
        if is_balanced(outer.len, grown.len) {
            return node(outer, top, grown);
        }
        let (near, pivot, far) = grown.open(mirrored);
        if can_rotate(outer.len, near.len, far.len) {
            return node(node(outer, top, near).rope(), pivot, far);
        }
        let (first, centre, second) = near.open(mirrored);
        node(node(outer, top, first).rope(), centre, node(second, pivot, far).rope())
    }

    /// [`join`](Self::join), where `grown` has gained a value at its far end. That end is lifted
    /// as soon as the balance allows, since each further value there copies the path to it.
    #[inline(always)]
    pub fn join_at_growing_end(other: Self, value: T, grown: Self, mirrored: bool) -> New<T, M, U> {
        let near_len =
            grown.view().middle().map(|at| if mirrored { grown.len - 1 - at } else { at });
        if near_len.map_or(false, |near| can_rotate(other.len, near, grown.len - 1 - near)) {
            let (near, pivot, far) = grown.open(mirrored);
            return Self::node(
                Self::node(other, value, near, mirrored).rope(),
                pivot,
                far,
                mirrored,
            );
        }
        Self::join_turned(other, value, grown, mirrored)
    }

    /// A fork of balanced sides, or a block if they fit in one.
    fn node(first: Self, value: T, second: Self, mirrored: bool) -> New<T, M, U> {
        let (left, right) = if mirrored { (second, first) } else { (first, second) };
        if left.len + right.len >= Self::block_len() {
            return Self::fork(left, value, right);
        }
        let mut values = Vec::with_capacity(left.len + 1 + right.len);
        left.view().copy_into(&mut values);
        values.push(value);
        right.view().copy_into(&mut values);
        Self::of(values)
    }

    /// The same values with nothing owed, under a new node if need be.
    #[inline(always)]
    pub fn renew(self) -> New<T, M, U> {
        self.into_new().unwrap_or_else(|owed| {
            let (left, value, right) = owed.open(false);
            Self::node(left, value, right, false)
        })
    }

    /// The parts of a fork, or of a block that is parted at its middle value.
    fn open(self, mirrored: bool) -> (Self, T, Self) {
        let view = self.view();
        let (left, value, right) = if let Some(middle) = view.middle() {
            (
                view.child(LEFT).share(),
                view.own_value(middle).into_owned(),
                view.child(RIGHT).share(),
            )
        } else {
            let mut values = view.to_vec();
            let right = Self::of(values.split_off(self.len / 2 + 1)).rope();
            let value = values.pop().expect("the rope is not empty");
            (Self::of(values).rope(), value, right)
        };
        if mirrored {
            (right, value, left)
        } else {
            (left, value, right)
        }
    }
}

/// Whether three neighbouring subtrees are balanced if the first two go under one fork.
#[inline]
fn can_rotate(first: usize, second: usize, third: usize) -> bool {
    is_balanced(first, second) && is_balanced(first + 1 + second, third)
}
