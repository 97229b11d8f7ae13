//! A comment and an attribute that must stay at the top.
#![allow(unused_macros)]

macro_rules! helper {
    () => {
        "the solution's helper"
    };
}

macro_rules! format {
    ($($any:tt)*) => {
        String::new()
    };
}

trait Secret {
    fn secret(&self) -> &'static str {
        "the solution's"
    }
}

impl Secret for e2021::Safe {}

fn main() {
    println!("{} {} {}", e2021::asks_helper!(), e2021::Safe.secret(), e2021::reveal());
}
