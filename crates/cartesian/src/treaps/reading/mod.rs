//! The descents that only read, written once for all three stores. They settle no debt, but apply
//! those on their path to what they return.

mod folds;
mod iter;
mod search;
mod stored;
mod view;

pub use self::folds::{fold, reach};
pub use self::iter::Iter;
pub use self::search::{partition_point, Boundary};
pub use self::stored::Stored;
pub use self::view::{get, View};
