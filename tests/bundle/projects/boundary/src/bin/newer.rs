fn main() {
    println!("{}", e2024::first_odd(&[3]));
}
