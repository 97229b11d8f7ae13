//! Codeforces 702F. Offer each shirt to all customers at once, in a treap by money. A buyer who
//! falls among the others has lost half of it, so each is merged back only about 30 times.

use std::cmp::Reverse;

use cartesian::{FoldingTreapSet, Update};
use judge_io::Count;
use proconio::input;

/// Money, shirts bought, and the place in the input.
type Customer = (u32, u32, u32);

#[derive(Clone)]
struct Buy {
    price: u32,
    shirts: u32,
}

impl Update<Customer, ()> for Buy {
    fn apply(&self, (money, shirts, _): &mut Customer) {
        *money -= self.price;
        *shirts += self.shirts;
    }

    fn apply_to_summary(&self, _: &mut (), _: usize) {}

    fn then(&self, later: &Self) -> Self {
        Self { price: self.price + later.price, shirts: self.shirts + later.shirts }
    }
}

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count }
    let numbers: Vec<u32> = io.ints_in(2 * n, 1..=1_000_000_000);
    let mut shirts: Vec<_> = numbers.chunks(2).map(|shirt| (Reverse(shirt[1]), shirt[0])).collect();
    shirts.sort_unstable();
    input! { from &mut io, k: Count }
    let mut customers: FoldingTreapSet<Customer, (), Buy> =
        io.ints(k).into_iter().zip(0..).map(|(money, place)| (money, 0, place)).collect();

    for (_quality, price) in shirts {
        customers.update((price, 0, 0).., Buy { price, shirts: 1 });
    }
    let mut bought = vec![0; k];
    customers.into_iter().for_each(|(_, shirts, place)| bought[place as usize] = shirts);
    io.row(bought);
}
