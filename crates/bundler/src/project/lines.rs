//! Tells the user where a piece of a crate's flattened text came from.

use std::fs;

use super::{Crate, Project};

/// How many lines on either side help to tell equal lines apart.
const CONTEXT: usize = 12;
/// The most characters that are shown of a line.
const QUOTED: usize = 100;

impl Project {
    /// The file, number and text of the line that holds a token.
    pub fn line(&self, krate: &Crate, token: usize) -> String {
        let tokens = &krate.tokens;
        let offset = tokens.bytes_at(token.min(tokens.len() - 1)).start;
        let number = tokens.text[..offset].matches('\n').count();
        let text = tokens.text.lines().nth(number).unwrap_or_default().trim();
        let flat = code_lines(&tokens.text);
        let position = flat.partition_point(|&(other, _)| other < number);

        // Flattening edits few lines, so the likeliest is the one among the most equal neighbours.
        let mut best = (0, krate.title());
        for path in &krate.files {
            let source = fs::read_to_string(path).unwrap_or_default();
            let lines = code_lines(&source);
            for (at, (number, _)) in lines.iter().enumerate().filter(|(_, l)| l.1.contains(text)) {
                let agrees = |&step: &usize| {
                    let line = |first: usize| (first + step).checked_sub(CONTEXT);
                    let pair = || Some((lines.get(line(at)?)?.1, flat.get(line(position)?)?.1));
                    pair().is_some_and(|(written, flattened)| written.contains(flattened))
                };
                let score = (0..=2 * CONTEXT).filter(agrees).count();
                if score > best.0 {
                    let path = path.strip_prefix(&self.folder).unwrap_or(path);
                    best = (score, format!("{}:{}", path.display(), number + 1));
                }
            }
        }
        let before = tokens.text[..offset].rsplit('\n').next().unwrap_or_default().trim_start();
        format!("{}: `{}`", best.1, quote(text, before.chars().count()))
    }
}

/// A line, or of a long one the part around `column`.
fn quote(line: &str, column: usize) -> String {
    let len = line.chars().count();
    let start = column.saturating_sub(QUOTED / 2).min(len.saturating_sub(QUOTED));
    let part: String = line.chars().skip(start).take(QUOTED).collect();
    let dots = |is_cut| if is_cut { "..." } else { "" };
    [dots(start > 0), &part.replace(char::is_control, " "), dots(start + QUOTED < len)].concat()
}

/// The lines that are neither blank nor comments, numbered from 0.
fn code_lines(text: &str) -> Vec<(usize, &str)> {
    let lines = text.lines().map(str::trim).enumerate();
    lines.filter(|(_, line)| !line.is_empty() && !line.starts_with("//")).collect()
}
