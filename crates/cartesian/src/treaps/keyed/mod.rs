//! Sets and maps: a sequence that is kept sorted.

mod entries;
mod map;
mod merge;
mod search;
mod set;
mod versions;

pub use self::map::FoldingTreapMap;
pub use self::set::{
    FoldingTreap, FoldingTreapMultiset, FoldingTreapSet, Treap, TreapMultiset, TreapSet,
};
pub use self::versions::PersistentTreapMultiset;
