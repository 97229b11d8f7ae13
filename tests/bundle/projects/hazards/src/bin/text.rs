fn main() {
    println!("{:?}", modern::text::literals());
    println!("{:?}", modern::text::operators(&2));
}
