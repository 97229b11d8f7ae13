//! Codeforces 1156 E. A range's ends lie on the two sides of its maximum. One end fixes the other's
//! value, so try only the ends on the shorter side.

use cartesian::CartesianTree;
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count }
    let values = io.permutation(n);
    let mut position_of = vec![0; n + 1];
    for (position, &value) in values.iter().enumerate() {
        position_of[value as usize] = position;
    }
    let tree = CartesianTree::max(&values);
    let counts = tree.subtrees().zip(&values).map(|(subtree, &greatest)| {
        let (shorter, longer) = subtree.sides();
        let other_ends = values[shorter].iter().map(|end| position_of[(greatest - end) as usize]);
        other_ends.filter(|position| longer.contains(position)).count() as u64
    });
    io.line(counts.sum::<u64>());
}
