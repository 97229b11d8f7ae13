//! Treaps: Cartesian trees of random priorities, kept so under insertion and removal.

mod algebra;
mod arena;
mod keyed;
mod search;
mod sequence;

pub use algebra::{Affine, Monoid, Sum, Update};
pub use keyed::{Treap, TreapMultiset, TreapSet};
pub use sequence::Sequence;
