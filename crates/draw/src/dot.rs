//! The tree for Graphviz.

use crate::{Drawing, Node};

const STYLE: &str = r##"  ordering=out;
  nodesep=0.15;
  ranksep=0.3;
  node [shape=box, style="rounded,filled", color="#3b6fd4", fillcolor="#eaf1fd",
        fontname="Helvetica", width=0.45, height=0.4];
  edge [color="#5b6b82", arrowsize=0.6];
"##;

pub(crate) fn render(drawing: &Drawing) -> String {
    let mut graph = format!("digraph \"{}\" {{\n{STYLE}", drawing.title());
    for Node { number, value, .. } in &drawing.nodes {
        graph += &format!("  {number} [label=\"{value}\", tooltip=\"node {number}\"];\n");
    }
    for node in drawing.tree.preorder() {
        let (left, right) = (drawing.tree.ls(node), drawing.tree.rs(node));
        if left == 0 && right == 0 {
            continue;
        }
        // An unseen middle child, held straight below its parent, keeps the others to their sides.
        for (side, child, weight) in [("ls", left, 1), ("middle", 0, 100), ("rs", right, 1)] {
            if child == 0 {
                graph += &format!("  {side}{node} [label=\"\", width=0, style=invis];\n");
                graph += &format!("  {node} -> {side}{node} [weight={weight}, style=invis];\n");
            } else {
                graph += &format!("  {node} -> {child} [tooltip=\"{side}\"];\n");
            }
        }
    }
    graph + "}\n"
}
