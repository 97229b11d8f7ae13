//! The tree for a terminal: from the top down where that fits, else on its side.

use std::iter::once;

use crate::{link_arrays, Drawing, Node};

const TERMINAL_WIDTH: usize = 80;
const GAP: usize = 2;

/// A name, then one cell for each node.
type Series = Vec<String>;

pub(crate) fn render(drawing: &Drawing) -> String {
    let table = table(drawing);
    let lines = top_down(drawing, &table).unwrap_or_else(|| sideways(drawing, &table));
    lines.iter().map(|line| line.trim_end().to_owned() + "\n").collect()
}

fn table(drawing: &Drawing) -> Vec<Series> {
    let series = |name: &str, cell: &dyn Fn(&Node) -> String| -> Series {
        once(name.to_owned()).chain(drawing.nodes.iter().map(cell)).collect()
    };
    let mut table = vec![
        series("node", &|node| node.number.to_string()),
        series("value", &|node| node.value.to_string()),
    ];
    for (name, links) in link_arrays(&drawing.tree) {
        table.push(series(name, &|node| links[node.number].to_string()));
    }
    table
}

/// Writes `text` over `line` from `column` on.
fn put(line: &mut Vec<char>, column: usize, text: &str) {
    let end = column + text.chars().count();
    line.resize(line.len().max(end), ' ');
    line.splice(column..end, text.chars());
}

/// A line for each depth, and every node above its column of the table. `None` if too wide.
fn top_down(drawing: &Drawing, table: &[Series]) -> Option<Vec<String>> {
    let mut ends = Vec::new();
    for column in 0..=drawing.nodes.len() {
        let width = table.iter().map(|series| series[column].len()).max()?;
        ends.push(ends.last().map_or(0, |end| end + GAP) + width);
    }
    if *ends.last()? > TERMINAL_WIDTH {
        return None;
    }

    let start = |node: &Node| ends[node.number] - node.value.to_string().len();
    let middle = |node: &Node| (start(node) + ends[node.number] - 1) / 2;
    let mut lines = vec![Vec::new(); drawing.greatest_depth() + 2];
    for node in &drawing.nodes {
        put(&mut lines[node.depth], start(node), &node.value.to_string());
        let Some(parent) = drawing.parent(node) else { continue };
        // A blank on each side of a value keeps its minus sign apart from the rule.
        let line = &mut lines[parent.depth];
        if node.number < parent.number {
            let rule = "─".repeat(start(parent) - middle(node) - 2);
            put(line, middle(node), &format!("┌{rule}"));
        } else {
            let rule = "─".repeat(middle(node) - ends[parent.number] - 1);
            put(line, ends[parent.number] + 1, &format!("{rule}┐"));
        }
    }
    for series in table {
        let mut line = series[0].chars().collect();
        for (cell, end) in series.iter().zip(&ends).skip(1) {
            put(&mut line, end - cell.len(), cell);
        }
        lines.push(line);
    }
    Some(lines.into_iter().map(String::from_iter).collect())
}

/// A line for each node: its row of the table, then its place in the tree.
fn sideways(drawing: &Drawing, table: &[Series]) -> Vec<String> {
    let mut lines = vec![String::new(); drawing.nodes.len() + 1];
    for series in table {
        let width = series.iter().map(String::len).max().unwrap_or(0);
        for (line, cell) in lines.iter_mut().zip(series) {
            *line += &format!("{cell:>width$}{:GAP$}", "");
        }
    }
    let branches = branches(drawing, TERMINAL_WIDTH - lines[0].len());
    for (line, branch) in lines.iter_mut().zip(branches) {
        line.extend(branch);
    }
    lines
}

/// A heading, then the tree with its root on the left, cut off at `room` columns.
fn branches(drawing: &Drawing, room: usize) -> Vec<Vec<char>> {
    // Room for a corner and a blank before each value.
    const INDENT: usize = 2;
    let mut lines = vec![Vec::new(); drawing.nodes.len() + 1];
    put(&mut lines[0], 0, "tree");
    for node in &drawing.nodes {
        put(&mut lines[node.number], INDENT * node.depth, &node.value.to_string());
        let Some(parent) = drawing.parent(node) else { continue };
        let (corner, between) = match node.number < parent.number {
            true => ("┌", node.number + 1..parent.number),
            false => ("└", parent.number + 1..node.number),
        };
        put(&mut lines[node.number], INDENT * parent.depth, corner);
        for line in &mut lines[between] {
            put(line, INDENT * parent.depth, "│");
        }
    }
    for node in &drawing.nodes {
        let line = &mut lines[node.number];
        if line.len() > room {
            let note = format!(" … depth {}", node.depth);
            line.truncate(room);
            put(line, room - note.chars().count(), &note);
        }
    }
    lines
}
