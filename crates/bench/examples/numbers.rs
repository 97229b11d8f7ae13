//! Reads integers and prints their sum, or prints them many times, as its argument says.

use proconio::input;

fn sum(values: &[i64]) -> i64 {
    values.iter().fold(0, |sum, &value| sum.wrapping_add(value))
}

fn main() {
    let way = std::env::args().nth(1).expect("the way is given");
    if way == "proconio" {
        input! { n: usize, values: [i64; n] }
        return println!("{}", sum(&values));
    }
    let mut io = judge_io::stdio();
    input! { from &mut io, n: usize }
    match way.as_str() {
        "ints" => {
            let values = io.ints(n);
            io.line(sum(&values));
        }
        "input" => {
            input! { from &mut io, values: [i64; n] }
            io.line(sum(&values));
        }
        // A small part many times over, so that reading it does not count.
        "row" | "line" => {
            let part: Vec<i64> = io.ints(n / 100);
            for _ in 0..100 {
                match way.as_str() {
                    "row" => io.row(part.iter().copied()),
                    _ => part.iter().for_each(|&value| io.line(value)),
                }
            }
        }
        _ => panic!("there is no way `{way}`"),
    }
}
