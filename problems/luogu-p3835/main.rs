//! Luogu P3835. A change copies one path and shares the rest, so every version can be kept.

use cartesian::PersistentTreapMultiset;
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, operations: Count }
    let mut versions = vec![PersistentTreapMultiset::new()];

    for _ in 0..operations {
        let mut keys = versions[io.checked_int_in(0..versions.len())].clone();
        match io.checked_int::<u8>() {
            1 => _ = keys.insert(io.checked_int::<i32>()),
            2 => _ = keys.remove(&io.checked_int()),
            3 => {
                let rank = keys.rank(&io.checked_int());
                io.line(rank + 1);
            }
            4 => {
                let key = keys.nth(io.checked_int_in(1..=keys.len()) - 1);
                io.line(key.expect("there are that many keys"));
            }
            5 => {
                let key = keys.predecessor(&io.checked_int());
                io.line(key.unwrap_or(-i32::MAX));
            }
            6 => {
                let key = keys.successor(&io.checked_int());
                io.line(key.unwrap_or(i32::MAX));
            }
            kind => io.fail(format!("there is no operation of kind {}", kind)),
        }
        versions.push(keys);
    }
}
