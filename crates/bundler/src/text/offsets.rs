//! Turns the lexer's spans into bytes. Its own way, `Span::byte_range`, takes longer than lexing.

use std::ops::Range;

use proc_macro2::{LineColumn, Span};

pub struct Offsets {
    /// The number of each line's first character.
    lines: Vec<usize>,
    /// Where each character starts, and where the text ends. Empty if all are ASCII.
    characters: Vec<usize>,
}

impl Offsets {
    pub fn of(text: &str) -> Self {
        let mut offsets = Self { lines: vec![0], characters: Vec::new() };
        for line in text.split_inclusive('\n') {
            offsets.lines.push(offsets.lines[offsets.lines.len() - 1] + line.chars().count());
        }
        if !text.is_ascii() {
            offsets.characters.extend(text.char_indices().map(|(at, _)| at).chain([text.len()]));
        }
        offsets
    }

    pub fn bytes(&self, span: Span) -> Range<usize> {
        let byte = |LineColumn { line, column }| {
            let character = self.lines[line - 1] + column;
            self.characters.get(character).copied().unwrap_or(character)
        };
        byte(span.start())..byte(span.end())
    }
}
