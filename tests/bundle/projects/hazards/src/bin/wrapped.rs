#[macro_use]
extern crate modern;

fn main() {
    println!("{} {}", modern::wrapped::answer(), modern!());
}
