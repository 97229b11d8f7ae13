//! Library Checker, Dynamic Sequence Range Affine Range Sum. Affine maps compose and act on a sum,
//! so a treap can owe them to a subtree as it owes a reversal.

mod residues;

use cartesian::Sequence;
use judge_io::{Count, Io};
use proconio::input;
use residues::{Map, Total, MODULUS};

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, queries: Count }
    let mut values: Sequence<u32, Total, Map> =
        io.ints::<u32>(n).into_iter().map(|value| value % MODULUS).collect();

    let number = |io: &mut Io| io.checked_int::<u32>() % MODULUS;
    for _ in 0..queries {
        let len = values.len();
        match io.checked_int::<u8>() {
            0 => values.insert(io.checked_int_in(0..=len), number(&mut io)),
            1 => _ = values.remove(io.checked_int_in(0..len)),
            2 => values.reverse(io.checked_range(len)),
            3 => {
                let range = io.checked_range(len);
                values.update(range, Map { factor: number(&mut io), offset: number(&mut io) });
            }
            4 => {
                let Total(sum) = values.fold(io.checked_range(len));
                io.line(sum);
            }
            kind => io.fail(format!("there is no query of kind {}", kind)),
        }
    }
}
