//! ABC 282 Ex. The ranges with one minimum of A share a budget for their sum of B. Walk the shorter
//! side of that minimum, and search the prefix sums of the longer one.

use cartesian::CartesianTree;
use judge_io::Count;
use proconio::input;

/// Counts the pairs with `end - start <= budget`. Both lists rise, and no start exceeds an end.
fn count_pairs(starts: &[u64], ends: &[u64], budget: u64) -> u64 {
    let ends_for = |start| ends.partition_point(|end| end - start <= budget);
    let starts_for = |end| starts.len() - starts.partition_point(|start| end - start > budget);
    if starts.len() <= ends.len() {
        starts.iter().map(|start| ends_for(start) as u64).sum()
    } else {
        ends.iter().map(|end| starts_for(end) as u64).sum()
    }
}

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, limit: u64 }
    let (a, b): (Vec<u64>, Vec<u32>) = (io.ints(n), io.ints(n));
    let mut sums = vec![0];
    for value in b {
        sums.push(sums[sums.len() - 1] + u64::from(value));
    }
    let tree = CartesianTree::min(&a);
    let counts = tree.subtrees().zip(&a).filter_map(|(subtree, &least)| {
        let starts = &sums[subtree.span.start..=subtree.position];
        let ends = &sums[subtree.position + 1..=subtree.span.end];
        Some(count_pairs(starts, ends, limit.checked_sub(least)?))
    });
    io.line(counts.sum::<u64>());
}
