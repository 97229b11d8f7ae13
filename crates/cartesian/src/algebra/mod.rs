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
pub(crate) use self::laws::fold_in_chunks;
pub use self::laws::{Monoid, Update};
pub(crate) use self::number::{times, Number};
