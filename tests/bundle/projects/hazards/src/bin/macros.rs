use modern::stamped::{DEPTH, Metre, Width};
use modern::{m, twice};

// The library's `format!` must not become this one.
macro_rules! format {
    ($($any:tt)*) => {
        String::from("from the solution")
    };
}

fn main() {
    println!("{:?} {}", m!(), modern::z::f());
    println!("{} {}", twice!(4), twice(5));
    println!("{}, {}", modern::z::greeting(), format!());
    println!("{} {} {}", 1u8.width(), Metre::symbol(), DEPTH.with(|depth| *depth));
}
