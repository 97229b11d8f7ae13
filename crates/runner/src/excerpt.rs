//! Clips a text to what a person can take in.

use crate::text;

/// Lines of one text that are shown.
const LINES: usize = 10;
/// Bytes of one line that are shown.
const WIDTH: usize = 160;

/// The lines of `text` around the offset `at`, with a count of those that are left out.
pub fn excerpt(text: &[u8], at: usize) -> String {
    let text = text.strip_suffix(b"\n").unwrap_or(text);
    let at = at.min(text.len());
    let focus = text::count_line_ends(&text[..at]);
    let column = at - text::line_start(text, at);
    let total = text::count_line_ends(text) + 1;
    let first = focus.saturating_sub(LINES / 2).min(total.saturating_sub(LINES));

    let left_out = |count: usize| match count {
        0 => None,
        1 => Some("... (1 line)".to_owned()),
        _ => Some(format!("... ({count} lines)")),
    };
    let lines = text.split(|&byte| byte == b'\n').enumerate().skip(first).take(LINES);
    let lines = lines.map(|(index, line)| clipped(line, if index == focus { column } else { 0 }));
    let after = left_out(total.saturating_sub(first + LINES));
    left_out(first).into_iter().chain(lines).chain(after).collect::<Vec<_>>().join("\n")
}

/// The part of `line` around `column`.
fn clipped(line: &[u8], column: usize) -> String {
    let start = column.saturating_sub(WIDTH / 2).min(line.len().saturating_sub(WIDTH));
    let [start, end] = [start, start + WIDTH].map(|at| text::character_start(line, at));
    let dots = |is_cut: bool| if is_cut { "..." } else { "" };
    format!("{}{}{}", dots(start > 0), text::shown(&line[start..end]), dots(end < line.len()))
}
