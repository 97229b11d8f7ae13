//! Sequences with versions, and sequences whose elements know their position.
//!
//! Both are *ropes*: trees with blocks of values as their leaves, in which each side of a fork has at
//! least a fifth of its values. They are not treaps, because a range that is pasted into its own
//! sequence would repeat its priorities. A node never changes once it is made, so the two differ
//! only in where nodes are kept: their [`Store`](node::Store).

mod arena;
mod forest;
mod iter;
mod node;
mod persistent;
mod pieces;
mod read;
mod slab;
#[cfg(test)]
mod tests;

pub use forest::{SequenceForest, SequenceHandle, SequenceId};
pub use persistent::PersistentSequence;
