//! Questions about an array, a tree or a graph: range minima, ancestors, and the tree of a range.

mod kruskal;
mod lca;
mod ranges;
mod rmq;

pub use self::kruskal::KruskalTree;
pub use self::lca::{Lca, LcaRmq, NotATree, TreePaths};
pub use self::ranges::{RangeCartesianTree, SpineFolds, SpineNode, SpineSums};
pub use self::rmq::{Rmq, ValueRmq};
