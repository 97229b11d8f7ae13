// lc-cartesian-tree, by the recipe of lesson 1. It takes O(n²) on a chain.
use proconio::input;

/// Hangs the tree of `first..=last` from the node `above`.
fn hang(a: &[u64], first: usize, last: usize, above: usize, parent: &mut [usize]) {
    if let Some(root) = (first..=last).min_by_key(|&v| a[v]) {
        parent[root] = above;
        hang(a, first, root - 1, root, parent);
        hang(a, root + 1, last, root, parent);
    }
}

fn main() {
    input! { n: usize, mut a: [u64; n] }
    a.insert(0, 0);
    let mut parent = vec![0; n + 1];
    hang(&a, 1, n, 0, &mut parent);

    let judges_parent = |v: usize| if parent[v] == 0 { v - 1 } else { parent[v] - 1 };
    let answers: Vec<String> = (1..=n).map(|v| judges_parent(v).to_string()).collect();
    println!("{}", answers.join(" "));
}
