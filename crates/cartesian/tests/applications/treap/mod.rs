//! Treaps against a `Vec` or a `BTreeSet`.

mod costs;
mod keyed;
mod ready;
mod sequence;
mod types;
