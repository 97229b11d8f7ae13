//! SPOJ PERIODNI. Each node of the min-tree owns a slab: its span, from its parent's height up to
//! its own. Entry j of a subtree's result counts the ways to put j tokens into its slabs.

use ac_library::ModInt1000000007 as Mint;
use cartesian::CartesianTree;
use itertools::iproduct;
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, k: Count }
    let heights: Vec<u32> = io.ints(n);
    let tree = CartesianTree::min(&heights);
    let ways = tree.fold(vec![Mint::new(1)], |subtree, left, right| {
        let floor = tree.parent_position(subtree.position).map_or(0, |parent| heights[parent]);
        let rows = (heights[subtree.position] - floor) as usize;
        let width = subtree.span.len();
        let most = width.min(k);
        let (mut above, mut ways) = (vec![Mint::new(0); most + 1], vec![Mint::new(0); most + 1]);
        for (i, j) in iproduct!(0..left.len(), 0..right.len()).filter(|(i, j)| i + j <= most) {
            above[i + j] += left[i] * right[j];
        }
        // In round t, `above[j]` counts the ways with j tokens above the slab and t in it.
        for t in 0..=most.min(rows) {
            let new_row = Mint::new(rows - t) / (t + 1);
            for j in 0..=most - t {
                ways[j + t] += above[j];
                above[j] *= new_row * (width - j - t);
            }
        }
        ways
    });
    io.line(ways.get(k).map_or(0, |count| count.val()));
}
