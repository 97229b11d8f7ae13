//! Draws a Cartesian tree as text, DOT, SVG or a step-by-step page.
//!
//! ```
//! use draw::{read_values, Drawing, Root};
//!
//! let values = read_values("[9, 3, 7]".as_bytes())?;
//! let drawing = Drawing::new(&values, Root::Min)?;
//! assert!(drawing.text().contains("┌─ 3 ─┐"));
//! # anyhow::Ok(())
//! ```

mod dot;
mod html;
mod input;
mod svg;
mod text;

use std::ops::Range;

use anyhow::{ensure, Result};
use cartesian::{By, CartesianTree, Order};

pub use input::read_values;

/// The most values that a drawing holds.
pub const MAX_VALUES: usize = 1000;

/// Which value goes on top. Of equal values it is the leftmost.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Root {
    /// The least value.
    Min,
    /// The greatest value.
    Max,
}

impl Root {
    fn order(self) -> impl Order<i64> {
        By(move |a: &i64, b: &i64| match self {
            Self::Min => a.cmp(b),
            Self::Max => b.cmp(a),
        })
    }
}

/// A sequence and its tree, ready to be written in any format.
#[derive(Clone, Debug)]
pub struct Drawing {
    root: Root,
    tree: CartesianTree,
    /// In the order of the input.
    nodes: Vec<Node>,
}

#[derive(Clone, Debug)]
struct Node {
    /// Counts from 1, as in the tree.
    number: usize,
    value: i64,
    depth: usize,
    span: Range<usize>,
}

impl Drawing {
    /// Builds the tree of `values`.
    ///
    /// # Errors
    ///
    /// If there are no values, or more than [`MAX_VALUES`].
    pub fn new(values: &[i64], root: Root) -> Result<Self> {
        check_count(values.len())?;
        let tree = CartesianTree::new(values, root.order());
        let nodes = (1..)
            .zip(values)
            .zip(tree.depths().zip(tree.spans()))
            .map(|((number, &value), (depth, span))| Node { number, value, depth, span })
            .collect();
        Ok(Self { root, tree, nodes })
    }

    /// The tree and its link arrays, for a terminal of 80 columns.
    pub fn text(&self) -> String {
        text::render(self)
    }

    /// The tree as a Graphviz graph.
    pub fn dot(&self) -> String {
        dot::render(self)
    }

    /// The values as a histogram, with each node above its bar.
    pub fn svg(&self) -> String {
        svg::render(self)
    }

    /// A self-contained page that steps through the construction.
    pub fn html(&self) -> String {
        html::render(self)
    }

    fn title(&self) -> String {
        let kind = if self.root == Root::Min { "Min" } else { "Max" };
        let plural = if self.nodes.len() == 1 { "" } else { "s" };
        format!("{kind} Cartesian tree of {} value{plural}", self.nodes.len())
    }

    /// `None` for the sentinel.
    fn node(&self, number: usize) -> Option<&Node> {
        self.nodes.get(number.checked_sub(1)?)
    }

    fn parent(&self, node: &Node) -> Option<&Node> {
        self.node(self.tree.parent(node.number))
    }

    fn greatest_depth(&self) -> usize {
        self.nodes.iter().map(|node| node.depth).max().unwrap_or(0)
    }
}

fn check_count(count: usize) -> Result<()> {
    ensure!(count > 0, "no values to draw: give whole numbers, such as 9 3 7 1 8");
    ensure!(count <= MAX_VALUES, "too many values: a drawing holds at most {MAX_VALUES}");
    Ok(())
}

/// The link arrays under the names that every format shows.
fn link_arrays(tree: &CartesianTree) -> [(&'static str, &[u32]); 3] {
    [("ls", tree.ls_slice()), ("rs", tree.rs_slice()), ("parent", tree.parent_slice())]
}
