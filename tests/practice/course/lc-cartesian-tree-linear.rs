// lc-cartesian-tree, in O(n). Paste `build` from lesson 2 below it.
fn main() {
    proconio::input! { n: usize, mut a: [u64; n] }
    a.insert(0, 0);
    let (_, _, parent) = build(&a);

    let judges_parent = |v: usize| if parent[v] == 0 { v - 1 } else { parent[v] - 1 };
    let answers: Vec<String> = (1..=n).map(|v| judges_parent(v).to_string()).collect();
    println!("{}", answers.join(" "));
}
