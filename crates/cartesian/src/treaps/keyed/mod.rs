//! Sets and maps: a blocked sequence that is kept sorted.

mod entries;
mod map;
mod set;
mod sorted;

pub use self::map::FoldingTreapMap;
pub use self::set::{
    FoldingTreap, FoldingTreapMultiset, FoldingTreapSet, Treap, TreapMultiset, TreapSet,
};
