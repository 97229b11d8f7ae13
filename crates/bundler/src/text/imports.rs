//! Writes neighbouring imports from one root as one statement, for a squeezed bundle.

use syn::visit::{self, Visit};
use syn::{Item, UseTree, Visibility};

use super::{Edits, Tokens};

/// Turns `use std::a; use std::b;` into `use std::{a, b};`.
pub fn joined(tokens: &Tokens) -> String {
    let mut joiner = Joiner { tokens, edits: Edits::default() };
    syn::parse_file(&tokens.text).iter().for_each(|file| joiner.visit_file(file));
    joiner.edits.apply(&tokens.text)
}

struct Joiner<'a> {
    tokens: &'a Tokens,
    edits: Edits,
}

/// The first name of a private import without attributes, and what follows it.
fn root_and_rest(item: &Item) -> Option<(&syn::Ident, &UseTree)> {
    let Item::Use(syn::ItemUse { attrs, vis, leading_colon: None, tree, .. }) = item else {
        return None;
    };
    let UseTree::Path(path) = tree else { return None };
    (attrs.is_empty() && matches!(vis, Visibility::Inherited)).then_some((&path.ident, &path.tree))
}

impl Visit<'_> for Joiner<'_> {
    fn visit_item_mod(&mut self, module: &syn::ItemMod) {
        let root = |item: &Item| root_and_rest(item).map(|(root, _)| root.clone());
        let items = module.content.as_ref().map_or(&[][..], |(_, items)| items);
        for run in items.chunk_by(|a, b| root(a).is_some() && root(a) == root(b)) {
            let rests = run.iter().filter_map(root_and_rest).map(|(_, rest)| self.tokens.of(rest));
            if let rests @ [first, .., last] = &Vec::from_iter(rests)[..] {
                let list =
                    Vec::from_iter(rests.iter().map(|rest| self.tokens.source(rest.clone())));
                let whole = self.tokens.bytes(first.start..last.end);
                self.edits.replace(whole, format!("{{{}}}", list.join(",")));
            }
        }
        visit::visit_item_mod(self, module);
    }
}
