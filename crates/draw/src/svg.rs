//! The picture: a histogram, and the tree above it. The page reuses both layers.

use crate::{Drawing, Node};

pub(crate) const STYLE: &str = include_str!("../assets/picture.css");

// Lengths are in pixels.
/// Left of the first column; it holds the names of the rows.
pub(crate) const GUTTER: usize = 64;
const MARGIN: usize = 24;
const NODE_HEIGHT: usize = 28;
/// Of a character in the style's monospace font, rounded up.
const CHARACTER_WIDTH: usize = 8;
const BARS_HEIGHT: usize = 132;
const LABEL_HEIGHT: usize = 20;

pub(crate) fn render(drawing: &Drawing) -> String {
    let picture = Picture::new(drawing);
    let (width, tree_height) = (picture.width(), picture.tree_height());
    let numbers_y = picture.histogram_height() + LABEL_HEIGHT / 2 + 2;
    let height = tree_height + numbers_y + MARGIN;
    let numbers = picture.each_node(|node| {
        let (x, number) = (picture.x(node), node.number);
        format!(r#"<text class="caption" x="{x}" y="{numbers_y}">{number}</text>"#)
    });
    let (span_y, value_y) = (MARGIN + NODE_HEIGHT / 2, picture.y_of_value(0) - LABEL_HEIGHT / 2);
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img">
<title>{title}</title>
<style>
{STYLE}</style>
<rect class="paper" width="{width}" height="{height}" rx="10"/>
{tree}<text class="caption" x="{caption_x}" y="{span_y}">span</text>
<g transform="translate(0 {tree_height})">
{histogram}<text class="caption" x="{caption_x}" y="{value_y}">value</text>
<text class="caption" x="{caption_x}" y="{numbers_y}">node</text>
{numbers}</g>
</svg>
"#,
        title = drawing.title(),
        tree = picture.tree(),
        histogram = picture.histogram(),
        caption_x = GUTTER / 2 + 2,
    )
}

/// Where everything goes. Each layer has its origin at its own top left.
pub(crate) struct Picture<'a> {
    drawing: &'a Drawing,
    /// The width that a bar and its node have to themselves.
    pub column: usize,
    /// The height of one level of the tree.
    level: usize,
    /// The ends of the histogram's scale, which takes in 0.
    lowest: i64,
    highest: i64,
}

impl<'a> Picture<'a> {
    pub fn new(drawing: &'a Drawing) -> Self {
        let values = || drawing.nodes.iter().map(|node| node.value);
        let widest = drawing.nodes.iter().map(node_width).max().unwrap_or(0);
        Self {
            drawing,
            column: (640 / drawing.nodes.len()).clamp(32, 56).max(widest + 4) / 2 * 2,
            level: (264 / (drawing.greatest_depth() + 1)).clamp(26, 48),
            lowest: values().fold(0, i64::min),
            highest: values().fold(0, i64::max),
        }
    }

    pub fn width(&self) -> usize {
        self.left(self.drawing.nodes.len()) + MARGIN
    }

    pub fn tree_height(&self) -> usize {
        MARGIN + self.drawing.greatest_depth() * self.level + NODE_HEIGHT + 8
    }

    pub fn histogram_height(&self) -> usize {
        self.y_of_value(self.lowest) + if self.lowest < 0 { LABEL_HEIGHT } else { 2 }
    }

    /// Spans at the back, then stems, edges and nodes.
    pub fn tree(&self) -> String {
        let spans = self.each_node(|node| {
            let height = (self.level - 6).min(NODE_HEIGHT + 6) / 2 * 2;
            let (x, y) = (self.left(node.span.start), self.y(node) - height / 2);
            let width = node.span.len() * self.column;
            format!(
                r#"<rect class="span" x="{x}" y="{y}" width="{width}" height="{height}" rx="8"/>"#
            )
        });
        let stems = self.each_node(|node| self.stem(node, self.y(node), self.tree_height()));
        let edges = self.each_node(|node| {
            // The root's edge has no length here, but the page moves edges about.
            let parent = self.drawing.parent(node).unwrap_or(node);
            let [x1, y1, x2, y2] = [self.x(parent), self.y(parent), self.x(node), self.y(node)];
            format!(r#"<line class="edge" x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}"/>"#)
        });
        let nodes = self.each_node(|node| {
            let (x, y, width, value) = (self.x(node), self.y(node), node_width(node), node.value);
            let (left, radius) = (x - width / 2, NODE_HEIGHT / 2);
            let top = y - radius;
            format!(
                r#"<g class="node"><rect x="{left}" y="{top}" width="{width}" height="{NODE_HEIGHT}" rx="{radius}"/><text x="{x}" y="{y}">{value}</text></g>"#
            )
        });
        spans + &stems + &edges + &nodes
    }

    /// The bars with their values, and the axis.
    pub fn histogram(&self) -> String {
        let axis = self.y_of_value(0);
        let bars = self.each_node(|node| {
            let (x, value, tip) = (self.x(node), node.value, self.y_of_value(node.value));
            let (left, width) = (self.left(node.number - 1) + 1, self.column - 2);
            let (top, height) = (tip.min(axis), tip.abs_diff(axis));
            let (stem_end, label_y) = match value < 0 {
                true => (axis, tip + LABEL_HEIGHT / 2),
                false => (tip - LABEL_HEIGHT, tip - LABEL_HEIGHT / 2),
            };
            format!(
                r#"<g class="bar">{}<rect x="{left}" y="{top}" width="{width}" height="{height}"/><text x="{x}" y="{label_y}">{value}</text></g>"#,
                self.stem(node, 0, stem_end)
            )
        });
        let (start, end) = (GUTTER - 4, self.width() - MARGIN + 4);
        format!("{bars}<path class=\"axis\" d=\"M{start} {axis}H{end}\"/>\n")
    }

    fn stem(&self, node: &Node, from: usize, to: usize) -> String {
        format!(r#"<path class="stem" d="M{} {from}V{to}"/>"#, self.x(node))
    }

    fn each_node(&self, element: impl Fn(&Node) -> String) -> String {
        self.drawing.nodes.iter().map(|node| element(node) + "\n").collect()
    }

    fn left(&self, position: usize) -> usize {
        GUTTER + position * self.column
    }

    fn x(&self, node: &Node) -> usize {
        self.left(node.number) - self.column / 2
    }

    fn y(&self, node: &Node) -> usize {
        MARGIN + NODE_HEIGHT / 2 + node.depth * self.level
    }

    fn y_of_value(&self, value: i64) -> usize {
        let range = u128::from(self.highest.abs_diff(self.lowest)).max(1);
        // Rounding away from the axis leaves a sliver of even the smallest bar.
        let length = |value: i64| {
            (u128::from(value.unsigned_abs()) * BARS_HEIGHT as u128).div_ceil(range) as usize
        };
        let axis = LABEL_HEIGHT + 4 + length(self.highest);
        if value < 0 {
            axis + length(value)
        } else {
            axis - length(value)
        }
    }
}

fn node_width(node: &Node) -> usize {
    (node.value.to_string().len() * CHARACTER_WIDTH + 12).max(NODE_HEIGHT)
}
