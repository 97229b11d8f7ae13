//! What can be told of how macros are called.

use std::collections::HashSet;

use super::{Index, Kind, UnitId};
use crate::project::{CrateId, Extern};

impl Index<'_> {
    /// The crates that name this one.
    pub fn users(&self, krate: CrateId) -> impl Iterator<Item = CrateId> + '_ {
        let names_it = move |&user: &CrateId| {
            self.crates[user].externs.values().any(|used| *used == Extern::Inlined(krate))
        };
        (0..self.crates.len()).filter(names_it)
    }

    /// The exported macros that another crate names, directly or through one another.
    pub fn macros_called_outside(&self) -> HashSet<UnitId> {
        let words = |id: UnitId| self[id].tokens.clone().map(move |at| self.tokens(id).name(at));
        let crates: Vec<HashSet<_>> =
            self.roots.iter().map(|&root| words(root).collect()).collect();
        let exported: Vec<_> = self.all(Kind::Macro).filter(|&id| self.is_exported(id)).collect();
        let is_named_outside = |&id: &UnitId| {
            let name = self[id].name.as_str();
            let renames = |import: UnitId| self[import].mentions.paths[0].name() == name;
            crates
                .iter()
                .enumerate()
                .any(|(krate, words)| krate != self[id].krate && words.contains(name))
                || self.all(Kind::Import).any(renames)
        };
        let mut queue: Vec<_> = exported.iter().copied().filter(is_named_outside).collect();
        let mut found = HashSet::from_iter(queue.clone());
        while let Some(id) = queue.pop() {
            let named: HashSet<_> = words(id).collect();
            let helpers =
                exported.iter().filter(|&&helper| named.contains(self[helper].name.as_str()));
            queue.extend(helpers.filter(|&&helper| found.insert(helper)));
        }
        found
    }

    /// Whether any macro may be handed `_` or `const { .. }`, which `expr` matches only since 2024.
    pub fn has_new_expressions(&self) -> bool {
        self.crates.iter().map(|krate| &krate.tokens).any(|tokens| {
            let is_defined = |&at: &usize| {
                (0..self.crates.len())
                    .any(|krate| !self.macros_named(krate, tokens.name(at)).is_empty())
                    || tokens
                        .find("macro_rules")
                        .any(|keyword| tokens.at(keyword + 2) == tokens.at(at))
            };
            let is_new = |at: usize| match tokens.at(at) {
                "_" => !matches!(tokens.before(at), "|" | "let" | "for" | "<" | "as"),
                word => word == "const" && tokens.at(at + 1) == "{",
            };
            let calls = (0..tokens.len()).filter_map(|at| Some((at, tokens.macro_body(at)?)));
            calls
                .filter(|&(_, open)| tokens.inside(open).any(is_new))
                .any(|(at, _)| is_defined(&at))
        })
    }

    /// Whether the token is the `expr` of a macro that has other arms to fall back on.
    pub fn is_choosing_expr(&self, id: UnitId, at: usize) -> bool {
        let tokens = self.tokens(id);
        let is_only_arm =
            |parent: UnitId| self[id].kind == Kind::Arm && self[parent].children.len() == 1;
        tokens.is_fragment(at, "expr") && !self[id].parent.is_some_and(is_only_arm)
    }
}
