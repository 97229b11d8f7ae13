//! Lowest common ancestors as range minima, range minima as lowest common ancestors, and paths.

mod paths;
mod query;
mod reduction;
mod rooting;

pub use paths::TreePaths;
pub use query::Lca;
pub use reduction::LcaRmq;
pub use rooting::NotATree;
