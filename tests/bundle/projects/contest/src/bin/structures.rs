use ac_library::*;

struct Add;

impl MapMonoid for Add {
    type M = Max<i64>;
    type F = i64;

    fn identity_map() -> i64 {
        0
    }
    fn mapping(step: &i64, value: &i64) -> i64 {
        value.saturating_add(*step)
    }
    fn composition(a: &i64, b: &i64) -> i64 {
        a + b
    }
}

fn main() {
    let mut sets = Dsu::new(4);
    sets.merge(0, 2);
    let mut sums = FenwickTree::new(4, 0i64);
    sums.add(1, 5);
    println!("{:?} {}", sets.groups(), sums.sum(..3));

    let least = Segtree::<Min<u32>>::from(vec![4, 2, 7]);
    let mut most = LazySegtree::<Add>::from(vec![1, 5, 2]);
    most.apply_range(2.., 9);
    println!("{} {} {}", least.prod(1..), least.max_right(0, |&v| v > 2), most.all_prod());

    let mut flow = MfGraph::new(2);
    flow.add_edge(0, 1, 3);
    let mut cheap = MinCostFlowGraph::new(2);
    cheap.add_edge(0, 1, 2, 7);
    let mut sat = TwoSat::new(1);
    sat.add_clause(0, true, 0, true);
    println!("{} {:?} {}", flow.flow(0, 1), cheap.flow(0, 1, 9), sat.satisfiable());

    ModInt::set_modulus(7);
    println!("{} {:?} {}", ModInt::new(3) * 5, crt(&[1, 2], &[3, 5]), floor_sum(4, 3, 2, 1));
    println!("{:?} {:?}", convolution_i64(&[1, 2], &[3, 4]), suffix_array("banana"));
}
