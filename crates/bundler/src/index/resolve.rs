//! Follows a path through modules, imports and globs. In doubt it finds too much, never too little.

use std::collections::BTreeSet;

use cargo_metadata::Edition;

use super::{Index, Kind, Path, Root, UnitId, Usage};
use crate::project::{CrateId, Extern};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Namespace {
    Type,
    Value,
    Macro,
}

impl Namespace {
    pub const ALL: [Self; 3] = [Self::Type, Self::Value, Self::Macro];
}

/// Where a path is read. A macro's paths are read where it is called, but keep their own `$crate`.
#[derive(Clone, Copy)]
pub struct Site {
    /// A module, or a function that has imports.
    pub scope: UnitId,
    pub krate: CrateId,
}

/// One thing that a path may mean.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Hit {
    /// `None` is something outside the bundle, such as a part of `std`.
    pub target: Option<UnitId>,
    /// The imports and modules on the way.
    pub via: Vec<UnitId>,
    /// How many segments remain after the target, as `new` does in `Tree::new`.
    pub rest: usize,
}

impl Hit {
    pub(super) fn at(target: UnitId) -> Self {
        Self { target: Some(target), ..Self::default() }
    }

    pub(super) fn after(mut self, via: &[UnitId]) -> Self {
        self.via.extend(via);
        self.via.sort_unstable();
        self.via.dedup();
        self
    }
}

impl Index<'_> {
    pub fn site(&self, id: UnitId) -> Site {
        let function = self.ancestors(id).find(|&outer| self.is_body(outer));
        Site { scope: function.unwrap_or(self[id].scope), krate: self[id].krate }
    }

    /// Whether the unit is a function with imports of its own.
    pub(super) fn is_body(&self, id: UnitId) -> bool {
        matches!(self[id].kind, Kind::Value | Kind::Member) && !self[id].children.is_empty()
    }

    /// The arms of the macros that a call may mean.
    pub fn arms(&self, site: Site, call: &Path) -> Vec<UnitId> {
        let mut macros = self.meanings(site, call);
        macros.retain(|hit| self.is_kind(hit, Kind::Macro));
        macros
            .iter()
            .filter_map(|hit| hit.target)
            .flat_map(|id| self[id].children.clone())
            .collect()
    }

    /// Imports depend on each other in any order, so this repeats until nothing changes.
    pub(super) fn resolve_imports(&mut self) {
        const MAX_ROUNDS: usize = 32;
        let imports: Vec<_> = self.all(Kind::Import).chain(self.all(Kind::ExternCrate)).collect();
        let hits_of = |index: &Self, id: UnitId, namespace| {
            let mut hits =
                distinct(index.resolve(index.site(id), &index[id].mentions.paths[0], namespace));
            hits.retain(|hit| !hit.via.contains(&id));
            hits
        };
        self.imports.clear();
        for _ in 0..MAX_ROUNDS {
            let mut changed = false;
            for (&id, namespace) in imports.iter().flat_map(|id| Namespace::ALL.map(|n| (id, n))) {
                let mut hits = hits_of(self, id, namespace);
                hits.retain(|hit| !self.is_dead_end(hit));
                changed |= self.imports.insert((id, namespace), hits.clone()) != Some(hits);
            }
            if !changed {
                break;
            }
        }
        // A name that the bundle defines does not also come from a glob of something outside.
        for &id in &imports {
            let hits = Namespace::ALL.iter().flat_map(|&namespace| &self.imports[&(id, namespace)]);
            let is_sure = |target: UnitId| !matches!(self[target].kind, Kind::Stamp | Kind::Unread);
            if hits.filter_map(|hit| hit.target).any(is_sure) {
                for namespace in Namespace::ALL {
                    let mut hits = self.imports[&(id, namespace)].clone();
                    hits.retain(|hit| hit.target.is_some() || !self.is_through_glob(hit));
                    self.imports.insert((id, namespace), hits);
                }
            }
        }
        // What is still not found comes from the prelude, or from a macro.
        for id in imports {
            if Namespace::ALL.iter().all(|&namespace| self.imports[&(id, namespace)].is_empty()) {
                for namespace in Namespace::ALL {
                    let mut hits = hits_of(self, id, namespace);
                    hits.extend(hits.is_empty().then(Hit::default));
                    self.imports.insert((id, namespace), hits);
                }
            }
        }
    }

    /// Whether the path led into a module that has no such name.
    pub fn is_dead_end(&self, hit: &Hit) -> bool {
        hit.rest > 0 && self.is_kind(hit, Kind::Module)
    }

    pub fn is_through_glob(&self, hit: &Hit) -> bool {
        hit.via.iter().any(|&id| self.tokens(id).at(self[id].anchor) == "*")
    }

    pub fn is_kind(&self, hit: &Hit, kind: Kind) -> bool {
        hit.target.is_some_and(|target| self[target].kind == kind)
    }

    /// What the path may mean in the namespaces that its usage allows.
    pub fn meanings(&self, site: Site, path: &Path) -> Vec<Hit> {
        let namespaces = match path.usage {
            Usage::Plain => &Namespace::ALL[..2],
            Usage::Macro => &[Namespace::Macro],
            Usage::Glob | Usage::Prefix => &[Namespace::Type],
            Usage::Loose | Usage::Import(_) => &Namespace::ALL,
        };
        let mut hits = distinct(namespaces.iter().flat_map(|&n| self.resolve(site, path, n)));
        if hits.iter().any(|hit| !self.is_dead_end(hit)) {
            hits.retain(|hit| !self.is_dead_end(hit));
        }
        hits
    }

    pub fn resolve(&self, site: Site, path: &Path, namespace: Namespace) -> Vec<Hit> {
        let last = path.segments.len() - 1;
        let namespace_at = |position| if position == last { namespace } else { Namespace::Type };
        let mut hits = self.first_segment(site, path, namespace_at(0));
        for (position, segment) in path.segments.iter().enumerate().skip(1) {
            let step = |hit: Hit| {
                let found = match hit.target {
                    Some(module) if hit.rest == 0 && self[module].kind == Kind::Module => {
                        let found = match segment.as_str() {
                            "super" => vec![Hit::at(self[module].scope)],
                            _ => self.lookup(module, segment, namespace_at(position), true),
                        };
                        found
                            .into_iter()
                            .map(|next| next.after(&hit.via).after(&[module]))
                            .collect()
                    }
                    _ => Vec::new(),
                };
                if found.is_empty() {
                    vec![Hit { rest: hit.rest + 1, ..hit }]
                } else {
                    found
                }
            };
            hits = distinct(hits.into_iter().flat_map(step));
        }
        hits
    }

    fn first_segment(&self, site: Site, path: &Path, namespace: Namespace) -> Vec<Hit> {
        let (name, krate) = (path.segments[0].as_str(), self[site.scope].krate);
        let own = if self.is_body(site.scope) { self[site.scope].scope } else { site.scope };
        let module = match (path.root, name) {
            (Root::Type | Root::Unknown, _) => return Vec::new(),
            (Root::MacroCrate, _) => Some(self.roots[site.krate]),
            (_, "crate") => Some(self.roots[krate]),
            (_, "self") => Some(own),
            (_, "super") => Some(self[own].scope),
            _ => None,
        };
        if let Some(module) = module {
            let is_path =
                path.segments.len() > 1 || path.usage != Usage::Plain && path.usage != Usage::Loose;
            return Vec::from_iter(
                (is_path && namespace == Namespace::Type).then(|| Hit::at(module)),
            );
        }
        match self.named_crate(site, path).filter(|_| namespace == Namespace::Type) {
            Some(Extern::Inlined(krate)) => return vec![Hit::at(self.roots[krate])],
            Some(Extern::Installed(_)) => return vec![Hit::default()],
            None => {}
        }
        let scope = if self.starts_at_root(site, path) { self.roots[krate] } else { site.scope };
        let mut hits = self.lookup(scope, name, namespace, true);
        if namespace == Namespace::Macro {
            for krate in BTreeSet::from([krate, site.krate]) {
                let all = self.macros_named(krate, name);
                let is_visible = |&id: &UnitId| self.is_in_textual_scope(id, site.scope);
                let is_any_visible = all.iter().any(is_visible);
                hits.extend(
                    all.iter().copied().filter(|id| is_visible(id) || !is_any_visible).map(Hit::at),
                );
                hits.extend(self.macro_uses(krate, name).flat_map(|(_, hits)| hits));
            }
        }
        hits
    }

    /// In the 2015 edition, imports and `::name` start at the crate's root.
    pub fn starts_at_root(&self, site: Site, path: &Path) -> bool {
        self.crates[site.krate].edition == Edition::E2015
            && (path.is_import() || path.root == Root::Extern)
            && !matches!(path.segments[0].as_str(), "crate" | "self" | "super")
    }

    /// The crate that a path starts with, unless something nearer has that name.
    pub fn named_crate(&self, site: Site, path: &Path) -> Option<Extern> {
        let name = &path.segments[0];
        let is_word = path.segments.len() == 1 && !path.is_import() && path.usage != Usage::Prefix;
        if is_word || !matches!(path.root, Root::Scope | Root::Extern) {
            return None;
        }
        let found = [site.krate, self[site.scope].krate].into_iter().find_map(|krate| {
            // An `extern crate` in the root names a crate for all modules.
            let mut aliases = self.defined(self.roots[krate], name).iter();
            let alias = aliases.find(|&&id| self[id].kind == Kind::ExternCrate);
            match alias.map_or(name.as_str(), |&id| self[id].mentions.paths[0].name()) {
                "crate" => Some(Extern::Inlined(krate)),
                real => self.crates[krate].externs.get(real).cloned(),
            }
        })?;
        let is_nearer = |hit: &Hit| {
            let is_own = |&id: &UnitId| {
                self[id].kind == Kind::ExternCrate
                    || self[id].kind == Kind::Import
                        && self[id].mentions.paths[0].segments[0] == *name
            };
            !self.is_kind(hit, Kind::Stamp)
                && !self.is_kind(hit, Kind::Unread)
                && !hit.via.iter().any(is_own)
        };
        let is_shadowed = path.root == Root::Scope
            && self.lookup(site.scope, name, Namespace::Type, false).iter().any(is_nearer);
        (!is_shadowed).then_some(found)
    }

    /// A macro's name holds in its module, and beyond each `#[macro_use]` one around it.
    fn is_in_textual_scope(&self, id: UnitId, scope: UnitId) -> bool {
        let lets_out = |&module: &UnitId| {
            let inner = self[module].head.end + 1;
            self.attribute(module, "macro_use").is_some()
                || self
                    .tokens(id)
                    .attributes(inner)
                    .any(|open| self.tokens(id).at(open + 1) == "macro_use")
        };
        let extent = self.ancestors(self[id].scope).find(|module| !lets_out(module));
        self.is_exported(id)
            || extent.is_none_or(|extent| self.ancestors(scope).any(|outer| outer == extent))
    }

    pub fn macros_named(&self, krate: CrateId, name: &str) -> &[UnitId] {
        self.macros.get(&(krate, name.to_owned())).map_or(&[], Vec::as_slice)
    }

    /// The crates whose `#[macro_use] extern crate` brings in this macro, the last one first.
    pub fn macro_uses<'b>(
        &'b self,
        krate: CrateId,
        name: &'b str,
    ) -> impl Iterator<Item = (CrateId, Vec<Hit>)> + 'b {
        let items = self[self.roots[krate]].children.iter().rev();
        items.filter(|&&id| self[id].kind == Kind::ExternCrate).filter_map(move |&id| {
            let (tokens, open) = (self.tokens(id), self.attribute(id, "macro_use")?);
            let is_listed = tokens.at(open + 2) != "("
                || tokens.inside(open + 2).any(|at| tokens.name(at) == name);
            let real = self[id].mentions.paths[0].name();
            let &Extern::Inlined(from) = self.crates[krate].externs.get(real)? else { return None };
            let mut hits = self.lookup(self.roots[from], name, Namespace::Macro, false);
            hits.retain(|hit| {
                hit.target.is_some_and(|id| !matches!(self[id].kind, Kind::Stamp | Kind::Type))
            });
            (is_listed && !hits.is_empty()).then_some((from, hits))
        })
    }

    /// All that a path may mean once a macro's variable completes it, at its start or its end.
    pub fn guesses(&self, site: Site, path: &Path) -> Vec<Hit> {
        let modules = self.all(Kind::Module);
        if path.root == Root::Unknown {
            let tail = Path { root: Root::Scope, ..path.clone() };
            let is_near =
                |&id: &UnitId| [site.krate, self[site.scope].krate].contains(&self[id].krate);
            let hits = modules
                .filter(is_near)
                .flat_map(|scope| self.meanings(Site { scope, ..site }, &tail));
            return hits.filter(|hit| !self.is_kind(hit, Kind::Unread)).collect();
        }
        let starts: Vec<_> =
            self.meanings(site, path).iter().filter_map(|hit| hit.target).collect();
        let below = modules.filter(|&id| self.ancestors(id).any(|outer| starts.contains(&outer)));
        below.flat_map(|id| self.named_in(id, &Namespace::ALL, |_| true)).collect()
    }
}

/// Globs that import each other give many ways to one thing; the bound keeps them from multiplying.
fn distinct(hits: impl IntoIterator<Item = Hit>) -> Vec<Hit> {
    const MAX_WAYS: usize = 8;
    let mut hits = Vec::from_iter(hits);
    hits.sort_by(|a, b| (a.target, a.via.len(), a).cmp(&(b.target, b.via.len(), b)));
    hits.dedup();
    let ways = hits.chunk_by(|a, b| a.target == b.target);
    ways.flat_map(|ways| ways.iter().take(MAX_WAYS)).cloned().collect()
}
