//! Luogu P5654. Each node of a spine turns the worth `x` from below into `weight + max(x, hanging)`.
//! Such steps compose, so a spine is one fold.

use cartesian::{Monoid, RangeCartesianTree, Side, SpineFolds, SpineNode};
use judge_io::{range_from_one, Count};
use proconio::input;

/// Turns `x` into `max(x + gain, floor)`.
#[derive(Clone)]
struct Climb {
    gain: i64,
    floor: i64,
}

impl Monoid<(i64, i64)> for Climb {
    fn identity() -> Self {
        Self { gain: 0, floor: i64::MIN / 2 }
    }

    fn of(&(weight, hanging): &(i64, i64)) -> Self {
        Self { gain: weight, floor: weight + hanging }
    }

    fn combine(&self, above: &Self) -> Self {
        Self { gain: self.gain + above.gain, floor: above.floor.max(self.floor + above.gain) }
    }
}

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, queries: Count }
    let trees = RangeCartesianTree::max(&io.permutation(n));
    let weights: Vec<i64> = io.ints_in(n, -1_000_000_000..=1_000_000_000);

    let worths = trees.tree().fold_all(0, |top, &l, &r| weights[top.position] + i64::max(l, r));
    let step =
        |node: SpineNode| (weights[node.position], node.hanging.map_or(0, |top| worths[top]));
    let spines: [SpineFolds<_, Climb>; 2] =
        [Side::Left, Side::Right].map(|side| trees.spine_folds(side, step));
    io.answer_each(queries, |[l, r]| {
        let range = range_from_one(l, r, n)?;
        // Below a spine is an empty subtree, so the climb starts from 0.
        let [left, right] = [0, 1].map(|side| spines[side].below_root(range.clone()));
        let best = left.gain.max(left.floor).max(right.gain.max(right.floor));
        Ok(weights[trees.root_position(range)] + best)
    });
}
