// cses2416. Each running maximum raises the values up to the next one, and the last up to the end.
fn main() {
    proconio::input! { n: usize, q: usize, mut a: [u64; n], queries: [(usize, usize); q] }
    a.insert(0, 0);
    let mut sum = vec![0; n + 1];
    for v in 1..=n {
        sum[v] = sum[v - 1] + a[v];
    }

    // Going leftwards, the stack holds the running maxima from v, and `raised[v]` is the sum of
    // a[v..] once they have raised it. So each query is answered when v reaches its left end.
    let mut starting_at = vec![Vec::new(); n + 1];
    for (i, &(l, r)) in queries.iter().enumerate() {
        starting_at[l].push((i, r));
    }
    let (mut stack, mut raised) = (Vec::new(), vec![0; n + 2]);
    let mut answers = vec![String::new(); q];
    for v in (1..=n).rev() {
        while stack.last().is_some_and(|&top| a[top] <= a[v]) {
            stack.pop();
        }
        let next = stack.last().copied().unwrap_or(n + 1);
        raised[v] = a[v] * (next - v) as u64 + raised[next];
        stack.push(v);
        for &(i, r) in &starting_at[v] {
            let root = stack[stack.partition_point(|&node| node > r)];
            let total = raised[v] - raised[root] + a[root] * (r + 1 - root) as u64;
            answers[i] = (total - (sum[r] - sum[v - 1])).to_string();
        }
    }
    println!("{}", answers.join("\n"));
}
