use rand::prelude::*;

fn main() {
    let mut rng = StdRng::seed_from_u64(1);
    let mut values: Vec<u32> = (0..9).map(|_| rng.random_range(0..100)).collect();
    values.shuffle(&mut rng);
    println!("{values:?}");
}
