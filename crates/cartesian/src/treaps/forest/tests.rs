//! The shape that operations leave, which callers see only as speed and memory.

use fastrand::Rng;

use super::SequenceForest;
use crate::treaps::reading::Stored;

fn height(node: impl Stored) -> usize {
    node.middle().map_or(0, |_| 1 + height(node.child(0)).max(height(node.child(1))))
}

#[test]
fn a_forest_stays_low_and_uses_its_nodes_again() {
    const LOG_LEN: usize = 13;
    const LEN: usize = 1 << LOG_LEN;
    let rng = &mut Rng::with_seed(1);
    let mut forest = SequenceForest::<u8>::new();
    let id = forest.new_sequence();
    forest.extend(id, [0; LEN / 2]);
    (0..LEN / 2).for_each(|_| _ = forest.push(id, 0));
    for _ in 0..LEN {
        forest.remove(forest.handle_at(id, rng.usize(..LEN)));
        forest.insert(id, 0, 0);
        let moved = forest.cut(id, rng.usize(..LEN / 2)..rng.usize(LEN / 2..LEN));
        forest.append(id, moved);
    }
    assert!(height(forest.stored(id)) < 5 * LOG_LEN);
    assert_eq!((forest.nodes.slab.len(), forest.roots.len()), (1 + LEN, 2));
}

#[test]
fn merges_of_repeated_values_leave_it_low() {
    const LEN: usize = 1 << 13;
    let rng = &mut Rng::with_seed(1);
    let mut forest = SequenceForest::<u8>::new();
    let id = forest.new_sequence();
    for _ in 0..LEN / 8 {
        let other = forest.new_sequence();
        (0..8).for_each(|_| _ = forest.insert_sorted(other, rng.u8(..3)));
        forest.merge_sorted(id, other);
    }
    assert!(forest.len(id) == LEN && height(forest.stored(id)) < 5 * 13);
}
