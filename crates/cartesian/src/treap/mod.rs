//! Treaps: Cartesian trees of random priorities, kept so under insertion and removal.

mod algebra;
mod debt;
mod edit;
mod folds;
mod iter;
mod keyed;
mod node;
mod priority;
mod seam;
mod sequence;
#[cfg(test)]
mod tests;
mod updates;
mod view;

pub use algebra::{Monoid, Update};
pub use folds::{Greatest, Least, Pair, Sum};
pub use iter::TreapIter;
pub use keyed::{Treap, TreapMultiset, TreapSet};
pub use sequence::Sequence;
pub use updates::{AddOrAssign, Affine, Assign};
