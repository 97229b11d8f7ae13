//! An impl holds everywhere, even if it stands in a function that is never called.

use std::collections::{HashMap, HashSet};

use super::{Header, Index, Kind, Site, UnitId, Usage};
use crate::project::SOLUTION;

impl Index<'_> {
    pub(super) fn find_inner_impls(&self) -> HashMap<UnitId, Vec<Header>> {
        let may_have_some = |&id: &UnitId| {
            self[id].krate != SOLUTION
                && matches!(self[id].kind, Kind::Value | Kind::Member | Kind::Stamp)
        };
        let found = self.ids().filter(may_have_some).map(|id| (id, self.impls_within(id)));
        found.filter(|(_, headers)| !headers.is_empty()).collect()
    }

    /// Leaves out the impls for something local, since nothing outside can meet them.
    fn impls_within(&self, id: UnitId) -> Vec<Header> {
        let pieces = self.with_called_arms(id);
        let mut locals = HashSet::new();
        for &piece in &pieces {
            let tokens = self.tokens(piece);
            let is_keyword =
                |&at: &usize| matches!(tokens.at(at), "struct" | "enum" | "union" | "trait");
            locals.extend(
                self.in_bodies(id, piece)
                    .into_iter()
                    .filter(is_keyword)
                    .map(|at| tokens.at(at + 1)),
            );
        }
        let mut headers = Vec::new();
        for piece in pieces {
            let tokens = self.tokens(piece);
            let site = Site { krate: self[piece].krate, ..self.site(id) };
            for keyword in self.in_bodies(id, piece).into_iter().filter(|&at| tokens.is_impl(at)) {
                let head = keyword..tokens.body_of(keyword);
                if head.clone().any(|at| locals.contains(tokens.at(at))) {
                    continue;
                }
                let mut header = self.header(site, tokens, head.clone());
                if head.clone().any(|at| tokens.at(at) == "$") {
                    let passed = self.types_passed(id);
                    if passed.is_empty() && !locals.is_empty() {
                        continue;
                    }
                    header
                        .needs
                        .extend((header.needs.is_empty() && !passed.is_empty()).then_some(passed));
                }
                headers.push(header);
            }
        }
        headers
    }

    /// The tokens of a piece of `id` that lie in a body. A stamp's other impls are known already.
    fn in_bodies(&self, id: UnitId, piece: UnitId) -> Vec<usize> {
        let (tokens, head) = (self.tokens(piece), self[piece].head.clone());
        if self[id].kind != Kind::Stamp {
            return head.collect();
        }
        head.filter(|&at| tokens.at(at) == "fn")
            .flat_map(|at| tokens.inside(tokens.body_of(at)))
            .collect()
    }

    /// The types and traits among the arguments of the unit's macro calls.
    fn types_passed(&self, id: UnitId) -> Vec<UnitId> {
        let arguments = self[id].mentions.paths.iter().filter(|path| path.usage == Usage::Loose);
        arguments.flat_map(|path| self.required(self.site(id), path, 0)).flatten().collect()
    }
}
