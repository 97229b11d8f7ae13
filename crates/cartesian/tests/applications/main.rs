//! Range minima, ancestors, graphs, treaps, the suffix tree and the sort against brute forces.

mod kruskal;
mod lca;
mod rmq;
mod sort;
mod suffix;
mod treap;

use std::ops::Range;
use std::panic::{catch_unwind, AssertUnwindSafe};

use fastrand::Rng;

/// A range within `0..len`, which may be empty.
fn any_range(rng: &mut Rng, len: usize) -> Range<usize> {
    let (a, b) = (rng.usize(..=len), rng.usize(..=len));
    a.min(b)..a.max(b)
}

/// The message that `call` panics with.
fn panic_message<R>(call: impl FnOnce() -> R) -> String {
    let payload = catch_unwind(AssertUnwindSafe(call)).err().expect("it panics");
    let fixed = payload.downcast_ref::<&str>().map(|&text| text.to_owned());
    fixed.unwrap_or_else(|| *payload.downcast().unwrap())
}
