//! Sequences whose elements know where they are, and the trees of a graph as such sequences.

mod climb;
mod cutting;
mod euler;
mod handles;
mod nodes;
mod sequences;
mod slab;
mod spine;
#[cfg(test)]
mod tests;

pub use self::euler::{EulerEdgeError, EulerTreapForest};
pub use self::sequences::{SequenceForest, SequenceHandle, SequenceId};
