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
//! | ask about the tree of a range | [`RangeCartesianTree`] |
//! | find rectangles | [`largest_rectangle`], [`largest_area`], [`largest_rectangle_in_grid`], [`count_rectangles_in_grid`] |
//! | find range minima and ancestors | [`Rmq`], [`ValueRmq`], [`Lca`], [`LcaRmq`] |
//! | follow paths in a tree or a graph | [`TreePaths`], [`KruskalTree`] |
//! | keep keys in order | [`TreapSet`], [`TreapMultiset`], [`FoldingTreapSet`], [`FoldingTreapMultiset`], [`FoldingTreapMap`] |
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
//! - Links are `u32`, so a sequence has fewer than 2³² − 1 values.

mod binary_tree;
mod bounds;
mod builder;
mod check;
pub mod construct;
mod disjoint_sets;
mod fold;
mod forest;
mod kruskal;
mod lca;
mod leaps;
mod merged;
mod nearest;
mod order;
mod pairs;
mod passes;
mod persistent;
mod ranges;
mod reading;
mod rectangle;
mod rmq;
mod sort;
mod spans;
mod suffix;
mod treap;
mod tree;
#[cfg(target_arch = "x86_64")]
mod vector;

pub use binary_tree::BinaryTree;
pub use builder::Builder;
pub use check::{check, Defect, Uniqueness};
pub use forest::{SequenceForest, SequenceHandle, SequenceId};
pub use kruskal::KruskalTree;
pub use lca::{Lca, LcaRmq, NotATree, TreePaths};
pub use merged::MergedTree;
pub use nearest::{nearest_smaller, Side, Smaller};
pub use order::{By, ByKey, Max, Min, Order, Rightmost};
pub use pairs::RepeatedKey;
pub use passes::Event;
pub use persistent::PersistentSequence;
pub use ranges::{RangeCartesianTree, SpineFolds, SpineNode, SpineSums};
pub use rectangle::{
    count_rectangles_in_grid, largest_area, largest_rectangle, largest_rectangle_in_grid, Rectangle,
};
pub use rmq::{Rmq, ValueRmq};
pub use sort::{sort, sorted};
pub use spans::Subtree;
pub use suffix::{
    distinct_substrings, lcp_array, longest_shared_substring, sorted_suffixes, suffix_array,
    Letter, SuffixTree, WrongArrays,
};
pub use treap::{
    AddOrAssign, Affine, Assign, FoldingTreap, FoldingTreapMap, FoldingTreapMultiset,
    FoldingTreapSet, FollowsAddOrAssign, FollowsAffine, Greatest, Least, Monoid, Pair, Sequence,
    Sum, Treap, TreapIter, TreapMultiset, TreapSet, Update, WideSum,
};
pub use tree::{parents, same_shape, CartesianTree};
