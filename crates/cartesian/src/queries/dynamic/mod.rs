//! The Cartesian tree of an array that changes.
//!
//! One assignment can move Θ(n) links, so none is stored. A segment tree of [`minima`] finds each
//! when it is asked for, and [`spines`] keeps what a climb through a segment meets.

mod minima;
mod records;
mod spines;
mod tree;

pub use self::records::{SpineRecord, StretchSum};
pub use self::tree::DynamicCartesianTree;
