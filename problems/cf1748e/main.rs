//! Codeforces 1748 E. Count the arrays with the same max-tree: a left child is below its parent, and
//! a right child at most equal to it.

use ac_library::ModInt1000000007 as Mint;
use cartesian::CartesianTree;
use judge_io::Count;
use proconio::input;

fn count_arrays(tree: &CartesianTree, m: usize) -> Mint {
    // Entry x of a subtree's result counts the ways to fill it with values up to x.
    let ways = tree.fold(vec![Mint::new(1); m + 1], |_, left, right| {
        let mut ways = vec![Mint::new(0); m + 1];
        for x in 1..=m {
            ways[x] = ways[x - 1] + left[x - 1] * right[x];
        }
        ways
    });
    ways[m]
}

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, cases: Count }
    for _ in 0..cases {
        input! { from &mut io, n: Count, m: Count }
        // Nothing in the input stands for the m entries of a table, so bound them here.
        io.ensure(n.max(1).saturating_mul(m) <= 100_000_000, "n times m is above 10^8");
        let tree = CartesianTree::max(&io.ints::<u32>(n));
        io.line(count_arrays(&tree, m).val());
    }
}
