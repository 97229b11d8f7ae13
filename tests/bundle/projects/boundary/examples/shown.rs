fn main() {
    println!("{}", for_examples::SOURCE);
    #[cfg(feature = "optional")]
    println!("{}", optional::SOURCE);
}
