//! Treaps against a `Vec` or a `BTreeSet`.

mod costs;
mod euler;
mod folding;
mod handles;
mod keyed;
mod model;
mod ready;
mod sequence;
mod sorted_forest;
mod types;
mod versions;
mod witnesses;
