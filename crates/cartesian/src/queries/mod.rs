//! Questions about an array, a tree or a graph: range minima, ancestors, and the tree of a range
//! or of an array that changes.

mod dynamic;
mod kruskal;
mod lca;
mod ranges;
mod rmq;

pub use self::dynamic::{DynamicCartesianTree, SpineRecord, StretchSum};
pub use self::kruskal::KruskalTree;
pub use self::lca::{Lca, LcaRmq, NotATree, TreePaths};
pub use self::ranges::{RangeCartesianTree, SpineFolds, SpineNode, SpineSums};
pub use self::rmq::{Rmq, ValueRmq};
