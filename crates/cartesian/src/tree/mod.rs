//! The flat tree: its builders, its spans, and the passes over it.

mod binary_tree;
mod builder;
mod cartesian_tree;
mod check;
pub mod construct;
mod draft;
mod fold;
mod known_spans;
mod merged;
mod nearest;
mod pairs;
mod passes;
mod spans;
#[cfg(target_arch = "x86_64")]
mod vector;
mod walk;

pub use self::binary_tree::BinaryTree;
pub(crate) use self::binary_tree::{present, slots};
pub use self::builder::Builder;
pub(crate) use self::cartesian_tree::relink;
pub use self::cartesian_tree::{parents, same_shape, CartesianTree};
pub use self::check::{check, Defect, Uniqueness};
pub use self::merged::MergedTree;
pub use self::nearest::{nearest_smaller, Side, Smaller};
pub use self::pairs::RepeatedKey;
pub(crate) use self::passes::{fill, next_level, top_down};
pub use self::spans::Subtree;
#[cfg(target_arch = "x86_64")]
pub(crate) use self::vector::push_spines;
pub use self::walk::Event;
