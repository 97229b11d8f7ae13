// abc435-f. The cat goes down the max-tree. Paste `build` from lesson 2 below it.
fn main() {
    proconio::input! { n: usize, heights: [u64; n] }
    let mut upside_down = vec![0];
    upside_down.extend(heights.iter().map(|height| n as u64 - height));
    let (ls, rs, _) = build(&upside_down);

    let mut order = vec![rs[0]];
    for i in 0..n {
        let v = order[i];
        order.extend([ls[v], rs[v]].into_iter().filter(|&child| child != 0));
    }
    let mut best = vec![0; n + 1];
    for &v in order.iter().rev() {
        let via =
            |child: usize| if child == 0 { 0 } else { v.abs_diff(child) as u64 + best[child] };
        best[v] = via(ls[v]).max(via(rs[v]));
    }
    println!("{}", best[rs[0]]);
}
