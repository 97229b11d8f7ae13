//! The shape that operations leave, which callers see only as speed.

use fastrand::Rng;

use super::node::Node;
use super::Sequence;
use crate::algebra::{Affine, Sum};
use crate::treaps::priority::random_seed;
use crate::treaps::summaries::{LEFT, RIGHT};

type Numbers = Sequence<u64, Sum<u64>, Affine<u64>>;
type NumbersNode = Node<u64, Sum<u64>, Affine<u64>>;

const LOG_LEN: usize = 15;
const LEN: usize = 1 << LOG_LEN;

#[derive(Debug, Default)]
struct Shape {
    height: usize,
    forks: usize,
    longest_block: usize,
    room: usize,
}

impl Shape {
    /// Also checks that the priorities form a heap.
    fn measure(&mut self, node: &NumbersNode, depth: usize, priority_above: u32) {
        self.height = self.height.max(depth);
        self.longest_block = self.longest_block.max(node.block.len());
        self.room += node.block.capacity();
        if let Some(fork) = &node.fork {
            assert!(fork.priority >= priority_above && node.block.is_empty());
            self.forks += 1;
            self.measure(&fork.children[LEFT], depth + 1, fork.priority);
            self.measure(&fork.children[RIGHT], depth + 1, fork.priority);
        }
    }

    fn of(sequences: &[Numbers]) -> Self {
        let mut shape = Self::default();
        sequences.iter().for_each(|sequence| shape.measure(&sequence.root, 0, 0));
        shape
    }
}

fn assert_healthy(numbers: Numbers) {
    assert_eq!(numbers.len(), LEN);
    let shape = Shape::of(&[numbers]);
    let expected_forks = LEN / NumbersNode::block_len();
    assert!(shape.forks.abs_diff(expected_forks) < expected_forks / 4, "{:?}", shape);
    assert!(shape.height < 2 * LOG_LEN, "{:?}", shape);
    assert!(shape.longest_block < 20 * NumbersNode::block_len(), "{:?}", shape);
    assert!(shape.room < 8 * LEN, "{:?}", shape);
}

fn numbers(len: usize) -> Numbers {
    let mut numbers = Numbers::with_seed(0);
    numbers.extend(0..len as u64);
    numbers
}

#[test]
fn insertions_at_one_place_leave_a_random_tree() {
    for (seed, halves) in [(0, 0), (1, 1), (u64::MAX, 2)] {
        let mut grown = Numbers::with_seed(seed);
        (0..LEN).for_each(|len| grown.insert(len * halves / 2, 7));
        assert_healthy(grown);
    }
}

#[test]
fn so_do_joins_of_copies_and_of_pieces_with_one_seed() {
    for piece_len in [1, 256] {
        let mut joined = numbers(0);
        (0..LEN / piece_len).for_each(|_| joined.append(numbers(piece_len)));
        assert_healthy(joined);
    }
    let mut doubled = numbers(1);
    (0..LOG_LEN).for_each(|_| doubled.append(doubled.clone()));
    assert_healthy(doubled);
}

#[test]
fn so_do_many_cuts_and_removals() {
    let rng = &mut Rng::with_seed(1);
    let mut churned = numbers(4 * LEN);
    while churned.len() > LEN {
        churned.remove(rng.usize(..churned.len()));
    }
    for _ in 0..LEN / 8 {
        churned.reverse(rng.usize(..LEN / 2)..rng.usize(LEN / 2..LEN));
        churned.rotate_left(rng.usize(..LEN / 2).., rng.usize(..LEN / 2));
    }
    assert_healthy(churned);
}

#[test]
fn short_pieces_keep_little_room() {
    let mut rest = numbers(LEN);
    let mut pieces = Vec::new();
    while !rest.is_empty() {
        let tail = rest.split_off(1);
        pieces.push(std::mem::replace(&mut rest, tail));
    }
    let shape = Shape::of(&pieces);
    assert!(shape.room < 8 * LEN, "{:?}", shape);
}

#[test]
fn default_seeds_differ() {
    assert_ne!(random_seed(), random_seed());
}
