use ac_library::ModInt998244353 as Mint;

fn main() {
    let mut total = Mint::new(2).pow(100) / 3 - 1;
    total *= (1..20).map(Mint::new).product::<Mint>();
    println!("{total} {}", total.inv().val());
}
