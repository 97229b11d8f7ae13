//! Treaps against a `Vec` or a `BTreeSet`.

mod costs;
mod folding;
mod handles;
mod keyed;
mod model;
mod ready;
mod sequence;
mod types;
mod witnesses;
