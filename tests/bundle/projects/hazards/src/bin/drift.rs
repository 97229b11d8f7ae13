fn main() {
    println!("{}", old::size_of_an_item());
}
