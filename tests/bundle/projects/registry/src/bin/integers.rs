use num::integer::{gcd, Roots};

fn main() {
    println!("{} {}", gcd(12, 18), 17u64.sqrt());
}
