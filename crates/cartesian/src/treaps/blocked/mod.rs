//! The treap whose small subtrees are flat blocks.

mod edit;
mod node;
mod seam;
mod sequence;
#[cfg(test)]
mod tests;

pub use self::node::Node;
pub use self::sequence::{Sequence, TreapIter};
