//! What a single name means in a module, by its items, imports and globs.

use std::collections::{BTreeSet, HashSet, VecDeque};

use super::{Hit, Index, Kind, Namespace, UnitId};
use crate::project::State;

impl Index<'_> {
    pub(super) fn defined(&self, scope: UnitId, name: &str) -> &[UnitId] {
        if let Some(all) = self.unread(scope) {
            return all;
        }
        self.names.get(&scope).and_then(|names| names.get(name)).map_or(&[], Vec::as_slice)
    }

    /// The unit that stands for everything in a scope, if its crate is not read.
    fn unread(&self, scope: UnitId) -> Option<&[UnitId]> {
        let krate = self[scope].krate;
        (self.crates[krate].state != State::Read).then(|| &self[self.roots[krate]].children[..])
    }

    fn imported(&self, id: UnitId, namespace: Namespace) -> impl Iterator<Item = Hit> + '_ {
        let hits = self.imports.get(&(id, namespace)).into_iter().flatten();
        hits.map(move |hit| hit.clone().after(&[id]))
    }

    /// What `name` means in `module`. With `guess`, a name found nowhere is taken to come from
    /// any glob of something outside the bundle.
    pub fn lookup(
        &self,
        module: UnitId,
        name: &str,
        namespace: Namespace,
        guess: bool,
    ) -> Vec<Hit> {
        let (mut hits, mut guesses) = (Vec::new(), Vec::new());
        self.walk_globs(module, |source| {
            let Some(scope) = source.target else {
                guesses.push(Hit { rest: 0, ..source.clone() });
                return false;
            };
            let mut is_settled = false;
            for &id in self.defined(scope, name).iter().filter(|&&id| self.sees(module, scope, id))
            {
                let found: Vec<_> = match (self[id].kind, namespace) {
                    (Kind::Import, _) | (Kind::ExternCrate, Namespace::Type) => {
                        self.imported(id, namespace).collect()
                    }
                    (Kind::Module | Kind::Trait | Kind::Alias | Kind::Type, Namespace::Type)
                    | (Kind::Value | Kind::Type, Namespace::Value)
                    | (Kind::Macro | Kind::ProcMacro, Namespace::Macro)
                    | (Kind::Stamp | Kind::Unread, _) => vec![Hit::at(id)],
                    _ => Vec::new(),
                };
                let is_certain = |hit: &Hit| match hit.target {
                    Some(target) if self[target].kind == Kind::Type => namespace == Namespace::Type,
                    Some(target) => !matches!(self[target].kind, Kind::Stamp | Kind::Unread),
                    None => false,
                };
                let is_conditional = self[id].conditions.len() > self[scope].conditions.len();
                is_settled |= name != "_" && !is_conditional && found.iter().any(is_certain);
                hits.extend(found.into_iter().map(|hit| hit.after(&source.via)));
            }
            !is_settled || self.is_body(scope)
        });
        if hits.is_empty() && guess {
            guesses
        } else {
            hits
        }
    }

    /// Whether a module has an item of this name, its own or imported.
    pub fn is_in_module(&self, module: UnitId, name: &str) -> bool {
        Namespace::ALL[..2]
            .iter()
            .any(|&namespace| !self.lookup(module, name, namespace, false).is_empty())
    }

    /// The modules that a glob may import from. One in a macro may mean any that is public.
    pub fn globbed(&self) -> HashSet<UnitId> {
        let globs = self.globs.values().flatten();
        let hits = globs.flat_map(|&glob| self.imported(glob, Namespace::Type));
        let is_public = |&id: &UnitId| !self[id].is_private || self[id].parent.is_none();
        hits.filter_map(|hit| hit.target).chain(self.all(Kind::Module).filter(is_public)).collect()
    }

    /// Whether a glob in `module` brings in the unit `id` of `scope`.
    fn sees(&self, module: UnitId, scope: UnitId, id: UnitId) -> bool {
        !self[id].is_private
            || self[id].kind == Kind::Stamp
            || self[scope].kind != Kind::Module
            || self.ancestors(module).any(|outer| outer == scope)
    }

    /// Visits `module` and what its globs lead to. `visit` says whether to follow that one's globs.
    fn walk_globs(&self, module: UnitId, mut visit: impl FnMut(&Hit) -> bool) {
        let mut queue = VecDeque::from([Hit::at(module)]);
        // Which of a function's blocks an import is in is not known, so it hides nothing.
        queue.extend(self.is_body(module).then(|| Hit::at(self[module].scope)));
        let mut followed = BTreeSet::new();
        while let Some(source) = queue.pop_front() {
            let (true, Some(scope)) = (visit(&source), source.target) else { continue };
            for &glob in self.globs.get(&scope).into_iter().flatten() {
                if self.sees(module, scope, glob) && followed.insert(glob) {
                    let targets = self.imported(glob, Namespace::Type);
                    queue.extend(targets.map(|hit| hit.after(&source.via)));
                }
            }
        }
    }

    /// Everything that has a name in `module`, and its globs of things outside the bundle.
    pub(super) fn named_in(
        &self,
        module: UnitId,
        namespaces: &[Namespace],
        wanted: fn(&str) -> bool,
    ) -> Vec<Hit> {
        let (mut names, mut hits) = (BTreeSet::new(), Vec::new());
        self.walk_globs(module, |source| {
            match source.target {
                Some(scope) => {
                    names.extend(self.names.get(&scope).into_iter().flat_map(|n| n.keys()));
                    let unread = self.unread(scope).into_iter().flatten();
                    hits.extend(unread.map(|&all| Hit::at(all).after(&source.via)));
                }
                None => hits.push(source.clone()),
            }
            true
        });
        for name in names.into_iter().filter(|name| wanted(name)) {
            hits.extend(namespaces.iter().flat_map(|&n| self.lookup(module, name, n, false)));
        }
        hits
    }

    /// The traits whose methods `module` can call, and the outside names that may be traits.
    pub fn traits_in_scope(&self, module: UnitId) -> Vec<Hit> {
        let is_capitalised = |name: &str| !name.starts_with(char::is_lowercase);
        let mut hits = self.named_in(module, &[Namespace::Type], is_capitalised);
        hits.retain(|hit| {
            hit.target.is_none_or(|id| {
                matches!(self[id].kind, Kind::Trait | Kind::Unread)
                    || self.trait_stamps.contains_key(&id)
            })
        });
        hits
    }
}
