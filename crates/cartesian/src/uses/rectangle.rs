//! Rectangles under a histogram, and in a grid.

use std::convert::TryInto;
use std::ops::Range;

use crate::base::Min;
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
/// [`largest_area`] takes heights of other types.
///
/// ```
/// let best = cartesian::largest_rectangle(&[2, 1, 4, 5, 1, 3, 3]);
/// assert_eq!((best.area(), best.columns), (8, 2..4));
/// ```
pub fn largest_rectangle(heights: &[u32]) -> Rectangle {
    largest_under(&CartesianTree::min(heights), heights)
}

/// The area and the bars of a largest rectangle under heights of any integer type, or `(0, 0..0)`
/// if none is positive. O(n).
///
/// # Panics
/// If the area does not fit, which takes heights of more than 64 bits.
///
/// ```
/// assert_eq!(cartesian::largest_area(&[-1, 3i64 << 60, 4 << 60, 5 << 60]), (9 << 60, 1..4));
/// ```
pub fn largest_area<H: Copy + Ord + TryInto<u128>>(heights: &[H]) -> (u128, Range<usize>) {
    let tree = CartesianTree::min(heights);
    let mut best = (0, 0..0);
    for (columns, &height) in tree.spans().zip(heights) {
        // Only a negative height does not convert, and nothing fits under it.
        let area = height.try_into().unwrap_or(0).checked_mul(columns.len() as u128);
        let area = area.expect("the area does not fit in u128");
        if area > best.0 {
            best = (area, columns);
        }
    }
    best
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
    let mut best = Rectangle::default();
    for_each_histogram(rows, |end, tree, heights| {
        let next = largest_under(tree, heights);
        if next.area() > best.area() {
            best = Rectangle { rows: end - next.rows.len()..end, columns: next.columns };
        }
    });
    best
}

/// The number of rectangles of `true` cells of each size, as `counts[height][width]`. Row 0 and
/// column 0 of the table hold zeros. O(rows × columns). Cells past the end of a short row count as
/// `false`.
///
/// ```
/// let counts = cartesian::count_rectangles_in_grid([[false, true, true], [true, true, true]]);
/// assert_eq!(counts, [[0, 0, 0, 0], [0, 5, 3, 1], [0, 2, 1, 0]]);
/// ```
pub fn count_rectangles_in_grid(
    rows: impl IntoIterator<Item = impl AsRef<[bool]>>,
) -> Vec<Vec<u64>> {
    // A span is a whole run of free columns at each height above its parent's and up to its own.
    // Mark the two ends of those heights. A mark may be negative, so the counts wrap for now.
    let mut counts = vec![vec![0u64]];
    for_each_histogram(rows, |_, tree, heights| {
        if heights.len() >= counts[0].len() {
            counts.iter_mut().for_each(|row| row.resize(heights.len() + 1, 0));
        }
        counts.push(vec![0; counts[0].len()]);
        for (position, span) in tree.spans().enumerate() {
            let floor = tree.parent_position(position).map_or(0, |parent| heights[parent]);
            let top = &mut counts[heights[position] as usize][span.len()];
            *top = top.wrapping_add(1);
            let bottom = &mut counts[floor as usize][span.len()];
            *bottom = bottom.wrapping_sub(1);
        }
    });

    let mut runs = vec![0u64; counts[0].len()];
    for row in counts[1..].iter_mut().rev() {
        // Each run that is wide enough has one more place for a rectangle that is one narrower.
        let mut wide_enough = 0;
        let mut places = 0;
        for (count, runs) in row.iter_mut().zip(&mut runs).skip(1).rev() {
            *runs = runs.wrapping_add(*count);
            wide_enough += *runs;
            places += wide_enough;
            *count = places;
        }
    }
    counts[0].fill(0);
    counts
}

/// The free cells that stand on a row are a histogram. For each row, `visit` gets the number of
/// rows so far, the histogram's tree, and its heights.
fn for_each_histogram(
    rows: impl IntoIterator<Item = impl AsRef<[bool]>>,
    mut visit: impl FnMut(usize, &CartesianTree, &[u32]),
) {
    let mut tree = CartesianTree::default();
    let mut heights = Vec::new();
    for (end, row) in (1..).zip(rows) {
        heights.resize(row.as_ref().len(), 0);
        for (height, &is_free) in heights.iter_mut().zip(row.as_ref()) {
            *height = if is_free { *height + 1 } else { 0 };
        }
        tree.rebuild(&heights, Min);
        visit(end, &tree, &heights);
    }
}
