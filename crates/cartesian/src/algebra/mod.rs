//! The laws of folds and updates, and the ready ones.

mod add_or_assign;
mod affine;
mod assign;
mod folds;
mod infers;
mod laws;
mod number;

pub use self::add_or_assign::{AddOrAssign, FollowsAddOrAssign};
pub use self::affine::{Affine, FollowsAffine};
pub use self::assign::Assign;
pub use self::folds::{Greatest, Least, Pair, Sum, WideSum};
pub use self::laws::{Monoid, Update};
