// cses1645. The answer is the node that a new one lands on, once equal values are popped too.
fn main() {
    proconio::input! { n: usize, mut a: [u64; n] }
    // Values start at 1, so the sentinel still stays.
    a.insert(0, 0);
    let (mut spine, mut answers) = (vec![0], Vec::new());
    for v in 1..=n {
        while a[spine[spine.len() - 1]] >= a[v] {
            spine.pop();
        }
        answers.push(spine[spine.len() - 1].to_string());
        spine.push(v);
    }
    println!("{}", answers.join(" "));
}
