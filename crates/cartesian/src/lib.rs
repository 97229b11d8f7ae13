//! The Cartesian tree in flat arrays, and the structures built on it.
//!
//! The tree of a sequence has the minimum at its root, the tree of what lies before the minimum
//! as its left subtree, and the tree of what lies after it as its right subtree.
//!
//! ```
//! use cartesian::CartesianTree;
//!
//! let heights = [2, 1, 4, 5, 1, 3, 3];
//! let tree = CartesianTree::min(&heights);
//! assert_eq!((tree.root(), tree.ls(2), tree.rs(2)), (2, 1, 5));
//!
//! // A bar is the lowest of its span, so the two make a rectangle.
//! let areas = tree.spans().zip(heights).map(|(span, height)| span.len() * height);
//! assert_eq!(areas.max(), Some(8));
//! ```
//!
//! | To | Use |
//! |---|---|
//! | build the tree | [`CartesianTree`], [`parents`], [`Builder`], [`BinaryTree::from_pairs`], [`MergedTree`] |
//! | learn how it is built | [`construct`], [`nearest_smaller`], [`check`] |
//! | solve with it | [`CartesianTree::spans`], [`CartesianTree::fold`], [`Subtree::sides`], [`BinaryTree::walk`] |
//! | ask about the tree of a range, or of an array that changes | [`RangeCartesianTree`], [`DynamicCartesianTree`] |
//! | find rectangles | [`largest_rectangle`], [`largest_area`], [`largest_rectangle_in_grid`], [`count_rectangles_in_grid`] |
//! | find range minima and ancestors | [`Rmq`], [`ValueRmq`], [`Lca`], [`LcaRmq`] |
//! | follow paths in a tree or a graph | [`TreePaths`], [`KruskalTree`] |
//! | link and cut trees | [`EulerTreapForest`] |
//! | keep keys in order | [`TreapSet`], [`TreapMultiset`], [`FoldingTreapSet`], [`FoldingTreapMultiset`], [`FoldingTreapMap`], [`PersistentTreapMultiset`] |
//! | keep a sequence, its versions, or its elements' positions | [`Sequence`], [`PersistentSequence`], [`SequenceForest`] |
//! | index a text | [`SuffixTree`], [`suffix_array`], [`sorted_suffixes`], [`lcp_array`], [`distinct_substrings`], [`longest_shared_substring`] |
//! | sort | [`sort`], [`sorted`] |
//!
//! # Rules that hold everywhere
//!
//! - **Nodes count from 1; positions and ranges count from 0 and are half-open.** Node `v` holds
//!   `values[v - 1]`, and node 0 is the sentinel: "no node". A span slices the input directly.
//! - What there is one of for each value (spans, sizes, depths) comes in the order of the input,
//!   so it zips with the values. The link arrays, and the tables of `fold_up` and `fold_down`, are
//!   indexed by node.
//! - An [`Order`] says what "minimum" means. Of equal values the leftmost is the ancestor, unless
//!   the order is [`Rightmost`].
//! - Nothing recurses on a depth that the input controls.
//! - Links are `u32`, so a tree or a forest has fewer than 2³² − 1 nodes. A
//!   [`PersistentSequence`] shares its nodes, and may have up to `isize::MAX` values.

// The layers, from the bottom up. Each uses only those before it.
mod base;

mod algebra;

mod tree;

mod treaps;

mod queries;

mod uses;

pub use self::algebra::*;
pub use self::base::*;
pub use self::queries::*;
pub use self::treaps::*;
pub use self::tree::*;
pub use self::uses::*;
