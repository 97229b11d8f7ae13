// poj2796. Only spans are worth trying. Paste `build` from lesson 2 below it.
fn main() {
    proconio::input! { n: usize, mut a: [u64; n] }
    a.insert(0, 0);
    let (ls, rs, _) = build(&a);

    let (mut first, mut last, mut sum) = (vec![0; n + 1], vec![0; n + 1], vec![0; n + 1]);
    for v in 1..=n {
        first[v] = if ls[v] == 0 { v } else { first[ls[v]] };
        sum[v] = sum[v - 1] + a[v];
    }
    for v in (1..=n).rev() {
        last[v] = if rs[v] == 0 { v } else { last[rs[v]] };
    }

    let (mut best, mut winner) = (0, 0);
    for v in 1..=n {
        let score = (sum[last[v]] - sum[first[v] - 1]) * a[v];
        if score >= best {
            (best, winner) = (score, v);
        }
    }
    println!("{best}\n{} {}", first[winner], last[winner]);
}
