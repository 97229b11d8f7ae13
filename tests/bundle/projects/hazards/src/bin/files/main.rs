mod helper;

use modern::*;

fn f(modern: u8) -> u8 {
    modern
}

fn main() {
    println!("{} {}", p::q::PLACE, far::near::PLACE.trim());
    println!("{} {}", f(reexported()), matches!(Left, Side::Left));
    println!("{} {}", renamed::VERSION, helper::sum());
}

#[test]
fn a_test_of_the_solution() {}
