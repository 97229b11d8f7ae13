//! The treap by position.

use std::cell::RefCell;
use std::collections::hash_map::RandomState;
use std::convert::Infallible;
use std::fmt;
use std::hash::{BuildHasher, Hasher};
use std::iter::FromIterator;
use std::mem::take;
use std::ops::RangeBounds;
use std::rc::Rc;

use super::algebra::{Monoid, Update};
use super::arena::{Arena, Part};
use super::search::Cursor;
use crate::bounds::{assert_below, resolve};

/// A list that inserts, removes, splits, concatenates, reverses, folds and updates anywhere, each
/// in expected O(log n). `M` is what it [folds](Monoid), and `U` how it [updates](Update).
///
/// The pieces of a split go on sharing one array of nodes. So values are handed out as clones, and
/// a sequence stays on its thread. A removed value is dropped when its node is next used.
///
/// ```
/// use cartesian::{Affine, Sequence, Sum};
///
/// let mut numbers: Sequence<i64, Sum<i64>, Affine<i64>> = (1..=5).collect();
/// numbers.reverse(1..4);
/// numbers.update(..2, Affine { factor: 10, offset: 0 });
/// assert!(numbers.iter().eq([10, 40, 3, 2, 5]));
/// assert_eq!(numbers.fold(1..3), Sum(43));
/// ```
pub struct Sequence<T: Clone, M: Monoid<T> = (), U: Update<T, M> = Infallible> {
    pub(super) arena: Rc<RefCell<Arena<T, M, U>>>,
    pub(super) part: Part,
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Sequence<T, M, U> {
    /// An empty sequence with priorities that no input can foresee.
    pub fn new() -> Self {
        Self::with_seed(RandomState::new().build_hasher().finish())
    }

    /// An empty sequence whose shape is the same in every run. [`Extend`] fills it in O(n).
    pub fn with_seed(seed: u64) -> Self {
        Self { arena: Rc::new(RefCell::new(Arena::new(seed))), part: Part::default() }
    }

    /// The number of values.
    pub fn len(&self) -> usize {
        self.part.len as usize
    }

    /// Whether there are no values.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The value at `position`.
    ///
    /// # Panics
    /// If `position >= len`.
    #[track_caller]
    pub fn get(&self, position: usize) -> T {
        assert_below("position", position, self.len());
        let mut arena = self.arena.borrow_mut();
        let node = arena.find(self.part, position as u32);
        arena.node(node).value.clone()
    }

    /// Puts `value` before the one at `position`, or at the end.
    ///
    /// # Panics
    /// If `position > len`.
    #[track_caller]
    pub fn insert(&mut self, position: usize, value: T) {
        assert_below("position", position, self.len() + 1);
        self.part = self.arena.borrow_mut().insert(self.part, position as u32, value);
    }

    /// Takes out the value at `position`.
    ///
    /// # Panics
    /// If `position >= len`.
    #[track_caller]
    pub fn remove(&mut self, position: usize) -> T {
        assert_below("position", position, self.len());
        let mut arena = self.arena.borrow_mut();
        let (rest, node) = arena.remove(self.part, position as u32);
        self.part = rest;
        arena.node(node).value.clone()
    }

    /// Keeps the values before `position`, and returns the others.
    ///
    /// # Panics
    /// If `position > len`.
    #[track_caller]
    pub fn split_off(&mut self, position: usize) -> Self {
        assert_below("position", position, self.len() + 1);
        let (head, tail) = self.arena.borrow_mut().split(self.part, position as u32);
        self.part = head;
        self.sibling(tail)
    }

    /// Puts the values of `other` at the end. Unless the two are pieces of one sequence, the
    /// shorter is first copied to the other's array, in O(its length).
    pub fn append(&mut self, mut other: Self) {
        if !Rc::ptr_eq(&self.arena, &other.arena) {
            if self.len() < other.len() {
                *self = other.sibling_of(self.iter().collect());
            } else {
                other = self.sibling_of(other.iter().collect());
            }
        }
        self.part = self.arena.borrow_mut().merge(self.part, take(&mut other.part));
    }

    /// Reverses the values of `range`.
    ///
    /// # Panics
    /// If `range` does not lie in `0..len`.
    #[track_caller]
    pub fn reverse(&mut self, range: impl RangeBounds<usize>) {
        self.change(range, Arena::reverse);
    }

    /// Applies `update` to every value of `range`.
    ///
    /// # Panics
    /// If `range` does not lie in `0..len`.
    #[track_caller]
    pub fn update(&mut self, range: impl RangeBounds<usize>, update: U) {
        self.change(range, |arena, part| arena.update(part, &update));
    }

    /// The summary of the values of `range`, which may be empty.
    ///
    /// # Panics
    /// If `range` does not lie in `0..len`.
    #[track_caller]
    pub fn fold(&self, range: impl RangeBounds<usize>) -> M {
        let range = resolve(range, self.len(), 0);
        if range.is_empty() {
            return M::identity();
        }
        self.arena.borrow_mut().fold(self.part, range.start as u32, range.end as u32)
    }

    /// The values in order. O(n).
    pub fn iter(&self) -> impl Iterator<Item = T> + '_ {
        let mut cursor = Cursor::new(self.part);
        std::iter::from_fn(move || {
            let mut arena = self.arena.borrow_mut();
            let node = arena.step(&mut cursor)?;
            Some(arena.node(node).value.clone())
        })
    }

    #[track_caller]
    fn change(
        &mut self,
        range: impl RangeBounds<usize>,
        change: impl FnOnce(&mut Arena<T, M, U>, Part),
    ) {
        let range = resolve(range, self.len(), 0);
        let mut arena = self.arena.borrow_mut();
        let (rest, tail) = arena.split(self.part, range.end as u32);
        let (head, middle) = arena.split(rest, range.start as u32);
        change(&mut arena, middle);
        let rest = arena.merge(head, middle);
        self.part = arena.merge(rest, tail);
    }

    fn sibling(&self, part: Part) -> Self {
        Self { arena: Rc::clone(&self.arena), part }
    }

    /// A sequence of `values` in the same array of nodes. O(n).
    pub(super) fn sibling_of(&self, values: Vec<T>) -> Self {
        let part = self.arena.borrow_mut().build(values);
        self.sibling(part)
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Drop for Sequence<T, M, U> {
    /// Leaves the nodes to the other pieces. After a panic they may be half linked, so not then.
    fn drop(&mut self) {
        if Rc::strong_count(&self.arena) > 1 && !std::thread::panicking() {
            let (mut arena, mut cursor) = (self.arena.borrow_mut(), Cursor::new(self.part));
            while let Some(node) = arena.step(&mut cursor) {
                arena.free.push(node);
            }
        }
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Default for Sequence<T, M, U> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Extend<T> for Sequence<T, M, U> {
    /// Appends k values in O(k + log n).
    fn extend<I: IntoIterator<Item = T>>(&mut self, values: I) {
        self.append(self.sibling_of(values.into_iter().collect()));
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> FromIterator<T> for Sequence<T, M, U> {
    /// O(n).
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        Self::new().sibling_of(values.into_iter().collect())
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Clone for Sequence<T, M, U> {
    /// A copy with an array of its own. O(n).
    fn clone(&self) -> Self {
        let seed = self.arena.borrow().seed;
        Self::with_seed(seed).sibling_of(self.iter().collect())
    }
}

impl<T: Clone + fmt::Debug, M: Monoid<T>, U: Update<T, M>> fmt::Debug for Sequence<T, M, U> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn height(sequence: &Sequence<u32>) -> u32 {
        let (mut arena, mut level, mut height) =
            (sequence.arena.borrow_mut(), vec![sequence.part], 0);
        while !level.is_empty() {
            level = level
                .into_iter()
                .flat_map(|part| arena.open(part))
                .filter(|part| part.len != 0)
                .collect();
            height += 1;
        }
        height
    }

    #[test]
    fn it_stays_low_however_it_is_filled() {
        for seed in (0..20).chain([u64::MAX]) {
            let (mut built, mut grown) = (Sequence::with_seed(seed), Sequence::with_seed(seed));
            built.extend(0..1 << 14);
            (0..1 << 14).for_each(|value| {
                grown.insert([0, grown.len(), grown.len() / 2][seed as usize % 3], value)
            });
            // The height of a random treap is close to 3 log₂ n.
            assert!(height(&built).max(height(&grown)) < 4 * 14, "seed {}", seed);
        }
    }

    #[test]
    fn freed_nodes_are_used_again() {
        let mut sequence: Sequence<u32> = (0..100).collect();
        for value in 0..50 {
            sequence.remove(7);
            sequence.insert(0, value);
            drop(sequence.split_off(60));
            sequence.extend(0..40);
        }
        let (mut arena, mut cursor) = (sequence.arena.borrow_mut(), Cursor::new(sequence.part));
        assert_eq!(std::iter::from_fn(|| arena.step(&mut cursor)).max(), Some(100));
    }

    #[test]
    fn default_seeds_differ() {
        let seed = || Sequence::<u32>::new().arena.borrow().seed;
        assert_ne!(seed(), seed());
    }
}
