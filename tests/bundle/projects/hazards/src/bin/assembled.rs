fn main() {
    println!("{}", modern::call_in!(z, greeting));
}
