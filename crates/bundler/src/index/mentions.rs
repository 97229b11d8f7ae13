//! Finds the names that a piece of code uses. It reads tokens, so macros are no different.

use std::ops::Range;

use crate::text::{TokenKind, Tokens};

/// Macros of `std` whose arguments are ordinary expressions.
const PLAIN_MACROS: &str =
    "assert assert_eq assert_ne debug_assert debug_assert_eq eprint eprintln \
                            format matches panic print println unreachable vec write writeln";

/// Where a path begins.
#[derive(Clone, Copy, PartialEq)]
pub enum Root {
    Scope,
    /// `::name`
    Extern,
    /// `$crate`, which is then the first segment.
    MacroCrate,
    /// `<T>::name`
    Type,
    /// `$variable::name`
    Unknown,
}

#[derive(Clone, PartialEq)]
pub enum Usage {
    /// A type, a value or a pattern.
    Plain,
    /// `path!`
    Macro,
    /// Within a macro call or an attribute, where a name may turn into anything.
    Loose,
    /// `use path as name`
    Import(String),
    /// `use path::*`
    Glob,
    /// `path::$variable`
    Prefix,
}

#[derive(Clone)]
pub struct Path {
    pub root: Root,
    pub segments: Vec<String>,
    pub usage: Usage,
    /// The token of the first segment.
    pub first: usize,
    /// The last token, which in a `use` belongs to this path alone.
    pub last: usize,
    pub is_in_attribute: bool,
}

impl Path {
    pub fn name(&self) -> &str {
        self.segments.last().map_or("", String::as_str)
    }

    pub fn is_import(&self) -> bool {
        matches!(self.usage, Usage::Import(_) | Usage::Glob)
    }
}

/// Each name comes with its token.
#[derive(Default)]
pub struct Mentions {
    pub paths: Vec<Path>,
    /// `.name(..)`
    pub methods: Vec<(String, usize)>,
    /// `fn name` and `const NAME`
    pub definitions: Vec<(String, usize)>,
}

impl Mentions {
    pub fn of(tokens: &Tokens, range: Range<usize>) -> Self {
        Self::scan(tokens, range, 0)
    }

    /// For tokens that lie within a macro call.
    pub fn of_arguments(tokens: &Tokens, range: Range<usize>) -> Self {
        Self::scan(tokens, range, usize::MAX)
    }

    /// Drops what lies in a range, which has become a unit of its own.
    pub fn forget(&mut self, range: &Range<usize>) {
        self.paths.retain(|path| !range.contains(&path.last));
        self.methods.retain(|(_, at)| !range.contains(at));
        self.definitions.retain(|(_, at)| !range.contains(at));
    }

    fn scan(tokens: &Tokens, range: Range<usize>, mut loose_until: usize) -> Self {
        let mut found = Self::default();
        let mut attribute_end = 0;
        let mut index = range.start;
        while index < range.end {
            let (token, previous) = (tokens.at(index), tokens.before(index));
            let is_loose = index < loose_until;
            let mut next = index + 1;
            if let Some(open) = tokens.attribute(index) {
                attribute_end = tokens.skip(open);
                loose_until = loose_until.max(attribute_end);
                if matches!(tokens.at(open + 1), "cfg" | "allow" | "inline" | "repr") {
                    next = tokens.skip(open);
                }
            } else if token == "use" && tokens.at(next) != "<" {
                next = found.use_tree(tokens, next, None);
            } else if token.ends_with(['"', '#']) && tokens.kind(index) == TokenKind::Literal {
                found.format_arguments(token, index);
            } else if !tokens.is_segment(index) || previous == "$" && token != "crate" {
                // Keywords, punctuation and a macro's variables name nothing.
            } else if previous == "." {
                if is_loose || matches!(tokens.at(next), "(" | "::" | "$") {
                    found.methods.push((tokens.name(index).to_owned(), index));
                }
            } else if previous == "fn" || previous == "const" && tokens.at(next) == ":" {
                found.definitions.push((tokens.name(index).to_owned(), index));
            } else if is_loose || tokens.at(next) != ":" {
                let mut path =
                    Path { is_in_attribute: index < attribute_end, ..read_path(tokens, index) };
                next = path.last + 1;
                if let Some(open) = tokens.macro_body(path.last) {
                    if !PLAIN_MACROS.split(' ').any(|name| name == path.name()) {
                        loose_until = loose_until.max(tokens.skip(open));
                    }
                    path.usage = Usage::Macro;
                    if matches!(path.name(), "write" | "writeln") {
                        found.methods.push(("write_fmt".to_owned(), index));
                    }
                } else if is_loose && path.usage == Usage::Plain {
                    path.usage = Usage::Loose;
                }
                found.paths.push(path);
            }
            index = next;
        }
        found
    }

    /// The names in `{name}` and `{:name$}`, should the string be a format.
    fn format_arguments(&mut self, literal: &str, index: usize) {
        for placeholder in literal.split('{').skip(1).filter_map(|rest| rest.split_once('}')) {
            let words = placeholder.0.split(|c: char| !c.is_alphanumeric() && c != '_');
            let words = words.map(|word| word.trim_start_matches(|c: char| c.is_ascii_digit()));
            self.paths.extend(words.filter(|word| !word.is_empty()).map(|word| Path {
                root: Root::Scope,
                segments: vec![word.to_owned()],
                usage: Usage::Plain,
                first: index,
                last: index,
                is_in_attribute: false,
            }));
        }
    }

    /// Adds a path for each leaf of the tree at `start`, and returns the token after the tree.
    fn use_tree(&mut self, tokens: &Tokens, start: usize, prefix: Option<&Path>) -> usize {
        let is_marked =
            tokens.at(start) == "::" || tokens.at(start + 1) == "crate" && tokens.at(start) == "$";
        let mut index = start + usize::from(is_marked);
        let mut path = prefix.cloned();
        if tokens.is_word(index) {
            let own = read_path(tokens, index);
            index = own.last + 1;
            let path = path.get_or_insert(Path { segments: Vec::new(), ..own.clone() });
            let is_parent = prefix.is_some() && own.segments == ["self"];
            path.segments.extend(own.segments.into_iter().filter(|_| !is_parent));
            path.usage = own.usage;
            index += usize::from(tokens.at(index) == "::");
        }
        if tokens.at(index) == "{" {
            for branch in tokens.split(tokens.inside(index), ",") {
                self.use_tree(tokens, branch.start, path.as_ref());
            }
            return tokens.skip(index);
        }
        let Some(mut path) = path else { return index };
        (path.usage, path.last) = match tokens.at(index) {
            "*" => (Usage::Glob, index),
            "as" => (Usage::Import(tokens.name(index + 1).to_owned()), index + 1),
            "$" => (Usage::Prefix, index),
            _ => (Usage::Import(path.name().to_owned()), index - 1),
        };
        let end = path.last + 1;
        self.paths.push(path);
        end
    }
}

fn read_path(tokens: &Tokens, first: usize) -> Path {
    let root = match tokens.before(first) {
        "$" => Root::MacroCrate,
        "::" if tokens.before(first - 1) == ">" && tokens.gap(first - 1).is_empty() => Root::Type,
        "::" if tokens.is_segment(first.wrapping_sub(2)) => Root::Unknown,
        "::" => Root::Extern,
        _ => Root::Scope,
    };
    let mut segments = vec![tokens.name(first).to_owned()];
    let mut last = first;
    while tokens.at(last + 1) == "::" && tokens.is_word(last + 2) {
        last += 2;
        segments.push(tokens.name(last).to_owned());
    }
    let is_prefix = tokens.at(last + 1) == "::" && tokens.at(last + 2) == "$";
    let usage = if is_prefix { Usage::Prefix } else { Usage::Plain };
    Path { root, segments, usage, first, last, is_in_attribute: false }
}
