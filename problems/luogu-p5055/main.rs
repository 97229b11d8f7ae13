//! Luogu P5055. A reversal is owed to a subtree by its parent, so versions can share that subtree
//! whichever way they read it.

use std::convert::TryFrom;

use cartesian::{PersistentSequence, WideSum};
use judge_io::{range_from_one, Count, Io};
use proconio::input;

/// Reads a number that is XORed with the last answer.
fn decode<T: TryFrom<i64>>(io: &mut Io, last: i64) -> T {
    let number = io.checked_int::<i64>() ^ last;
    T::try_from(number).unwrap_or_else(|_| io.fail(format!("{} is out of range", number)))
}

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, operations: Count }
    let mut versions = vec![PersistentSequence::<i32, WideSum<i64>>::new()];

    let mut last = 0;
    for _ in 0..operations {
        let mut list = versions[io.checked_int_in(0..versions.len())].clone();
        let (kind, p, len) = (io.checked_int::<u8>(), decode(&mut io, last), list.len());
        let range_to = |io: &mut Io, r| io.or_fail(range_from_one(p, r, len));
        match kind {
            1 => {
                io.ensure(p <= len, format_args!("position {} passes the end, {}", p, len));
                list.insert(p, decode(&mut io, last));
            }
            2 => _ = list.remove(range_to(&mut io, p).start),
            3 => {
                let r = decode(&mut io, last);
                list.reverse(range_to(&mut io, r));
            }
            4 => {
                let r = decode(&mut io, last);
                last = list.fold(range_to(&mut io, r)).0;
                io.line(last);
            }
            _ => io.fail(format!("there is no operation of kind {}", kind)),
        }
        versions.push(list);
    }
}
