//! POJ 3580. A treap by position keeps each subtree's least value, and owes it additions.

use cartesian::{AddOrAssign, Least, Sequence};
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, values: [i32; n], operations: Count }
    let mut values: Sequence<i64, Least<i64>, AddOrAssign<i64>> =
        values.iter().map(|&value| value.into()).collect();

    for _ in 0..operations {
        input! { from &mut io, name: String }
        let len = values.len();
        match name.as_str() {
            "ADD" => {
                let range = io.checked_range_from_one(len);
                values.update(range, AddOrAssign::Add(io.checked_int::<i32>().into()));
            }
            "REVERSE" => values.reverse(io.checked_range_from_one(len)),
            "REVOLVE" => {
                let range = io.checked_range_from_one(len);
                let places = io.checked_int::<i64>().rem_euclid(range.len() as i64);
                values.rotate_right(range, places as usize);
            }
            "INSERT" => values.insert(io.checked_int_in(0..=len), io.checked_int::<i32>().into()),
            "DELETE" => _ = values.remove(io.checked_int_in(1..=len) - 1),
            "MIN" => {
                let Least(least) = values.fold(io.checked_range_from_one(len));
                io.line(least.expect("the range has a value"));
            }
            _ => io.fail(format!("there is no operation {:?}", name)),
        }
    }
}
