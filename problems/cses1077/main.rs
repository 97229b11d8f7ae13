//! CSES 1077. All values go to the median, which costs the upper half's sum less the lower half's.

use cartesian::{FoldingTreapMultiset, WideSum};
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, k: Count }
    io.ensure((1..=n).contains(&k), "the window must hold 1 to n values");
    let values: Vec<u32> = io.ints(n);

    let mut window: FoldingTreapMultiset<u32, WideSum<u64>> =
        values[..k - 1].iter().copied().collect();
    io.row(values.windows(k).map(|values| {
        window.insert(values[k - 1]);
        let cost = window.fold_by_rank(k - k / 2..).0 - window.fold_by_rank(..k / 2).0;
        window.remove(&values[0]);
        cost
    }));
}
