fn main() {
    println!("{}", e2024::refill(&Default::default()));
    println!("{}", e2021::place());
    eprintln!("{}", line!());
    println!("{}", line!());
    e2018::braces();
}
