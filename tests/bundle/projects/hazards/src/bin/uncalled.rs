fn main() {
    println!("{}{}", String::new(), old::Counter(2).0);
}
