//! HDU 6305. A draw has the given max-tree when each node is the greatest of its subtree, which has
//! probability 1 / size. Whatever its tree, its expected sum is n / 2.

use ac_library::ModInt1000000007 as Mint;
use cartesian::{CartesianTree, Max};
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, cases: Count }
    // Both are kept from case to case, because there may be millions of tiny ones.
    let (mut tree, mut inverses) = (CartesianTree::default(), vec![Mint::new(1); 2]);
    let modulus = Mint::modulus() as usize;
    for _ in 0..cases {
        input! { from &mut io, n: Count }
        tree.rebuild(&io.ints::<u32>(n), Max);
        for i in inverses.len()..=n.max(2) {
            inverses.push(-inverses[modulus % i] * (modulus / i));
        }
        let probability: Mint = tree.sizes().map(|size| inverses[size]).product();
        io.line((probability * n * inverses[2]).val());
    }
}
