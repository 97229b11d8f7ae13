//! Decides what becomes of each attribute.

use std::collections::HashMap;
use std::ops::Range;

use syn::spanned::Spanned;
use syn::visit::{self, Visit};

use super::cfg::Truth;
use super::File;
use crate::text::Tokens;

/// Attributes that speak only to a library's own builds, docs and lints.
const NEEDLESS: &str = "doc must_use deprecated warn deny forbid expect rustfmt no_std feature \
                        crate_name crate_type recursion_limit type_length_limit";

/// Allowing these would hide from the bundler what is unused.
const USAGE_LINTS: &str = "warnings unused dead_code unused_imports unused_macros";

/// What an attribute amounts to once features are known.
#[derive(Default)]
pub struct Outcome {
    /// The attribute's contents, or those of the several that it stands for.
    pub contents: Vec<String>,
    pub removes_node: bool,
    /// A module's files, each with the predicate that chooses it.
    pub paths: Vec<(Option<String>, String)>,
}

impl File<'_, '_> {
    /// A macro may match on an attribute's shape, so there only the predicates change.
    pub(super) fn attribute_in_macro(&mut self, open: usize) {
        if matches!(self.tokens.at(open + 1), "cfg" | "cfg_attr") {
            self.simplify_predicate(open + 2);
        }
    }

    /// Simplifies the first argument in the brackets at `open`.
    pub(super) fn simplify_predicate(&mut self, open: usize) {
        if let Some(predicate) = self.tokens.split(self.tokens.inside(open), ",").first() {
            let simplified = self.truth(predicate.clone()).into_predicate();
            self.edits.replace(self.tokens.bytes(predicate.clone()), simplified);
        }
    }

    pub(super) fn attribute(&self, contents: Range<usize>, outcome: &mut Outcome) {
        let tokens = self.tokens;
        let name = tokens.at(contents.start);
        let arguments = tokens.split(tokens.inside(contents.start + 1), ",");
        let is_library = !self.krate.is_solution;
        match (name, &arguments[..]) {
            ("test" | "bench", []) => outcome.removes_node = true,
            ("path", _) => {
                outcome.paths.extend(tokens.string(contents.start + 2).map(|path| (None, path)))
            }
            ("cfg", [predicate]) => match self.truth(predicate.clone()) {
                Truth::Known(true) => {}
                truth => {
                    outcome.removes_node |= truth == Truth::Known(false);
                    outcome.contents.push(format!("cfg({})", truth.into_predicate()));
                }
            },
            ("cfg_attr", [predicate, attributes @ ..]) => match self.truth(predicate.clone()) {
                Truth::Known(false) => {}
                Truth::Known(true) => {
                    attributes.iter().for_each(|inner| self.attribute(inner.clone(), outcome));
                }
                Truth::Open(predicate) => {
                    let mut inner = Outcome::default();
                    attributes.iter().for_each(|part| self.attribute(part.clone(), &mut inner));
                    let contents = inner.contents.iter();
                    outcome
                        .contents
                        .extend(contents.map(|text| format!("cfg_attr({predicate}, {text})")));
                    outcome.paths.extend(inner.paths.into_iter().map(|(when, path)| {
                        let both = when.map(|when| format!("all({predicate}, {when})"));
                        (both.or(Some(predicate.clone())), path)
                    }));
                }
            },
            ("allow", lints) if is_library => {
                let lints: Vec<_> = lints
                    .iter()
                    .filter(|lint| lint.len() == 1)
                    .map(|lint| tokens.at(lint.start))
                    .filter(|lint| !USAGE_LINTS.split(' ').any(|usage| usage == *lint))
                    .collect();
                if !lints.is_empty() {
                    outcome.contents.push(format!("allow({})", lints.join(", ")));
                }
            }
            _ if is_library && is_needless(name) => {}
            // The solution's lints now cover the libraries, which must be able to allow them.
            ("forbid", _) => {
                outcome.contents.push(tokens.source(contents).replacen("forbid", "deny", 1));
            }
            _ => outcome.contents.push(tokens.source(contents).to_owned()),
        }
    }
}

fn is_needless(attribute: &str) -> bool {
    NEEDLESS.split(' ').any(|needless| needless == attribute)
}

/// The end of the item or block at `start`, if its tokens alone make that plain.
pub fn item_end(tokens: &Tokens, start: usize) -> Option<usize> {
    const ITEMS: [&str; 6] = ["enum", "fn", "impl", "mod", "struct", "trait"];
    let body = tokens.body_of(start);
    let head: Vec<_> = tokens.top_level(start..body).map(|at| tokens.at(at)).collect();
    let first = head.iter().find(|word| !matches!(**word, "pub" | "(" | "unsafe" | "const"));
    // In `fn $name() $body fn next() {}` the braces are another item's.
    let is_one_item = first.is_some_and(|word| ITEMS.contains(word))
        && head.iter().filter(|word| ITEMS.contains(word)).count() == 1;
    ((is_one_item || head.is_empty()) && tokens.at(body) == "{").then(|| tokens.skip(body))
}

/// The bytes of each node that a false `cfg` can remove, by the node's first token.
pub fn removable_nodes(tokens: &Tokens, file: &syn::File) -> HashMap<usize, Range<usize>> {
    let mut nodes = Nodes { tokens, found: HashMap::new(), conditions: 0 };
    nodes.visit_file(file);
    nodes.found
}

struct Nodes<'a> {
    tokens: &'a Tokens,
    found: HashMap<usize, Range<usize>>,
    /// How many attributes that can remove a node have been seen.
    conditions: usize,
}

impl Nodes<'_> {
    fn add(&mut self, node: &impl Spanned) {
        let range = self.tokens.of(node);
        if self.tokens.at(range.start) == "#" {
            let end = range.end + usize::from(self.tokens.at(range.end) == ",");
            // The node's own span starts at its doc comment.
            let bytes = node.span().byte_range().start..self.tokens.bytes_at(end - 1).end;
            self.found.insert(range.start, bytes);
        }
    }
}

macro_rules! add_each {
    ($($method:ident: $node:ident,)*) => {$(
        fn $method(&mut self, node: &syn::$node) {
            let before = self.conditions;
            visit::$method(self, node);
            // Finding a node's extent is slow.
            if self.conditions > before {
                self.add(node);
            }
        }
    )*};
}

impl Visit<'_> for Nodes<'_> {
    fn visit_attribute(&mut self, attribute: &syn::Attribute) {
        let is_it = |name: &&str| attribute.path().is_ident(name);
        self.conditions += usize::from(["cfg", "cfg_attr", "test", "bench"].iter().any(is_it));
    }

    add_each! {
        visit_item: Item,
        visit_impl_item: ImplItem,
        visit_trait_item: TraitItem,
        visit_foreign_item: ForeignItem,
        visit_stmt: Stmt,
        visit_field: Field,
        visit_field_value: FieldValue,
        visit_variant: Variant,
        visit_arm: Arm,
    }
}
