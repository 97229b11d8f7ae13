// lc-lca. The answer is the earliest parent in a range of the preorder.
fn main() {
    proconio::input! { n: usize, q: usize, mut parent: [usize; n - 1], queries: [(usize, usize); q] }
    parent.insert(0, 0);
    let mut children = vec![Vec::new(); n];
    for v in 1..n {
        children[parent[v]].push(v);
    }
    let (mut preorder, mut place, mut stack) = (Vec::new(), vec![0; n], vec![0]);
    while let Some(v) = stack.pop() {
        place[v] = preorder.len();
        preorder.push(v);
        stack.extend(&children[v]);
    }

    let mut table: Vec<Vec<usize>> = vec![preorder.iter().map(|&v| place[parent[v]]).collect()];
    for k in 0..n.ilog2() as usize {
        let row = &table[k];
        table.push(row.iter().zip(&row[1 << k..]).map(|(&a, &b)| a.min(b)).collect());
    }

    let mut answers = Vec::new();
    for (u, v) in queries {
        let (start, end) = (place[u].min(place[v]) + 1, place[u].max(place[v]) + 1);
        let k = (end - start).ilog2() as usize;
        answers.push(preorder[table[k][start].min(table[k][end - (1 << k)])].to_string());
    }
    println!("{}", answers.join("\n"));
}
