//! The tree for Graphviz.

use crate::{Drawing, Node};

const STYLE: &str = r##"  ordering=out;
  nodesep=0.3;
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
        let children = [("ls", drawing.tree.ls(node)), ("rs", drawing.tree.rs(node))];
        if children.iter().all(|&(_, child)| child == 0) {
            continue;
        }
        for (side, child) in children {
            graph += &match child {
                // Without an unseen sibling, an only child would hang straight down.
                0 => format!(
                    "  {side}{node} [label=\"\", style=invis];\n  {node} -> {side}{node} [style=invis];\n"
                ),
                _ => format!("  {node} -> {child} [tooltip=\"{side}\"];\n"),
            };
        }
    }
    graph + "}\n"
}
