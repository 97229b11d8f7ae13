//! Each format is read back and held against the definition.

use crate::oracle::cases;
use crate::{drawn, run};

#[test]
fn a_narrow_tree_is_drawn_from_the_top_down() {
    let expected = [
        "           ┌───── -4 ─┐",
        "        ┌─ -3 ─┐      8",
        "        9      7",
        "",
        "node    1   2  3   4  5",
    ];
    let text = drawn(run(&["9 -3 7 -4 8"], ""));
    assert_eq!(text.lines().take(5).collect::<Vec<_>>(), expected);
}

#[test]
fn a_wide_tree_lies_on_its_side() {
    let text =
        drawn(run(&[], [2, 4, 3, 1, 6, 5].map(|digit| format!("{digit}000000000000 ")).concat()));
    let column = text.find("tree").unwrap();
    let tree: Vec<_> = text.lines().map(|line| line[column..].replace('0', "")).collect();
    assert_eq!(tree, ["tree", "┌ 2", "│ │ ┌ 4", "│ └ 3", "1", "│ ┌ 6", "└ 5"]);
}

#[test]
fn a_line_that_is_too_deep_ends_with_its_depth() {
    let text = drawn(run(&[], "7 ".repeat(100)));
    assert!(text.ends_with(" … depth 99\n"), "{text}");
}

#[test]
fn text_fits_a_terminal_and_lists_the_links() {
    for case in cases() {
        let text = case.draw("text");
        assert!(text.lines().all(|line| line.chars().count() <= 80), "{text}");
        let rows: Vec<Vec<&str>> = text.lines().map(|l| l.split_whitespace().collect()).collect();
        let series = |name: &str| -> Vec<i64> {
            let cells = match rows[0].iter().position(|&heading| heading == name) {
                Some(column) => rows[1..].iter().map(|row| row[column]).collect(),
                None => rows.iter().find(|row| row.first() == Some(&name)).unwrap()[1..].to_vec(),
            };
            cells.iter().map(|cell| cell.parse().unwrap()).collect()
        };
        assert_eq!(series("value"), case.values);
        assert_eq!(["ls", "rs", "parent"].map(series), case.links(), "{text}");
    }
}

#[test]
fn dot_puts_the_children_on_each_side_of_an_unseen_one() {
    for case in cases() {
        let graph = case.draw("dot");
        let mut children = vec![Vec::new(); case.values.len()];
        for (from, rest) in graph.lines().filter_map(|line| line.trim().split_once(" -> ")) {
            let to = if rest.contains("invis") { "0" } else { rest.split(' ').next().unwrap() };
            children[from.parse::<usize>().unwrap() - 1].push(to.parse::<i64>().unwrap());
        }
        let [ls, rs, _] = case.links();
        for (at, value) in case.values.iter().enumerate() {
            assert!(graph.contains(&format!("  {} [label=\"{value}\"", at + 1)), "{graph}");
            let expected = if ls[at] + rs[at] == 0 { vec![] } else { vec![ls[at], 0, rs[at]] };
            assert_eq!(children[at], expected, "{graph}");
        }
    }
}

/// The named attributes of the first `tag` in each element of a class.
fn attributes<const N: usize>(
    svg: &str,
    class: &str,
    tag: &str,
    names: [&str; N],
) -> Vec<[i64; N]> {
    let elements = svg.lines().filter(|line| line.contains(&format!("class=\"{class}\"")));
    let read = |line: &str, name: &str| {
        let element = line.split_once(&format!("<{tag}")).unwrap().1;
        let value = element.split_once(&format!(" {name}=\"")).unwrap().1;
        value.split('"').next().unwrap().parse().unwrap()
    };
    elements.map(|line| names.map(|name| read(line, name))).collect()
}

#[test]
fn svg_puts_each_node_over_its_bar_and_under_its_parent() {
    for case in cases() {
        let svg = case.draw("svg");
        let nodes = attributes(&svg, "node", "text", ["x", "y"]);
        let bars = attributes(&svg, "bar", "rect", ["x", "width"]);
        let edges = attributes(&svg, "edge", "line", ["x1", "y1", "x2", "y2"]);
        let bands = attributes(&svg, "span", "rect", ["x", "width"]);
        assert_eq!(nodes.len(), case.values.len());
        for (at, (parent, span)) in case.tree().into_iter().enumerate() {
            let ([x, y], [left, width]) = (nodes[at], bands[at]);
            assert_eq!(x, bars[at][0] + bars[at][1] / 2);
            let covered = (0..nodes.len()).filter(|&i| (left..left + width).contains(&nodes[i][0]));
            assert!(covered.eq(span), "node {} of {:?}", at + 1, case.values);
            let [parent_x, parent_y] = nodes[parent.unwrap_or(at)];
            assert_eq!(edges[at], [parent_x, parent_y, x, y]);
            assert_eq!(parent_y < y, parent.is_some());
        }
    }
}

#[test]
fn svg_bars_are_to_scale_on_both_sides_of_the_axis() {
    let svg = drawn(run(&["--format", "svg", "3 -1 0 2"], ""));
    let bars = attributes(&svg, "bar", "rect", ["y", "height"]);
    let [axis, unit] = bars[1];
    assert!(unit > 0);
    assert_eq!(
        bars,
        [[axis - 3 * unit, 3 * unit], [axis, unit], [axis, 0], [axis - 2 * unit, 2 * unit]]
    );
}

#[test]
fn the_page_records_the_writes_that_build_the_tree() {
    for case in cases() {
        let page = case.draw("html");
        let json = page.split_once("type=\"application/json\">").unwrap().1;
        let recording: serde_json::Value = json.split_once('<').unwrap().0.parse().unwrap();
        let mut links = [(); 3].map(|()| vec![0; case.values.len()]);
        for step in recording["steps"].as_array().unwrap() {
            for write in step["writes"].as_array().unwrap() {
                let array = ["ls", "rs", "parent"].iter().position(|name| write["array"] == *name);
                let node = write["node"].as_u64().unwrap() as usize;
                links[array.unwrap()][node - 1] = write["link"].as_i64().unwrap();
            }
        }
        assert_eq!(links, case.links(), "{:?}", case.values);
    }
}

#[test]
fn the_picture_in_the_docs_is_what_its_command_makes() {
    let read = |name| std::fs::read_to_string(tests::root().join("docs").join(name)).unwrap();
    let manual = read("drawing.md");
    let command = manual.lines().find(|line| line.ends_with(" -o docs/tree.svg")).unwrap();
    let values = command.trim_start_matches("cart draw").trim_end_matches("-o docs/tree.svg");
    let svg = drawn(run(&["--format", "svg", values], ""));
    // By lines, since Git may have changed the line ends.
    assert!(svg.lines().eq(read("tree.svg").lines()), "the picture is stale: run `{command}`");
}
