fn main() {
    println!("{}", old::Counter::new().0);
}
