//! What the tree is used for: rectangles, sorting, and the suffixes of a text.

mod rectangle;
mod sort;
mod suffix;

pub use self::rectangle::{
    count_rectangles_in_grid, largest_area, largest_rectangle, largest_rectangle_in_grid, Rectangle,
};
pub use self::sort::{sort, sorted};
pub use self::suffix::{
    distinct_substrings, lcp_array, longest_shared_substring, sorted_suffixes, suffix_array,
    Letter, SuffixTree, WrongArrays,
};
