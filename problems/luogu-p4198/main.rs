//! Luogu P4198. The buildings in view are the left spine of the max-tree of their slopes, without
//! those that do not rise above the ground.

use cartesian::{By, DynamicCartesianTree, Side};
use judge_io::Count;
use proconio::input;

/// A height and a distance.
type Slope = (u32, u32);

const GROUND: Slope = (0, 1);

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, changes: Count }
    io.ensure(n <= 1_000_000, "there are more than a million buildings");

    let cross = |a: &Slope, b: &Slope| u64::from(a.0) * u64::from(b.1);
    let steeper_first = By(|a: &Slope, b: &Slope| cross(b, a).cmp(&cross(a, b)));
    let mut slopes =
        DynamicCartesianTree::new(&vec![GROUND; n], steeper_first).keeping_lengths(&[Side::Left]);
    for _ in 0..changes {
        let x = io.checked_int_in(1..=n);
        slopes.set(x - 1, (io.checked_int(), x as u32));
        io.line(slopes.spine_len_from(&GROUND, Side::Left, ..));
    }
}
