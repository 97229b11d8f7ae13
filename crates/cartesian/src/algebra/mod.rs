//! The laws of folds and updates, and the ready ones.

mod folds;
mod follows;
mod laws;
mod number;
mod updates;

pub use self::folds::{Greatest, Least, Pair, Sum, WideSum};
pub use self::follows::{FollowsAddOrAssign, FollowsAffine};
pub use self::laws::{Monoid, Update};
pub use self::updates::{AddOrAssign, Affine, Assign};
