//! The sequence with versions.

mod changes;
mod join;
mod rope;
mod sequence;
mod shared;
#[cfg(test)]
mod tests;

pub use self::sequence::{PersistentSequence, VersionIter};
