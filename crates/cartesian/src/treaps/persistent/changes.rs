//! New versions from old ones. Each change copies the forks above the ends of a range, and shares
//! the rest. Positions are those in the whole sequence, and have been checked.

use std::ops::Range;

use super::rope::{New, Old, Rope};
use crate::algebra::{Monoid, Update};
use crate::treaps::debt::Debt;
use crate::treaps::summaries::{LEFT, RIGHT};

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Old<'_, T, M, U> {
    pub fn insert(&self, position: usize, value: T) -> New<T, M, U> {
        let middle = match self.middle() {
            Some(middle) => middle,
            None => {
                return self.with_values(|values| values.insert(position - self.span.start, value))
            }
        };
        let side = usize::from(position > middle);
        let grown = self.child(side).insert(position, value).rope();
        let (own, other) = (self.own_value(middle).into_owned(), self.child(1 - side).share());
        if position == self.span.start || position == self.span.end {
            return Rope::join_at_growing_end(other, own, grown, side == LEFT);
        }
        Rope::join_turned(other, own, grown, side == LEFT)
    }

    pub fn set(&self, position: usize, value: T) -> New<T, M, U> {
        self.edit(&(position..position + 1), 0, |old| match old.middle() {
            None => old.with_values(|values| values[position - old.span.start] = value),
            Some(_) => Rope::fork(old.child(LEFT).share(), value, old.child(RIGHT).share()),
        })
    }

    pub fn remove(&self, range: Range<usize>) -> New<T, M, U> {
        self.edit(&range, 0, |old| match old.middle() {
            None => old.with_values(|values| drop(values.drain(old.indices(&range)))),
            Some(_) => old.around(&range, Rope::empty()),
        })
    }

    pub fn paste(&self, range: Range<usize>, pasted: Rope<T, M, U>) -> New<T, M, U> {
        // Below its own size, it would have to be joined at every level on the way up.
        self.edit(&range, pasted.len, |old| old.around(&range, pasted))
    }

    pub fn reverse(&self, range: Range<usize>) -> New<T, M, U> {
        self.edit(&range, 0, |old| match old.middle() {
            None => old.with_values(|values| values[old.indices(&range)].reverse()),
            Some(_) => {
                let mut reversed = old.slice(&range);
                reversed.debt.reverse_if(true);
                old.around(&range, reversed)
            }
        })
    }

    /// The values that lie in `range`.
    #[inline(always)]
    pub fn slice(&self, range: &Range<usize>) -> Rope<T, M, U> {
        if self.indices(range).len() == self.len() {
            self.clone().share()
        } else {
            self.slice_part(range).rope()
        }
    }

    fn slice_part(&self, range: &Range<usize>) -> New<T, M, U> {
        let indices = self.indices(range);
        match self.middle() {
            _ if indices.is_empty() => Rope::of(Vec::new()),
            None => self.with_values(|values| {
                values.truncate(indices.end);
                values.drain(..indices.start);
            }),
            Some(middle) if range.contains(&middle) => {
                let (left, right) = (self.child(LEFT).slice(range), self.child(RIGHT).slice(range));
                Rope::join(left, self.own_value(middle).into_owned(), right)
            }
            Some(middle) => self.child(usize::from(range.start > middle)).slice(range).renew(),
        }
    }

    /// Applies the update of `debt` to `range`, which is its run. The shape stays as it is.
    #[inline(always)]
    pub fn update(mut self, range: &Range<usize>, debt: &Debt<T, M, U>) -> Rope<T, M, U> {
        let (len, first) = (self.indices(range).len(), self.span.start.saturating_sub(range.start));
        if len != 0 && len != self.len() {
            return self.update_part(range, debt).rope();
        }
        self.debt.add(debt, &(first..first + len));
        self.share()
    }

    fn update_part(&self, range: &Range<usize>, debt: &Debt<T, M, U>) -> New<T, M, U> {
        let first = self.span.start.saturating_sub(range.start);
        let middle = match self.middle() {
            Some(middle) => middle,
            None => {
                return self.with_values(|values| {
                    debt.apply_to_block(&mut values[self.indices(range)], first)
                })
            }
        };
        let mut value = self.own_value(middle).into_owned();
        if range.contains(&middle) {
            debt.apply(&mut value, middle - range.start);
        }
        Rope::fork(
            self.child(LEFT).update(range, debt),
            value,
            self.child(RIGHT).update(range, debt),
        )
    }

    /// Takes the values of `range` from `source`. As far down as the two have the same shape, their
    /// subtrees only change parents.
    pub fn copy_from(self, range: &Range<usize>, source: Self) -> Rope<T, M, U> {
        let indices = self.indices(range);
        if indices.is_empty() || self.is(&source) {
            return self.share();
        }
        let overlap = self.span.start + indices.start..self.span.start + indices.end;
        if overlap == self.span && overlap == source.span {
            return source.share();
        }
        let new = match self.middle() {
            middle if self.span != source.span || middle != source.middle() => {
                self.paste(overlap, source.slice(range))
            }
            None => self.with_values(|values| {
                values[indices.clone()].swap_with_slice(&mut source.to_vec()[indices]);
            }),
            Some(middle) => {
                let child = |side: usize| self.child(side).copy_from(range, source.child(side));
                let owner = if range.contains(&middle) { &source } else { &self };
                Rope::fork(child(LEFT), owner.own_value(middle).into_owned(), child(RIGHT))
            }
        };
        new.rope()
    }

    /// Puts what `change` makes in the place of the lowest subtree around `range`, which is a block
    /// or a fork whose own value is in the range, or else has at most `low_enough` values.
    fn edit(
        &self,
        range: &Range<usize>,
        low_enough: usize,
        change: impl FnOnce(&Self) -> New<T, M, U>,
    ) -> New<T, M, U> {
        let middle = match self.middle() {
            Some(middle) if !range.contains(&middle) && self.len() > low_enough => middle,
            _ => return change(self),
        };
        let side = usize::from(range.start > middle);
        let changed = self.child(side).edit(range, low_enough, change).rope();
        let (own, other) = (self.own_value(middle).into_owned(), self.child(1 - side).share());
        Rope::join_turned(other, own, changed, side == LEFT)
    }

    /// `inside` between what lies before and after `range`. The range's two neighbours join them.
    fn around(&self, range: &Range<usize>, mut inside: Rope<T, M, U>) -> New<T, M, U> {
        let get = |at: usize| self.clone().holder_of(at).own_value(at).into_owned();
        if range.end < self.span.end {
            inside =
                Rope::join(inside, get(range.end), self.slice(&(range.end + 1..self.span.end)))
                    .rope();
        }
        if range.start > self.span.start {
            inside =
                Rope::join(self.slice(&(0..range.start - 1)), get(range.start - 1), inside).rope();
        }
        inside.renew()
    }

    /// What `change` makes of the values of a block.
    #[inline]
    fn with_values(&self, change: impl FnOnce(&mut Vec<T>)) -> New<T, M, U> {
        let mut values = self.to_vec();
        change(&mut values);
        Rope::of(values)
    }

    /// The part of `range` that lies in this subtree, counted from its start.
    #[inline]
    fn indices(&self, range: &Range<usize>) -> Range<usize> {
        let index = |position: usize| position.saturating_sub(self.span.start).min(self.len());
        index(range.start)..index(range.end)
    }
}
