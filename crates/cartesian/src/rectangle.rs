//! The largest rectangle under a histogram, and in a grid.

use std::ops::Range;

use crate::order::Min;
use crate::tree::CartesianTree;

/// A block of cells. The default one is empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Rectangle {
    /// The rows that it covers. Under a histogram they are `0..height`.
    pub rows: Range<usize>,
    /// The columns, or bars, that it covers.
    pub columns: Range<usize>,
}

impl Rectangle {
    /// The number of cells.
    #[inline]
    pub fn area(&self) -> u64 {
        self.rows.len() as u64 * self.columns.len() as u64
    }
}

/// A largest rectangle under bars of width 1, or the empty one if all are flat. O(n).
///
/// ```
/// let best = cartesian::largest_rectangle(&[2, 1, 4, 5, 1, 3, 3]);
/// assert_eq!((best.area(), best.columns), (8, 2..4));
/// ```
pub fn largest_rectangle(heights: &[u32]) -> Rectangle {
    largest_under(&CartesianTree::min(heights), heights)
}

fn largest_under(tree: &CartesianTree, heights: &[u32]) -> Rectangle {
    let rectangles = tree
        .spans()
        .zip(heights)
        .map(|(columns, &height)| Rectangle { rows: 0..height as usize, columns });
    rectangles.fold(
        Rectangle::default(),
        |best, next| if next.area() > best.area() { next } else { best },
    )
}

/// A largest rectangle of `true` cells, or the empty one if there are none. O(cells), and the rows
/// are read one at a time. Cells past the end of a short row count as `false`.
///
/// ```
/// let best = cartesian::largest_rectangle_in_grid([[false, true, true], [true, true, true]]);
/// assert_eq!((best.rows, best.columns), (0..2, 1..3));
/// ```
pub fn largest_rectangle_in_grid(rows: impl IntoIterator<Item = impl AsRef<[bool]>>) -> Rectangle {
    let (mut best, mut tree, mut heights) =
        (Rectangle::default(), CartesianTree::default(), Vec::new());
    for (end, row) in (1..).zip(rows) {
        // The free cells that stand on this row are a histogram.
        heights.resize(row.as_ref().len(), 0);
        for (height, &is_free) in heights.iter_mut().zip(row.as_ref()) {
            *height = if is_free { *height + 1 } else { 0 };
        }
        tree.rebuild(&heights, Min);
        let next = largest_under(&tree, &heights);
        if next.area() > best.area() {
            best = Rectangle { rows: end - next.rows.len()..end, columns: next.columns };
        }
    }
    best
}
