//! The page that steps through the construction. Its script only replays what is recorded here.

use cartesian::Builder;
use serde_json::{json, Value};

use crate::svg::{Picture, GUTTER, STYLE};
use crate::{link_arrays, Drawing, Root};

pub(crate) fn render(drawing: &Drawing) -> String {
    let picture = Picture::new(drawing);
    let nodes = drawing.nodes.iter().map(|node| {
        // As text, because JavaScript's numbers lose digits past 2^53.
        json!({ "value": node.value.to_string(), "start": node.span.start, "end": node.span.end })
    });
    let recording = json!({
        "isMax": drawing.root == Root::Max,
        "gutter": GUTTER,
        "column": picture.column,
        "nodes": nodes.collect::<Value>(),
        "steps": steps(drawing),
    });
    format!(
        include_str!("../assets/page.html"),
        title = drawing.title(),
        picture_style = STYLE,
        page_style = include_str!("../assets/page.css"),
        width = picture.width(),
        tree_height = picture.tree_height(),
        tree = picture.tree(),
        histogram_height = picture.histogram_height(),
        histogram = picture.histogram(),
        recording = recording,
        narration = include_str!("../assets/narration.js"),
        script = include_str!("../assets/page.js"),
    )
}

/// What each push did. Changes, and not whole arrays, keep the page linear in size.
fn steps(drawing: &Drawing) -> Vec<Value> {
    let mut builder = Builder::new(drawing.root.order());
    let mut steps = Vec::new();
    for node in &drawing.nodes {
        let before = builder.tree().clone();
        let popped: Vec<usize> = builder.push(node.value).iter().rev().copied().collect();
        let mut writes = Vec::new();
        for ((array, new), (_, old)) in link_arrays(builder.tree()).iter().zip(link_arrays(&before))
        {
            for (index, link) in new.iter().enumerate() {
                if link != old.get(index).unwrap_or(&0) {
                    writes.push(json!({ "array": array, "node": index, "link": link }));
                }
            }
        }
        steps.push(json!({ "popped": popped, "writes": writes }));
    }
    steps
}
