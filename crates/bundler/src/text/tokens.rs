//! A flat list of tokens, in which looking back and ahead is plain indexing.

use std::ops::Range;

use anyhow::{anyhow, Result};
use proc_macro2::{TokenStream, TokenTree};
use syn::spanned::Spanned;

use super::offsets::Offsets;

#[derive(Clone, Copy, PartialEq)]
pub enum TokenKind {
    Word,
    /// A literal or a lifetime.
    Literal,
    Punct,
    /// An opening bracket, with the index of its partner.
    Open(usize),
    Close,
}

/// Comments, doc comments included, are not tokens: they lie in the gaps.
pub struct Tokens {
    pub text: String,
    list: Vec<(TokenKind, Range<usize>)>,
    /// The arguments of each `stringify!`.
    quotations: Vec<Range<usize>>,
    offsets: Offsets,
}

/// Words that an expression, a type or a path may follow.
const KEYWORDS: &[&str] = &[
    "as", "break", "const", "dyn", "else", "for", "if", "impl", "in", "let", "match", "move",
    "mut", "pub", "ref", "return", "static", "unsafe", "use", "where", "while",
];

impl Tokens {
    pub fn new(text: String) -> Result<Self> {
        Ok(Self::with_stream(text)?.0)
    }

    /// The tokens and the syntax tree of a file.
    pub fn parse(text: String) -> Result<(Self, syn::Result<syn::File>)> {
        let (tokens, stream) = Self::with_stream(text)?;
        Ok((tokens, syn::parse2(stream)))
    }

    fn with_stream(text: String) -> Result<(Self, TokenStream)> {
        let stream: TokenStream = text.parse().map_err(|error: proc_macro2::LexError| {
            anyhow!("line {}: unbalanced bracket or malformed token", error.span().start().line)
        })?;
        let mut tokens =
            Self { offsets: Offsets::of(&text), text, list: Vec::new(), quotations: Vec::new() };
        tokens.append(stream.clone());
        let calls = tokens.find("stringify").filter_map(|at| tokens.macro_body(at));
        tokens.quotations = calls.map(|open| tokens.inside(open)).collect();
        Ok((tokens, stream))
    }

    fn append(&mut self, stream: TokenStream) {
        let mut trees = stream.into_iter();
        while let Some(tree) = trees.next() {
            let bytes = self.offsets.bytes(tree.span());
            // The lexer turns a doc comment into an attribute.
            if matches!(&tree, TokenTree::Punct(punct) if punct.as_char() == '#')
                && self.text[bytes.start..].starts_with('/')
            {
                trees.find(|tree| matches!(tree, TokenTree::Group(_)));
                continue;
            }
            match tree {
                TokenTree::Group(group) => {
                    let open = self.len();
                    self.list.push((TokenKind::Close, bytes.start..bytes.start + 1));
                    self.append(group.stream());
                    self.list[open].0 = TokenKind::Open(self.len());
                    self.list.push((TokenKind::Close, bytes.end - 1..bytes.end));
                }
                TokenTree::Ident(_) => self.push(TokenKind::Word, bytes),
                TokenTree::Literal(_) => self.push(TokenKind::Literal, bytes),
                TokenTree::Punct(_) => self.push(TokenKind::Punct, bytes),
            }
        }
    }

    /// Adds a token, joining the halves of lifetimes and of the operators that scanners look for.
    fn push(&mut self, kind: TokenKind, bytes: Range<usize>) {
        if let Some((last_kind @ TokenKind::Punct, last)) = self.list.last_mut() {
            let joined = &self.text[last.start..bytes.end];
            if joined.starts_with('\'') {
                *last_kind = TokenKind::Literal;
                last.end = bytes.end;
                return;
            }
            if matches!(joined, "::" | ".." | "->" | "=>" | "!=") {
                last.end = bytes.end;
                return;
            }
        }
        self.list.push((kind, bytes));
    }

    pub fn len(&self) -> usize {
        self.list.len()
    }

    /// The text of a token; empty past the end.
    pub fn at(&self, index: usize) -> &str {
        self.list.get(index).map_or("", |(_, bytes)| &self.text[bytes.clone()])
    }

    /// The text of the token before; empty at the start.
    pub fn before(&self, index: usize) -> &str {
        self.at(index.wrapping_sub(1))
    }

    /// Every token with this text.
    pub fn find<'a>(&'a self, text: &'a str) -> impl Iterator<Item = usize> + 'a {
        (0..self.len()).filter(move |&index| self.at(index) == text)
    }

    /// Whether the token is within `stringify!`, where a change to it would be printed.
    pub fn is_quoted(&self, index: usize) -> bool {
        self.quotations.iter().any(|quotation| quotation.contains(&index))
    }

    /// A word without its `r#`.
    pub fn name(&self, index: usize) -> &str {
        self.at(index).trim_start_matches("r#")
    }

    pub fn kind(&self, index: usize) -> TokenKind {
        self.list.get(index).map_or(TokenKind::Close, |token| token.0)
    }

    pub fn is_word(&self, index: usize) -> bool {
        self.kind(index) == TokenKind::Word
    }

    /// Whether the token is a word that can begin or continue a path.
    pub fn is_segment(&self, index: usize) -> bool {
        self.is_word(index) && !KEYWORDS.contains(&self.at(index))
    }

    /// Whether the token is the `kind` of a macro's `$name:kind`.
    pub fn is_fragment(&self, index: usize, kind: &str) -> bool {
        self.at(index) == kind && self.before(index) == ":" && self.at(index.wrapping_sub(3)) == "$"
    }

    /// The value of a string literal.
    pub fn string(&self, index: usize) -> Option<String> {
        syn::parse_str::<syn::LitStr>(self.at(index)).ok().map(|literal| literal.value())
    }

    /// The index after a token, or after the whole group that it opens.
    pub fn skip(&self, index: usize) -> usize {
        match self.kind(index) {
            TokenKind::Open(close) => close + 1,
            _ => index + 1,
        }
    }

    /// The tokens between the bracket at `open` and its partner.
    pub fn inside(&self, open: usize) -> Range<usize> {
        open + 1..(self.skip(open) - 1).max(open + 1)
    }

    /// The tokens of a range that are not within one of its groups.
    pub fn top_level(&self, range: Range<usize>) -> impl Iterator<Item = usize> + '_ {
        std::iter::successors(Some(range.start), |&index| Some(self.skip(index)))
            .take_while(move |&index| index < range.end)
    }

    /// The same, less those within angle brackets. A closing one counts as outside.
    pub fn outside_angles(&self, range: Range<usize>) -> impl Iterator<Item = usize> + '_ {
        let mut depth = 0;
        self.top_level(range).filter(move |&at| {
            depth += i32::from(self.at(at) == "<") - i32::from(self.at(at) == ">");
            depth == 0
        })
    }

    /// The `{` or `;` that ends the head of the item at `start`, or else the end of its group.
    pub fn body_of(&self, start: usize) -> usize {
        let is_end = |&at: &usize| matches!(self.at(at), "{" | ";" | "}" | ")" | "]");
        self.top_level(start..self.len()).find(is_end).unwrap_or(self.len())
    }

    /// Whether an impl starts here, and not the type `impl Trait`.
    pub fn is_impl(&self, index: usize) -> bool {
        self.at(index) == "impl"
            && (matches!(self.before(index), "{" | "}" | ";" | "]" | "unsafe" | "*" | "+")
                || self.before(index) == "(" && matches!(self.before(index - 1), "$" | "=>"))
    }

    /// The tokens of a range that are not within the arguments of a macro call.
    pub fn outside_macros(&self, range: Range<usize>) -> impl Iterator<Item = usize> + '_ {
        let next = |&at: &usize| Some(self.macro_body(at).map_or(at + 1, |open| self.skip(open)));
        std::iter::successors(Some(range.start), next).take_while(move |&at| at < range.end)
    }

    /// The non-empty parts of a range between its top-level separators.
    pub fn split(&self, range: Range<usize>, separator: &str) -> Vec<Range<usize>> {
        let mut start = range.start;
        let ends = self.top_level(range.clone()).filter(|&index| self.at(index) == separator);
        ends.chain([range.end])
            .map(|end| std::mem::replace(&mut start, end + 1)..end)
            .filter(|part| !part.is_empty())
            .collect()
    }

    /// The `[` of the attribute that starts here, inner or outer.
    pub fn attribute(&self, index: usize) -> Option<usize> {
        let open = index + 1 + usize::from(self.at(index + 1) == "!");
        (self.at(index) == "#" && self.at(open) == "[").then_some(open)
    }

    /// The `[` of each attribute in the run that starts here.
    pub fn attributes(&self, index: usize) -> impl Iterator<Item = usize> + '_ {
        std::iter::successors(self.attribute(index), |&open| {
            self.attribute(self.skip(open)).filter(|&next| self.before(next) == self.before(open))
        })
    }

    /// The opening bracket of the macro call or definition whose name is at `index`.
    pub fn macro_body(&self, index: usize) -> Option<usize> {
        let open = index + 2 + usize::from(self.at(index) == "macro_rules");
        let is_macro = self.at(index + 1) == "!" && self.is_segment(index);
        (is_macro && matches!(self.kind(open), TokenKind::Open(_))).then_some(open)
    }

    /// The bytes from the first token of a non-empty range to its last.
    pub fn bytes(&self, range: Range<usize>) -> Range<usize> {
        self.list[range.start].1.start..self.list[range.end - 1].1.end
    }

    pub fn bytes_at(&self, index: usize) -> Range<usize> {
        self.list[index].1.clone()
    }

    pub fn source(&self, range: Range<usize>) -> &str {
        &self.text[self.bytes(range)]
    }

    /// The white space and comments before a token.
    pub fn gap(&self, index: usize) -> &str {
        let start = index.checked_sub(1).map_or(0, |previous| self.list[previous].1.end);
        &self.text[start..self.list[index].1.start]
    }

    /// The tokens of a node of this text's syntax tree.
    pub fn of(&self, node: &impl Spanned) -> Range<usize> {
        let bytes = self.offsets.bytes(node.span());
        self.first_from(bytes.start)..self.first_from(bytes.end)
    }

    /// The first token that starts at or after a byte.
    pub fn first_from(&self, offset: usize) -> usize {
        self.list.partition_point(|token| token.1.start < offset)
    }
}
