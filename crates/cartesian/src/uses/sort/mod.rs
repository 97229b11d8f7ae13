//! Cartesian tree sort, after Levcopoulos and Petersson.
//!
//! The least value not yet given out is a child of one that was. So a heap needs to hold only that
//! frontier, and on nearly sorted input the frontier stays small.

mod frontier;

use std::iter::from_fn;
use std::mem::take;

use self::frontier::Frontier;
use crate::base::{Borrowed, Order};
use crate::tree::{relink, BinaryTree, CartesianTree};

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
    let tree = CartesianTree::new(values, order);
    let mut frontier = Frontier::new(values, order);
    frontier.add(tree.root());
    from_fn(move || frontier.take(&tree)).map(move |node| &values[node - 1])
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
    let order = Borrowed::<_, true>(&order);
    let mut tree = BinaryTree::UNSIZED;
    relink(&mut tree, values, order);
    let mut frontier = Frontier::new(values, order);
    // Only a node with two children widens the frontier.
    let forks =
        tree.ls.iter().zip(&tree.rs).map(|(&left, &right)| u32::from(left != 0 && right != 0));
    if forks.sum::<u32>() as usize > SMALL {
        straighten_small_subtrees(&mut tree, &mut frontier);
    }

    let mut ranks = take(&mut tree.parent);
    frontier.add(tree.root());
    for (rank, node) in (0..).zip(from_fn(|| frontier.take(&tree))) {
        ranks[node - 1] = rank;
    }
    move_to_ranks(values, &mut ranks);
}

/// The values and the links of a subtree of up to this size stay in the cache.
const SMALL: usize = 1 << 14;

/// Turns each highest small subtree into a chain, in sorted order. The tree stays a heap, and its
/// frontier then needs one place for such a subtree, and not one for a third of its nodes.
fn straighten_small_subtrees<T>(
    tree: &mut BinaryTree,
    frontier: &mut Frontier<'_, T, impl Order<T>>,
) {
    let mut pending = vec![(tree.root(), 0..tree.len())];
    while let Some((mut node, mut span)) = pending.pop() {
        while span.len() > SMALL {
            let (left, right) =
                ((tree.ls(node), span.start..node - 1), (tree.rs(node), node..span.end));
            let (larger, other) =
                if left.1.len() > right.1.len() { (left, right) } else { (right, left) };
            // Two nodes are a chain already.
            if other.1.len() > 2 {
                pending.push(other);
            }
            node = larger.0;
            span = larger.1;
        }
        frontier.add(node);
        while let Some(least) = frontier.take(tree) {
            tree.ls[least] = 0;
            tree.rs[least] = frontier.least() as u32;
        }
    }
}

/// Each swap puts one value in its place. Going round and round the others, and not along a cycle,
/// lets the swaps wait for memory at the same time.
fn move_to_ranks<T>(values: &mut [T], ranks: &mut [u32]) {
    let places = 0..values.len() as u32;
    let mut is_unsettled_after_swap = |&place: &u32| {
        let rank = ranks[place as usize];
        values.swap(place as usize, rank as usize);
        ranks.swap(place as usize, rank as usize);
        ranks[place as usize] != place
    };
    let mut unsettled: Vec<u32> = places.filter(&mut is_unsettled_after_swap).collect();
    while !unsettled.is_empty() {
        unsettled.retain(&mut is_unsettled_after_swap);
    }
}
