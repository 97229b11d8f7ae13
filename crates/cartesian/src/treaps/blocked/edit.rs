//! Changes to one place or one range, which leave the rest of the tree as it is.

use std::mem::{swap, take};
use std::ops::Range;

use super::node::Node;
use crate::algebra::{Monoid, Update};
use crate::treaps::debt::Debt;
use crate::treaps::priority::draw;
use crate::treaps::summaries::{child_around, LEFT, RIGHT};

impl<T, M: Monoid<T>, U: Update<T, M>> Node<T, M, U> {
    /// Calls `change` on the lowest subtree around `range`, which is a block or a fork whose own
    /// value is in the range. Settles the debts on the way down, and summarises on the way up.
    pub fn edit<R>(
        &mut self,
        range: Range<usize>,
        change: impl FnOnce(&mut Self, Range<usize>) -> R,
    ) -> R {
        self.settle();
        let below =
            self.fork.as_mut().and_then(|fork| Some((child_around(fork.middle(), &range)?, fork)));
        let result = match below {
            Some(((side, within), fork)) => fork.children[side].edit(within, change),
            None => change(self, range),
        };
        self.summarise();
        result
    }

    pub fn set(&mut self, position: usize, value: T) {
        self.edit(position..position + 1, |node, range| match &mut node.fork {
            None => node.block[range.start] = value,
            Some(fork) => fork.value = value,
        });
    }

    pub fn insert(&mut self, position: usize, value: T, seed: u64) {
        match draw(seed, Self::block_len()) {
            Some(priority) => self.insert_fork(position, value, priority),
            // An empty range holds no fork's value, so it leads to a block.
            None => self.edit(position..position, |node, at| node.block.insert(at.start, value)),
        }
    }

    pub fn remove(&mut self, position: usize) -> T {
        self.edit(position..position + 1, |node, range| match node.fork.take() {
            None => {
                Self::trim(&mut node.block);
                node.block.remove(range.start)
            }
            Some(mut fork) => {
                let [left, right] = &mut fork.children;
                left.swap_tails(left.len, right, 0);
                swap(node, left);
                fork.value
            }
        })
    }

    /// Calls `change` on the values of `range` in their order, a block or a fork's own at a time.
    pub fn edit_each(&mut self, range: Range<usize>, change: &mut impl FnMut(&mut [T])) {
        self.edit(range, |node, range| match &mut node.fork {
            None => change(&mut node.block[range]),
            Some(fork) => {
                let [left, right] = &mut fork.children;
                left.edit_each(range.start..left.len, change);
                change(std::slice::from_mut(&mut fork.value));
                right.edit_each(0..range.end - left.len - 1, change);
            }
        });
    }

    pub fn into_values(mut self) -> Vec<T> {
        self.settle();
        let mut values = take(&mut self.block);
        self.drain_into(&mut values);
        values
    }

    fn drain_into(&mut self, values: &mut Vec<T>) {
        self.settle();
        values.append(&mut self.block);
        if let Some(mut fork) = self.fork.take() {
            fork.children[LEFT].drain_into(values);
            values.push(fork.value);
            fork.children[RIGHT].drain_into(values);
        }
    }

    /// The highest fork in the range stays where it is. The parts of the range on its two sides
    /// change places, and they are the tails of its left child and of its mirrored right child.
    pub fn reverse(&mut self, range: Range<usize>) {
        self.edit(range, |node, range| match &mut node.fork {
            None => node.block[range].reverse(),
            Some(fork) => {
                let [left, right] = &mut fork.children;
                let mirror = Debt::new(None, true);
                right.owe(&mirror, 0);
                left.swap_tails(range.start, right, node.len - range.end);
                right.owe(&mirror, 0);
            }
        });
    }

    /// Applies the update of `debt` to `range`, which starts at position `first` of the debt's run.
    pub fn update(&mut self, range: Range<usize>, debt: &Debt<T, M, U>, first: usize) {
        if range.len() == self.len {
            self.owe(debt, first);
        } else {
            self.edit(range, |node, range| match &mut node.fork {
                None => debt.apply_to_block(&mut node.block[range], first),
                Some(fork) => {
                    let [left, right] = &mut fork.children;
                    let own = first + left.len - range.start;
                    left.update(range.start..left.len, debt, first);
                    debt.apply(&mut fork.value, own);
                    right.update(0..range.end - left.len - 1, debt, own + 1);
                }
            });
        }
    }
}
