fn main() {
    println!("{}", e2021::name_of!(gen));
}
