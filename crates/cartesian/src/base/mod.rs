//! Orders, checks on callers' positions, and small helpers.

mod bounds;
mod disjoint_sets;
mod integers;
mod leaps;
mod order;
#[cfg(target_arch = "x86_64")]
mod prefetch;

pub(crate) use self::bounds::{assert_below, resolve};
pub(crate) use self::disjoint_sets::DisjointSets;
#[cfg(target_arch = "x86_64")]
pub(crate) use self::integers::type_id;
pub(crate) use self::integers::wrapping;
pub(crate) use self::leaps::Leaps;
pub(crate) use self::order::{displaces, Borrowed};
pub use self::order::{By, ByKey, Max, Min, Order, Rightmost};
#[cfg(target_arch = "x86_64")]
pub(crate) use self::prefetch::prefetch;
