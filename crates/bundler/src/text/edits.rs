//! Changes to a text, collected in any order and applied at once.

use std::ops::Range;

use super::Tokens;

#[derive(Clone, Default)]
pub struct Edits(Vec<(Range<usize>, String)>);

impl Edits {
    pub fn replace(&mut self, bytes: Range<usize>, text: impl Into<String>) {
        self.0.push((bytes, text.into()));
    }

    /// Returns whether the edit is new.
    pub fn replace_once(&mut self, bytes: Range<usize>, text: &str) -> bool {
        let edit = (bytes, text.to_owned());
        let is_new = !self.0.contains(&edit);
        self.0.extend(is_new.then_some(edit));
        is_new
    }

    pub fn insert(&mut self, offset: usize, text: impl Into<String>) {
        self.replace(offset..offset, text);
    }

    /// Deletes tokens, and their lines if nothing else is on them.
    pub fn delete(&mut self, tokens: &Tokens, range: Range<usize>) {
        self.delete_bytes(&tokens.text, tokens.bytes(range));
    }

    pub fn delete_bytes(&mut self, text: &str, bytes: Range<usize>) {
        let before = text[..bytes.start].trim_end_matches([' ', '\t']);
        let after = text[bytes.end..].trim_start_matches([' ', '\t']);
        let end = text.len() - after.len();
        if (before.is_empty() || before.ends_with('\n')) && after.starts_with('\n') {
            self.replace(before.len()..end + 1, "");
        } else {
            self.replace(bytes.start..end, "");
        }
    }

    pub fn apply(&self, text: &str) -> String {
        let mut output = String::new();
        self.write(text, 0..text.len(), &mut output, |_, _| {});
        output
    }

    /// Appends the edited `part` of `text` to `output`. `copied` hears of each unchanged stretch:
    /// where it lands, and where it came from. An edit within another is ignored.
    pub fn write(
        &self,
        text: &str,
        part: Range<usize>,
        output: &mut String,
        mut copied: impl FnMut(usize, Range<usize>),
    ) {
        let within = |bytes: &Range<usize>| part.start <= bytes.start && bytes.end <= part.end;
        let mut edits: Vec<_> = self.0.iter().filter(|edit| within(&edit.0)).collect();
        edits.sort_by_key(|(bytes, _)| (bytes.start, !bytes.is_empty(), usize::MAX - bytes.end));
        edits.dedup();
        let last = (part.end..part.end, String::new());
        let mut cursor = part.start;
        for (bytes, replacement) in edits.into_iter().chain([&last]) {
            if bytes.start >= cursor {
                copied(output.len(), cursor..bytes.start);
                output.push_str(&text[cursor..bytes.start]);
                output.push_str(replacement);
            }
            cursor = cursor.max(bytes.end);
        }
    }
}
