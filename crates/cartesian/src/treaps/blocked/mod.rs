//! The treap whose small subtrees are flat blocks.

mod edit;
mod iter;
mod node;
mod seam;
mod sequence;
#[cfg(test)]
mod tests;
mod view;

pub use self::iter::TreapIter;
pub use self::sequence::Sequence;
pub(super) use self::view::Boundary;
