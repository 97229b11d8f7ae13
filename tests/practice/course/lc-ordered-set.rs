// lc-ordered-set. Paste the code of lesson 6, with `split`, below it.

/// The key that has `rank` keys before it, or -1.
fn nth(treap: &Treap, rank: usize) -> i64 {
    let Some(node) = treap else { return -1 };
    match rank.checked_sub(size(&node.left)) {
        None => nth(&node.left, rank),
        Some(0) => node.key as i64,
        Some(past) => nth(&node.right, past - 1),
    }
}

fn main() {
    proconio::input! { n: usize, q: usize, keys: [u64; n], queries: [(u8, u64); q] }
    let mut set = keys.into_iter().map(single).fold(None, merge);
    let mut answers = String::new();
    for (kind, x) in queries {
        let (low, rest) = split(set, x);
        let (mut equal, high) = split(rest, x + 1);
        let (below, up_to) = (size(&low), size(&low) + size(&equal));
        match kind {
            0 => equal = single(x),
            1 => equal = None,
            _ => {}
        }
        set = merge(merge(low, equal), high);
        let answer = match kind {
            2 => nth(&set, x as usize - 1),
            3 => up_to as i64,
            4 => up_to.checked_sub(1).map_or(-1, |rank| nth(&set, rank)),
            5 => nth(&set, below),
            _ => continue,
        };
        answers += &format!("{answer}\n");
    }
    print!("{answers}");
}
