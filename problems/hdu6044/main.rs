//! HDU 6044. The ranges are the spans of at most one min-tree. Of the n! permutations, one in `size`
//! has a node as the least of its subtree.

use ac_library::ModInt1000000007 as Mint;
use cartesian::CartesianTree;
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    // The two tables are kept from case to case, because there may be millions of tiny ones.
    let (mut case, mut spans, mut inverses) = (0, Vec::new(), vec![Mint::new(1); 2]);
    let modulus = Mint::modulus() as usize;
    while io.has_more() {
        input! { from &mut io, n: Count }
        let bounds = io.ints_in(2 * n, 1..=n as u32);
        spans.clear();
        spans.extend((0..n).map(move |i| bounds[i] as usize - 1..bounds[n + i] as usize));
        for i in inverses.len()..=n {
            inverses.push(-inverses[modulus % i] * (modulus / i));
        }
        let count: Mint = match CartesianTree::from_spans(&spans) {
            Some(_) => (1..=n).zip(&spans).map(|(i, span)| inverses[span.len()] * i).product(),
            None => Mint::new(0),
        };
        case += 1;
        writeln!(io, "Case #{}: {}", case, count.val());
    }
}
