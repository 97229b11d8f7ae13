//! Treaps: Cartesian trees of random priorities, kept so under insertion and removal.

mod algebra;
mod debt;
mod edit;
mod entries;
mod folds;
mod follows;
mod iter;
mod keyed;
mod map;
mod node;
mod number;
mod priority;
mod seam;
mod sequence;
mod sorted;
#[cfg(test)]
mod tests;
mod updates;
mod view;

pub use algebra::{Monoid, Update};
pub(crate) use debt::Debt;
pub use folds::{Greatest, Least, Pair, Sum, WideSum};
pub use follows::{FollowsAddOrAssign, FollowsAffine};
pub use iter::TreapIter;
pub use keyed::{
    FoldingTreap, FoldingTreapMultiset, FoldingTreapSet, Treap, TreapMultiset, TreapSet,
};
pub use map::FoldingTreapMap;
pub(crate) use node::{fold_block, join, LEFT, RIGHT};
pub(crate) use priority::{draw, random_seed};
pub use sequence::Sequence;
pub use updates::{AddOrAssign, Affine, Assign};
