//! Building the tree, against the textbook stack.

use std::any::type_name;
use std::cell::RefCell;

use cartesian::{By, CartesianTree, Max, Min, Order};
use casegen::Gen;

use crate::measure::{race, slowest, table, time, SHAPES};
use crate::textbook::Textbook;

/// With this many values, milliseconds are nanoseconds a value.
const LEN: usize = 1_000_000;

/// One time of ours, for rival 0, or of the textbook's.
type Race = Box<dyn Fn(usize) -> f64>;
type Row = (String, Vec<Race>);

thread_local! {
    /// Shared by all races, so that each finds them as warm as a solver of many cases does.
    static BUFFERS: RefCell<(CartesianTree, Textbook)> =
        RefCell::new((CartesianTree::default(), Textbook::new(LEN)));
}

/// A race in buffers that have just been used.
fn rebuilding<T: 'static>(
    values: Vec<T>,
    order: impl Order<T> + Copy + 'static,
    goes_above: impl Fn(&T, &T) -> bool + 'static,
) -> Race {
    let once = move |rival| {
        BUFFERS.with_borrow_mut(|(ours, theirs)| match rival {
            0 => time(|| ours.rebuild(&values, order)),
            _ => time(|| theirs.build(&values, &goes_above)),
        })
    };
    once(0);
    once(1);
    BUFFERS.with_borrow(|(ours, theirs)| {
        let links = (ours.ls_slice(), ours.rs_slice(), ours.parent_slice());
        assert!(links == (&theirs.ls, &theirs.rs, &theirs.parent));
    });
    Box::new(move |rival| once(rival).min(once(rival)))
}

fn input(shape: &str) -> Vec<u32> {
    Gen::new(shape, 1).array(LEN, 0..=u32::MAX)
}

fn row(name: &str, race: Race) -> Row {
    (name.into(), vec![race])
}

/// `spread` keeps the order of the values and uses the type's whole width.
fn slowest_shapes<T: Ord + Clone + 'static>(spread: impl Fn(u32) -> T) -> [Row; 2] {
    let name = |tree: &str| format!("`{}` {tree}, slowest shape", type_name::<T>());
    let [mut min, mut max]: [Row; 2] = [(name("min-tree"), vec![]), (name("max-tree"), vec![])];
    for shape in SHAPES {
        let values: Vec<T> = input(shape).into_iter().map(&spread).collect();
        min.1.push(rebuilding(values.clone(), Min, T::lt));
        max.1.push(rebuilding(values, Max, T::gt));
    }
    [min, max]
}

fn allocating(values: Vec<u32>) -> Race {
    let fresh = |values: &[u32]| {
        let mut tree = Textbook::new(LEN);
        tree.build(values, u32::lt);
        tree
    };
    let once = move |rival| match rival {
        0 => time(|| CartesianTree::min(&values)),
        _ => time(|| fresh(&values)),
    };
    Box::new(move |rival| once(rival).min(once(rival)))
}

pub fn run() {
    let by_shape = |shape| row(&format!("`u32` {shape}"), rebuilding(input(shape), Min, u32::lt));
    let mut rows = Vec::from(SHAPES.map(by_shape));
    let wide = |value: u32| u64::from(value) * 0x1_0000_0001;
    rows.extend(slowest_shapes(|value| value));
    rows.extend(slowest_shapes(|value| (value ^ (1 << 31)) as i32));
    rows.extend(slowest_shapes(wide));
    rows.extend(slowest_shapes(|value| (wide(value) ^ (1 << 63)) as i64));
    rows.extend(slowest_shapes(|value| wide(value) as usize));
    let by_comparator = rebuilding(input("random"), By(u32::cmp), u32::lt);
    rows.push(row("`u32` random, by comparator (the portable path)", by_comparator));
    rows.push(row("`u32` random, with allocation", allocating(input("random"))));

    let races: Vec<&Race> = rows.iter().flat_map(|row| &row.1).collect();
    let mut times = race(15, &races, |race, rival| race(rival));
    table("Building 10^6 values", "Values | Ours, ns a value | Textbook stack | Speed-up");
    for (name, races) in &rows {
        let [ours, theirs] = slowest(times.drain(..races.len()).as_slice());
        println!("| {name} | {:.2} | {:.2} | {} |", ours.value, theirs.value, theirs / ours);
    }
}
