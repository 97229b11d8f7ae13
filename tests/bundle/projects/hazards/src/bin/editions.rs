fn main() {
    if let [first, ..] = old::r#gen(&[(-2, 0), (5, 0)])[..]
        && first > 0
    {
        println!("{first} {}", ancient::drawing::corners());
    }
}
