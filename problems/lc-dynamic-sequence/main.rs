//! Library Checker, Dynamic Sequence Range Affine Range Sum. Affine maps compose and act on a sum,
//! so a treap can owe them to a subtree as it owes a reversal.

use ac_library::ModInt998244353 as Mint;
use cartesian::{Affine, Sequence, Sum};
use judge_io::{range, Count};
use proconio::{input, read_value};

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, queries: Count }
    let mut values: Sequence<Mint, Sum<Mint>, Affine<Mint>> =
        io.ints::<u32>(n).into_iter().map(Mint::new).collect();

    for _ in 0..queries {
        input! { from &mut io, kind: u8, at: usize }
        io.ensure(kind <= 4, format_args!("there is no query of kind {}", kind));
        // An insertion acts on no values, and a removal on one.
        let end = if kind <= 1 {
            at.saturating_add(kind.into())
        } else {
            read_value!(from &mut io, usize)
        };
        let range = io.or_fail(range(at, end, values.len(), 0));
        let mut number = || Mint::new(read_value!(from &mut io, u32));
        match kind {
            0 => values.insert(at, number()),
            1 => _ = values.remove(at),
            2 => values.reverse(range),
            3 => values.update(range, Affine { factor: number(), offset: number() }),
            _ => io.line(values.fold(range).0.val()),
        }
    }
}
