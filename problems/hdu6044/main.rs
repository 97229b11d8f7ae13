//! HDU 6044. The ranges are the spans of at most one min-tree. Of the n! permutations, one in `size`
//! has a node as the least of its subtree.

use ac_library::ModInt1000000007 as Mint;
use cartesian::CartesianTree;
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    // These are kept from case to case, because there may be millions of tiny ones.
    let mut spans = Vec::new();
    let mut tree = CartesianTree::default();
    let mut inverses = vec![Mint::new(1); 2];
    let modulus = Mint::modulus() as usize;
    let mut case = 0;
    while io.has_more() {
        input! { from &mut io, n: Count }
        let bounds = io.ints_in(2 * n, 1..=n as u32);
        let (firsts, lasts) = bounds.split_at(n);
        spans.clear();
        spans.extend(firsts.iter().zip(lasts).map(|(&l, &r)| l as usize - 1..r as usize));
        for i in inverses.len()..=n {
            inverses.push(-inverses[modulus % i] * (modulus / i));
        }
        let shares = spans.iter().zip(1..).map(|(span, i)| inverses[span.len()] * Mint::raw(i));
        let count = if tree.rebuild_from_spans(&spans) { shares.product() } else { Mint::new(0) };
        case += 1;
        write!(io, "Case #{}: ", case);
        io.line(count.val());
    }
}
