macro_rules! trace {
    ($value:expr) => {
        #[cfg(debug_assertions)]
        eprintln!("{:?}", $value);
    };
}

fn main() {
    trace!((modern::S, modern::z::greeting()));
    println!("{}", modern::z::f());
}
