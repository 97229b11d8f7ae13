use itertools::Itertools;

fn main() {
    println!("{}", (1..4).join("+"));
}
