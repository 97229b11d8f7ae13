use cartesian::{CartesianTree, Rmq, SuffixTree, TreapSet};
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count }
    let values: Vec<u32> = io.ints(n);
    input! { from &mut io, text: String }

    io.line(CartesianTree::min(&values).spans().map(|span| span.len()).sum::<usize>());
    io.line(Rmq::max(&values).position(..));
    let mut set = TreapSet::new();
    for &value in &values {
        set.insert(value);
    }
    set.remove(&values[0]);
    io.line(set.len());
    io.line(SuffixTree::new(text.as_bytes()).count(b"ana"));
}
