//! Building the tree, against the textbook stack.

use std::any::type_name;

use cartesian::{By, CartesianTree, Max, Min, Order};
use casegen::Gen;

use crate::measure::{passes, race, slowest, table, time, SHAPES};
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
        5,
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

type Row = (String, Vec<Box<dyn Fn() -> [f64; 2]>>);

fn input(shape: &str) -> Vec<u32> {
    Gen::new(shape, 1).array(LEN, 0..=u32::MAX)
}

fn row(name: &str, race: impl Fn() -> [f64; 2] + 'static) -> Row {
    (name.into(), vec![Box::new(race)])
}

/// `spread` keeps the order of the values and uses the type's whole width.
fn slowest_shapes<T: Ord + Clone + 'static>(spread: impl Fn(u32) -> T) -> [Row; 2] {
    let name = |tree: &str| format!("`{}` {tree}, slowest shape", type_name::<T>());
    let [mut min, mut max]: [Row; 2] = [(name("min-tree"), vec![]), (name("max-tree"), vec![])];
    for shape in SHAPES {
        let values: Vec<T> = input(shape).into_iter().map(&spread).collect();
        let copy = values.clone();
        min.1.push(Box::new(move || duel(&values, Min, T::lt)));
        max.1.push(Box::new(move || duel(&copy, Max, T::gt)));
    }
    [min, max]
}

fn with_allocation(values: &[u32]) -> [f64; 2] {
    let fresh = || {
        let mut tree = Textbook::new(LEN);
        tree.build(values, u32::lt);
        tree
    };
    race(5, [&mut || time(|| CartesianTree::min(values)), &mut || time(fresh)])
}

pub fn run() {
    let by_shape = |shape| {
        let values = input(shape);
        row(&format!("`u32` {shape}"), move || duel(&values, Min, u32::lt))
    };
    let mut rows = Vec::from(SHAPES.map(by_shape));
    let wide = |value: u32| u64::from(value) * 0x1_0000_0001;
    rows.extend(slowest_shapes(|value| value));
    rows.extend(slowest_shapes(|value| (value ^ (1 << 31)) as i32));
    rows.extend(slowest_shapes(wide));
    rows.extend(slowest_shapes(|value| (wide(value) ^ (1 << 63)) as i64));
    rows.extend(slowest_shapes(|value| wide(value) as usize));
    let (values, copy) = (input("random"), input("random"));
    rows.push(row("`u32` random, by comparator (the portable path)", move || {
        duel(&values, By(u32::cmp), u32::lt)
    }));
    rows.push(row("`u32` random, with allocation", move || with_allocation(&copy)));

    let mut times =
        passes(10, || rows.iter().flat_map(|row| &row.1).map(|race| race()).collect()).into_iter();
    table("Building 10^6 values", "Values | Ours, ns a value | Textbook stack | Speed-up");
    for (name, races) in &rows {
        let [ours, theirs] = slowest(times.by_ref().take(races.len()));
        println!("| {name} | {ours:.2} | {theirs:.2} | {:.2}x |", theirs / ours);
    }
}
