fn main() {
    std::panic::set_hook(Box::new(|_| {}));
    let thrown = std::panic::catch_unwind(|| e2018::throws(9)).unwrap_err();
    println!("{:?} {}", thrown.downcast_ref::<u8>(), e2018::narrow());
    let mut graph = e2021::Graph(3);
    for (node, by) in graph.scaled(2, |node| node == 0) {
        graph.0 += node * by;
    }
    println!("{} {} {}", graph.0, e2021::kind!(_), e2021::kind!(1));
}
