//! Every change of a version: cut it into O(log n) pieces, rearrange those, and sew them together.
//!
//! Balance is by weight and not by priority, because a range that is pasted into its own sequence
//! would repeat its priorities.

use std::ops::Range;

use super::rope::Rope;
use crate::algebra::{Monoid, Update};
use crate::treaps::debt::Debt;
use crate::treaps::reading::Run;

/// Each side of a fork has at least one in this many of its values.
pub(super) const BALANCE: usize = 8;

/// A whole subtree, or some values of a block that was cut.
pub(super) enum Piece<T, M, U> {
    Whole(Rope<T, M, U>),
    Loose(Vec<T>),
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Piece<T, M, U> {
    #[inline]
    fn len(&self) -> usize {
        match self {
            Self::Whole(rope) => rope.len(),
            Self::Loose(values) => values.len(),
        }
    }

    /// The values of a piece that is no fork.
    fn loosen(self) -> Vec<T> {
        match self {
            Self::Loose(values) => values,
            Self::Whole(rope) => {
                let mut values = rope.stored().to_vec();
                rope.debt.pay(&mut values);
                values
            }
        }
    }
}

/// A rope that is being changed. No piece is empty. Ranges and positions have been checked.
pub(super) struct Pieces<T, M, U>(Vec<Piece<T, M, U>>);

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Pieces<T, M, U> {
    /// What `change` makes of `rope`.
    pub fn edit(rope: &Rope<T, M, U>, change: impl FnOnce(&mut Self)) -> Rope<T, M, U> {
        let mut pieces = Self(Vec::with_capacity(32));
        pieces.replace(0..0, Piece::Whole(rope.clone()));
        change(&mut pieces);
        pieces.sew_last(pieces.0.iter().map(Piece::len).sum())
    }

    /// A loose `piece` is no longer than a block.
    pub fn replace(&mut self, range: Range<usize>, piece: Piece<T, M, U>) {
        let indices = self.part_around(range);
        self.0.splice(indices, Some(piece).filter(|piece| piece.len() > 0));
    }

    pub fn remove(&mut self, range: Range<usize>) {
        self.replace(range, Piece::Loose(Vec::new()));
    }

    pub fn rotate_left(&mut self, range: Range<usize>, count: usize) {
        let start = self.part_at(range.start);
        let Range { start: middle, end } = self.part_around(range.start + count..range.end);
        self.0[start..end].rotate_left(middle - start);
    }

    /// Updates or reverses `range`.
    pub fn owe(&mut self, range: Range<usize>, debt: &Debt<T, M, U>) {
        let indices = self.part_around(range);
        let mut first = 0;
        for piece in &mut self.0[indices.clone()] {
            let part = first..first + piece.len();
            match piece {
                Piece::Whole(rope) => rope.debt.add(debt, &part),
                Piece::Loose(values) => {
                    let mut share = Debt::new(None, false);
                    share.add(debt, &part);
                    share.pay(values);
                }
            }
            first = part.end;
        }
        if debt.reversal {
            self.0[indices].reverse();
        }
    }

    /// The indices of the pieces that then make up `range`.
    fn part_around(&mut self, range: Range<usize>) -> Range<usize> {
        self.part_at(range.start)..self.part_at(range.end)
    }

    /// Makes a piece start at `position`, and returns its index.
    fn part_at(&mut self, mut position: usize) -> usize {
        let mut index = 0;
        while position > 0 {
            match position.checked_sub(self.0[index].len()) {
                Some(further) => {
                    position = further;
                    index += 1;
                }
                None => self.halve(index, position),
            }
        }
        index
    }

    /// Replaces a fork by its children, or a block by its values before and from `position`.
    fn halve(&mut self, index: usize, position: usize) {
        let children = match &self.0[index] {
            Piece::Whole(rope) => rope.children(),
            Piece::Loose(_) => None,
        };
        if let Some([left, right]) = children {
            self.0[index] = Piece::Whole(left);
            self.0.insert(index + 1, Piece::Whole(right));
        } else {
            let mut head = self.0.remove(index).loosen();
            let tail = head.split_off(position);
            self.0.splice(index..index, [Piece::Loose(head), Piece::Loose(tail)]);
        }
    }

    /// Takes the pieces of the last `len` values, and makes a balanced rope of them.
    fn sew_last(&mut self, len: usize) -> Rope<T, M, U> {
        match self.0.pop() {
            Some(Piece::Whole(rope)) if rope.len() == len => return rope,
            last => self.0.extend(last),
        }
        // Only a longer run gets a fork, so these pieces are blocks.
        if len <= Rope::<T, M, U>::block_len() {
            let mut values = Vec::with_capacity(len);
            while values.len() < len {
                let piece = self.0.pop().expect("the pieces have that many values");
                values.extend(piece.loosen().into_iter().rev());
            }
            values.reverse();
            return Rope::block(values);
        }
        let right_len = self.balanced_tail(len);
        let right = self.sew_last(right_len);
        Rope::fork(self.sew_last(len - right_len), right)
    }

    /// How many of the last `len` values go to the right of a fork: those after the gap between
    /// pieces that is nearest the middle. A piece is halved only if no gap is near enough.
    fn balanced_tail(&mut self, len: usize) -> usize {
        loop {
            let (mut index, mut after) = (self.0.len() - 1, 0);
            while after + self.0[index].len() <= len / 2 {
                after += self.0[index].len();
                index -= 1;
            }
            let from = after + self.0[index].len();
            let before = len - from;
            if after.max(before) > (len - 1) / BALANCE {
                return if after >= before { after } else { from };
            }
            self.halve(index, from - len / 2);
        }
    }
}
