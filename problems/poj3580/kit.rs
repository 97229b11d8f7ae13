//! The generator and brute force of poj3580.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX: usize = 100_000;
/// Values start within this, and all additions together move one by no more, so 32 bits suffice.
const TOP: i64 = 1_000_000_000;
const OPERATIONS: [&str; 6] = ["INSERT", "DELETE", "ADD", "REVERSE", "REVOLVE", "MIN"];

fn generate(g: &mut Gen, input: &mut Writer) {
    let mut n = g.len(1..=MAX);
    input.line([n]);
    g.array(n, -TOP..=TOP).into_iter().for_each(|value| input.line([value]));
    let operations = g.len_up_to(1..=MAX);
    input.line([operations]);
    let most_added = TOP / operations as i64;
    for i in 0..operations {
        let name = match () {
            _ if n == 0 => "INSERT",
            _ if g.is("mostly-revolves") && i % 8 != 7 => "REVOLVE",
            _ => OPERATIONS[g.int(0..=5)],
        };
        let mut numbers = match name {
            "INSERT" => vec![g.int(0..=n as i64)],
            "DELETE" => vec![g.int(1..=n as i64)],
            _ => {
                let range = g.range(n);
                vec![range.start as i64 + 1, range.end as i64]
            }
        };
        match name {
            "INSERT" | "REVOLVE" => numbers.push(g.value(-TOP..=TOP)),
            "ADD" => numbers.push(g.value(-most_added..=most_added)),
            _ => {}
        }
        n = n + usize::from(name == "INSERT") - usize::from(name == "DELETE");
        input.line([name.to_owned()].into_iter().chain(numbers.iter().map(i64::to_string)));
    }
}

fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let n = input.read();
    let mut values: Vec<i64> = input.vec(n);
    for _ in 0..input.read::<usize>() {
        let name: String = input.read();
        let x: usize = input.read();
        match name.as_str() {
            "INSERT" => values.insert(x, input.read()),
            "DELETE" => _ = values.remove(x - 1),
            "REVERSE" => values[x - 1..input.read()].reverse(),
            "MIN" => answer.line(values[x - 1..input.read()].iter().min()),
            "ADD" => {
                let range = &mut values[x - 1..input.read()];
                let amount: i64 = input.read();
                range.iter_mut().for_each(|value| *value += amount);
            }
            _ => {
                let range = &mut values[x - 1..input.read()];
                let places: i64 = input.read();
                for (from, value) in (0..).zip(range.to_vec()) {
                    range[(from + places).rem_euclid(range.len() as i64) as usize] = value;
                }
            }
        }
    }
}

fn main() {
    Kit::new(MAX, generate, brute_force).shapes(shapes::RANGES).shapes(&["mostly-revolves"]).run();
}
