//! Codeforces 702F's generator and brute force.

use casegen::{Gen, Kit, Reader, Writer};

const MAX: usize = 200_000;
const TOP: usize = 1_000_000_000;

/// Random prices use up all money at once. With `cheap` ones it lasts to the end, and `halving` ones
/// make each customer fall among the others as often as can be.
fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX);
    input.line([n]);
    for shirt in 0..n {
        input.line(if g.is("halving") {
            let most = (TOP / 2) >> (shirt % 30);
            [g.int(most - most / 8..=most).max(1), TOP - shirt]
        } else if g.is("falling") {
            [(TOP as f64).powf(1.0 - shirt as f64 / n as f64) as usize, TOP - shirt]
        } else {
            [g.value(1..=if g.is("cheap") { TOP / n } else { TOP }), g.value(1..=TOP)]
        });
    }
    let k = g.len_up_to(1..=MAX);
    input.line([k]);
    input.line(g.array(k, 1..=TOP));
}

/// Sends each customer through the shop alone.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let n: usize = input.read();
    let mut shirts: Vec<(i64, i64)> = (0..n).map(|_| (input.read(), input.read())).collect();
    shirts.sort_by_key(|&(price, quality)| (-quality, price));
    let k = input.read();
    answer.line(input.vec(k).into_iter().map(|mut money: i64| {
        let mut bought = 0;
        for &(price, _) in &shirts {
            if price <= money {
                money -= price;
                bought += 1;
            }
        }
        bought
    }));
}

fn main() {
    Kit::new(MAX, generate, brute_force)
        .shapes(&["cheap", "halving", "falling", "cheap+few-distinct", "cheap+all-equal"])
        .run();
}
