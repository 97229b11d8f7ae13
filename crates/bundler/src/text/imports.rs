//! Writes neighbouring imports as one statement, for a squeezed bundle.

use syn::visit::{self, Visit};
use syn::{Item, ItemUse, UseTree};

use super::{Edits, Tokens};

/// Turns `use std::a::b; use std::a::c; use d;` into `use {d, std::a::{b, c}};`.
pub fn joined(tokens: &Tokens, file: &syn::File) -> String {
    let mut joiner = Joiner { tokens, edits: Edits::default() };
    joiner.visit_file(file);
    joiner.edits.apply(&tokens.text)
}

struct Joiner<'a> {
    tokens: &'a Tokens,
    edits: Edits,
}

/// The segments of one import. The last has any `as`.
type Path<'a> = Vec<&'a str>;

impl<'a> Joiner<'a> {
    /// An import without attributes, and its text up to `use`.
    fn plain<'b>(&self, item: &'b Item) -> Option<(&'a str, &'b UseTree)> {
        let Item::Use(import @ ItemUse { leading_colon: None, .. }) = item else { return None };
        let head = self.tokens.of(item).start..self.tokens.of(&import.use_token).end;
        import.attrs.is_empty().then(|| (self.tokens.source(head), &import.tree))
    }

    fn paths(&self, tree: &UseTree) -> Vec<Path<'a>> {
        match tree {
            UseTree::Group(group) => group.items.iter().flat_map(|tree| self.paths(tree)).collect(),
            UseTree::Path(path) => {
                let first = self.tokens.source(self.tokens.of(&path.ident));
                self.paths(&path.tree).iter().map(|rest| [&[first], &rest[..]].concat()).collect()
            }
            leaf => vec![vec![self.tokens.source(self.tokens.of(leaf))]],
        }
    }
}

/// One tree of sorted `paths` that agree in their first `depth` segments, from there on.
fn tree(paths: &[Path], depth: usize) -> String {
    let goes_on = |path: &Path| path.len() > depth + 1;
    let groups = paths.chunk_by(|a, b| goes_on(a) && goes_on(b) && a[depth] == b[depth]);
    let branches = Vec::from_iter(groups.map(|group| match goes_on(&group[0]) {
        true => format!("{}::{}", group[0][depth], tree(group, depth + 1)),
        false => group[0][depth].to_owned(),
    }));
    match &branches[..] {
        [only] if only.split_whitespace().next() != Some("self") => only.clone(),
        _ => format!("{{{}}}", branches.join(",")),
    }
}

impl Visit<'_> for Joiner<'_> {
    fn visit_item_mod(&mut self, module: &syn::ItemMod) {
        let items = module.content.as_ref().map_or(&[][..], |(_, items)| items);
        let imports = Vec::from_iter(items.iter().map(|item| (item, self.plain(item))));
        for run in imports.chunk_by(|a, b| a.1.zip(b.1).is_some_and(|(a, b)| a.0 == b.0)) {
            if let [(first, Some((head, _))), .., (last, _)] = run {
                let trees = run.iter().filter_map(|(_, import)| *import);
                let mut paths = Vec::from_iter(trees.flat_map(|(_, tree)| self.paths(tree)));
                paths.sort();
                let whole = self.tokens.of(first).start..self.tokens.of(last).end;
                self.edits
                    .replace(self.tokens.bytes(whole), format!("{head} {};", tree(&paths, 0)));
            }
        }
        visit::visit_item_mod(self, module);
    }
}
