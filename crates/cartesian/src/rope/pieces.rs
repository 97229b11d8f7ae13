//! Every change of a rope: cut it into O(log n) pieces, rearrange those, and sew them together.

use std::ops::Range;
use std::slice::from_mut;

use super::node::{Item, Owed, Rope, Store};
use crate::treap::Debt;

/// Each side of a fork has at least one in this many of its values.
pub(super) const BALANCE: usize = 5;

/// A whole subtree, or some values of a block that was cut.
enum Piece<S: Store> {
    Whole(Rope<S>),
    Loose(Vec<Item<S>>),
}

impl<S: Store> Piece<S> {
    fn len(&self) -> usize {
        match self {
            Self::Whole(rope) => rope.len,
            Self::Loose(items) => items.len(),
        }
    }

    /// Takes on what `debt` owes to this piece, which starts at position `first` of its run.
    fn owe(&mut self, debt: &Owed<S>, first: usize) {
        match self {
            Self::Whole(rope) => rope.debt.add(debt, &(first..first + rope.len)),
            Self::Loose(items) => pay::<S>(items, debt, first),
        }
    }
}

fn pay<S: Store>(items: &mut [Item<S>], debt: &Owed<S>, first: usize) {
    for (position, item) in (first..).zip(&mut *items) {
        debt.apply(from_mut(&mut item.1), position);
    }
    if debt.reversal {
        items.reverse();
    }
}

/// A rope that is being changed. Ranges and positions have been checked.
pub(super) struct Pieces<'a, S: Store> {
    store: &'a mut S,
    /// None is empty.
    pieces: Vec<Piece<S>>,
}

impl<'a, S: Store> Pieces<'a, S> {
    /// Replaces `rope` by what `change` makes of it.
    pub fn edit<R>(store: &'a mut S, rope: &mut Rope<S>, change: impl FnOnce(&mut Self) -> R) -> R {
        let mut pieces = Self { store, pieces: Vec::with_capacity(32) };
        pieces.paste(0, rope.clone());
        let result = change(&mut pieces);
        *rope = pieces.sew_last(pieces.pieces.iter().map(Piece::len).sum());
        result
    }

    pub fn insert(&mut self, position: usize, item: Item<S>) {
        let index = self.part_at(position);
        self.pieces.insert(index, Piece::Loose(vec![item]));
    }

    pub fn remove(&mut self, position: usize) -> Item<S> {
        let index = self.part_around(position..position + 1).start;
        let piece = self.pieces.remove(index);
        self.loosen(piece).remove(0)
    }

    pub fn set(&mut self, position: usize, value: S::Value) {
        let (tag, _) = self.remove(position);
        self.insert(position, (tag, value));
    }

    pub fn paste(&mut self, position: usize, rope: Rope<S>) {
        if rope.len == 0 {
            return self.store.release(rope.pointer);
        }
        let index = self.part_at(position);
        self.pieces.insert(index, Piece::Whole(rope));
    }

    /// Takes out `range`, as a rope of its own.
    pub fn cut(&mut self, range: Range<usize>) -> Rope<S> {
        let indices = self.part_around(range.clone());
        self.pieces[indices.start..].rotate_left(indices.len());
        self.sew_last(range.len())
    }

    /// Takes out `range` without a word to the store, which must free what nothing points to.
    pub fn forget(&mut self, range: Range<usize>) {
        let indices = self.part_around(range);
        self.pieces.drain(indices);
    }

    pub fn rotate_left(&mut self, range: Range<usize>, count: usize) {
        let start = self.part_at(range.start);
        let middle = self.part_at(range.start + count);
        let end = self.part_at(range.end);
        self.pieces[start..end].rotate_left(middle - start);
    }

    pub fn reverse(&mut self, range: Range<usize>) {
        self.owe(range, &Debt::new(None, true));
    }

    pub fn update(&mut self, range: Range<usize>, update: S::Update) {
        self.owe(range, &Debt::new(Some(update), false));
    }

    fn owe(&mut self, range: Range<usize>, debt: &Owed<S>) {
        let indices = self.part_around(range);
        let mut first = 0;
        for piece in &mut self.pieces[indices.clone()] {
            piece.owe(debt, first);
            first += piece.len();
        }
        if debt.reversal {
            self.pieces[indices].reverse();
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
            match position.checked_sub(self.pieces[index].len()) {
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
        let piece = std::mem::replace(&mut self.pieces[index], Piece::Loose(Vec::new()));
        let halves = match &piece {
            Piece::Whole(rope) => rope.open(self.store).ok(),
            Piece::Loose(_) => None,
        };
        let [head, tail] = match (halves, piece) {
            (Some([left, right]), Piece::Whole(rope)) => {
                self.store.release(rope.pointer);
                [Piece::Whole(left), Piece::Whole(right)]
            }
            (_, block) => {
                let mut head = self.loosen(block);
                let tail = head.split_off(position);
                [Piece::Loose(head), Piece::Loose(tail)]
            }
        };
        self.pieces[index] = head;
        self.pieces.insert(index + 1, tail);
    }

    /// The items of a piece that is no fork.
    fn loosen(&mut self, piece: Piece<S>) -> Vec<Item<S>> {
        match piece {
            Piece::Loose(items) => items,
            Piece::Whole(rope) => {
                let mut items = rope.open(self.store).err().expect("it is a block").to_vec();
                pay::<S>(&mut items, &rope.debt, 0);
                self.store.release(rope.pointer);
                items
            }
        }
    }

    /// Takes the pieces of the last `len` values, and makes a balanced rope of them.
    fn sew_last(&mut self, len: usize) -> Rope<S> {
        match self.pieces.pop() {
            Some(Piece::Whole(rope)) if rope.len == len => return rope,
            last => self.pieces.extend(last),
        }
        // Only a longer run gets a fork, so these pieces are blocks.
        if len <= Rope::<S>::block_len() {
            let mut items = Vec::with_capacity(len);
            while items.len() < len {
                let piece = self.pieces.pop().expect("the pieces have that many values");
                items.extend(self.loosen(piece).into_iter().rev());
            }
            items.reverse();
            return Rope::block(self.store, items);
        }
        let right_len = self.balanced_tail(len);
        let right = self.sew_last(right_len);
        let left = self.sew_last(len - right_len);
        Rope::fork(self.store, left, right)
    }

    /// How many of the last `len` values go to the right of a fork: those after the gap between
    /// pieces that is nearest the middle. A piece is halved only if no gap is near enough.
    fn balanced_tail(&mut self, len: usize) -> usize {
        loop {
            let (mut index, mut after) = (self.pieces.len() - 1, 0);
            while after + self.pieces[index].len() <= len / 2 {
                after += self.pieces[index].len();
                index -= 1;
            }
            let from = after + self.pieces[index].len();
            let before = len - from;
            if after.max(before) > (len - 1) / BALANCE {
                return if after >= before { after } else { from };
            }
            self.halve(index, from - len / 2);
        }
    }
}
