//! POJ 3580. A treap by position keeps each subtree's least value, and owes it additions.

use cartesian::{AddOrAssign, Least, Sequence};
use judge_io::Count;
use proconio::{input, read_value};

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, values: [i32; n], operations: Count }
    let mut values: Sequence<i64, Least<i64>, AddOrAssign<i64>> =
        values.iter().map(|&value| value.into()).collect();

    for _ in 0..operations {
        input! { from &mut io, name: String, x: usize }
        let y = match name.as_str() {
            "INSERT" | "DELETE" => x,
            "ADD" | "REVERSE" | "REVOLVE" | "MIN" => read_value!(from &mut io, usize),
            _ => io.fail(format!("there is no operation {:?}", name)),
        };
        io.ensure(x <= y, format_args!("the range from {} to {} runs backwards", x, y));
        io.ensure(x > 0 || name == "INSERT", "positions count from 1");
        io.ensure(
            y <= values.len(),
            format_args!("position {} passes the end, {}", y, values.len()),
        );
        let range = x.saturating_sub(1)..y;
        match name.as_str() {
            "ADD" => values.update(range, AddOrAssign::Add(read_value!(from &mut io, i32).into())),
            "REVERSE" => values.reverse(range),
            "REVOLVE" => {
                let places = read_value!(from &mut io, i64).rem_euclid(range.len() as i64);
                values.rotate_right(range, places as usize);
            }
            "INSERT" => values.insert(x, read_value!(from &mut io, i32).into()),
            "DELETE" => _ = values.remove(x - 1),
            _ => io.line(values.fold(range).0.expect("the range has a value")),
        }
    }
}
