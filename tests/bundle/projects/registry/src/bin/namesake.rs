//! rand has a `from_os_rng` too, which needs libc.

use rand::prelude::*;

struct Dice(u8);

impl Dice {
    fn from_os_rng() -> Self {
        Self(4)
    }
}

fn main() {
    println!("{} {}", Dice::from_os_rng().0, SmallRng::seed_from_u64(1).next_u32());
}
