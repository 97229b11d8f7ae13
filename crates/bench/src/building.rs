//! Building the tree, against the textbook stack.

use std::any::type_name;

use cartesian::{By, CartesianTree, Max, Min, Order};
use casegen::Gen;

use crate::measure::{race, slowest, table, time, SHAPES};
use crate::textbook::Textbook;

/// With this many values, milliseconds are nanoseconds a value.
const LEN: usize = 1_000_000;

/// Ours and the textbook's time, each in buffers that it has used before.
fn duel<T>(
    values: &[T],
    order: impl Order<T> + Copy,
    goes_above: impl Fn(&T, &T) -> bool,
) -> [f64; 2] {
    let (mut ours, mut theirs) = (CartesianTree::default(), Textbook::new(LEN));
    let times = race(
        21,
        [&mut || time(|| ours.rebuild(values, order)), &mut || {
            time(|| theirs.build(values, &goes_above))
        }],
    );
    assert!(
        (ours.ls_slice(), ours.rs_slice(), ours.parent_slice())
            == (&theirs.ls, &theirs.rs, &theirs.parent)
    );
    times
}

fn row(name: &str, [ours, theirs]: [f64; 2]) {
    println!("| {name} | {ours:.2} | {theirs:.2} | {:.2}x |", theirs / ours);
}

fn input(shape: &str) -> Vec<u32> {
    Gen::new(shape, 1).array(LEN, 0..=u32::MAX)
}

/// `spread` keeps the order of the values and uses the type's whole width.
fn slowest_shapes<T: Ord>(spread: impl Fn(u32) -> T) {
    let inputs = SHAPES.map(|shape| input(shape).into_iter().map(&spread).collect::<Vec<T>>());
    let name = |tree: &str| format!("`{}` {tree}, slowest shape", type_name::<T>());
    row(&name("min-tree"), slowest(inputs.iter().map(|values| duel(values, Min, T::lt))));
    row(&name("max-tree"), slowest(inputs.iter().map(|values| duel(values, Max, T::gt))));
}

pub fn run() {
    table("Building 10^6 values", "Values | Ours, ns a value | Textbook stack | Speed-up");
    for shape in SHAPES {
        row(&format!("`u32` {shape}"), duel(&input(shape), Min, u32::lt));
    }
    let wide = |value: u32| u64::from(value) * 0x1_0000_0001;
    slowest_shapes(|value| value);
    slowest_shapes(|value| (value ^ (1 << 31)) as i32);
    slowest_shapes(wide);
    slowest_shapes(|value| (wide(value) ^ (1 << 63)) as i64);
    slowest_shapes(|value| wide(value) as usize);
    let values = input("random");
    row("`u32` random, by comparator (the portable path)", duel(&values, By(u32::cmp), u32::lt));
    let fresh = || {
        let mut tree = Textbook::new(LEN);
        tree.build(&values, u32::lt);
        tree
    };
    row(
        "`u32` random, with allocation",
        race(21, [&mut || time(|| CartesianTree::min(&values)), &mut || time(fresh)]),
    );
}
