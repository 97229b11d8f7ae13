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
    pub path: Option<String>,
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
            ("path", _) => outcome.path = tokens.string(contents.start + 2),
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
                Truth::Open(predicate) => outcome.contents.extend(
                    attributes
                        .iter()
                        .filter(|inner| !(is_library && is_needless(tokens.at(inner.start))))
                        .map(|inner| tokens.source(inner.clone()))
                        .map(|inner| format!("cfg_attr({predicate}, {inner})")),
                ),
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

/// The bytes of each node that a false `cfg` can remove, by the node's first token.
pub fn removable_nodes(tokens: &Tokens, file: &syn::File) -> HashMap<usize, Range<usize>> {
    let mut nodes = Nodes { tokens, found: HashMap::new() };
    if (0..tokens.len()).any(|index| matches!(tokens.at(index), "cfg" | "test" | "bench")) {
        nodes.visit_file(file);
    }
    nodes.found
}

struct Nodes<'a> {
    tokens: &'a Tokens,
    found: HashMap<usize, Range<usize>>,
}

impl Nodes<'_> {
    fn add(&mut self, node: &impl Spanned) {
        let range = self.tokens.of(node);
        if self.tokens.at(range.start) == "#" {
            let end = range.end + usize::from(self.tokens.at(range.end) == ",");
            // The node's own span starts at its doc comment.
            let bytes = node.span().byte_range().start..self.tokens.bytes_at(end - 1).end;
            self.found.entry(range.start).or_insert(bytes);
        }
    }
}

macro_rules! add_each {
    ($($method:ident: $node:ident,)*) => {$(
        fn $method(&mut self, node: &syn::$node) {
            self.add(node);
            visit::$method(self, node);
        }
    )*};
}

impl Visit<'_> for Nodes<'_> {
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
