use e2015::Mix;

fn main() {
    println!("{}", 1.mix(2, Default::default(), 3, &|sum| sum * 2));
    println!("{} {:?} {}", e2015::doubler()(4), e2015::parse("5"), e2015::WORDS);
}
