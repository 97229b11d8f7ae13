//! Cartesian tree sort, after Levcopoulos and Petersson.
//!
//! The least value not yet given out is a child of one that was. So a heap needs to hold only that
//! frontier, and on nearly sorted input the frontier stays small.

use std::cmp::Ordering;
use std::collections::binary_heap::{BinaryHeap, PeekMut};

use crate::base::{Borrowed, Order};
use crate::tree::CartesianTree;

/// The values from least to greatest, lazily: the first k cost O(n + k log k).
///
/// Equal values keep their order, or come last first under [`Rightmost`](crate::Rightmost).
///
/// ```
/// use cartesian::{sorted, Max};
///
/// assert!(sorted(&[3, 9, 1, 7], Max).take(2).eq(&[9, 7]));
/// ```
pub fn sorted<'a, T>(
    values: &'a [T],
    order: impl Order<T> + Copy + 'a,
) -> impl Iterator<Item = &'a T> + 'a {
    sorted_positions(values, order).map(move |position| &values[position])
}

/// Sorts `values` as [`sorted`] gives them. O(n) on sorted or reversed input, O(n log n) at worst,
/// with O(n) extra memory. If the order panics, `values` is unchanged.
///
/// ```
/// let mut words = ["bb", "a", "cc", "d"];
/// cartesian::sort(&mut words, cartesian::ByKey(|word: &&str| word.len()));
/// assert_eq!(words, ["a", "d", "bb", "cc"]);
/// ```
pub fn sort<T>(values: &mut [T], order: impl Order<T>) {
    let mut sources: Vec<u32> = sorted_positions(values, Borrowed::<_, true>(&order))
        .map(|position| position as u32)
        .collect();
    // Carry the first value of each cycle along it, and mark the places that are done.
    for first in 0..values.len() {
        let mut place = first;
        loop {
            let source = std::mem::replace(&mut sources[place], place as u32) as usize;
            if source == first {
                break;
            }
            values.swap(place, source);
            place = source;
        }
    }
}

fn sorted_positions<'a, T, O: Order<T> + Copy + 'a>(
    values: &'a [T],
    order: O,
) -> impl Iterator<Item = usize> + 'a {
    let tree = CartesianTree::new(values, order);
    let candidate = move |node: usize| {
        Some(Candidate { value: values.get(node.checked_sub(1)?)?, node, order })
    };
    let mut frontier: BinaryHeap<_> = candidate(tree.root()).into_iter().collect();
    std::iter::from_fn(move || {
        let mut least = frontier.peek_mut()?;
        let node = least.node;
        let mut children = candidate(tree.ls(node)).into_iter().chain(candidate(tree.rs(node)));
        // Overwriting the top costs one sift, where a pop and a push cost two.
        match children.next() {
            Some(child) => {
                *least = child;
                drop(least);
            }
            None => drop(PeekMut::pop(least)),
        }
        frontier.extend(children);
        Some(node - 1)
    })
}

/// A node of the frontier. The greatest is the one to give out next.
struct Candidate<'a, T, O> {
    value: &'a T,
    node: usize,
    order: O,
}

impl<T, O: Order<T>> Ord for Candidate<'_, T, O> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let by_position =
            if O::RIGHTMOST { self.node.cmp(&other.node) } else { other.node.cmp(&self.node) };
        self.order.compare(other.value, self.value).then(by_position)
    }
}

impl<T, O: Order<T>> PartialOrd for Candidate<'_, T, O> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T, O: Order<T>> PartialEq for Candidate<'_, T, O> {
    fn eq(&self, other: &Self) -> bool {
        self.node == other.node
    }
}

impl<T, O: Order<T>> Eq for Candidate<'_, T, O> {}
