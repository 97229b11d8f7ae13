//! Finds the units that the solution can reach by name.
//!
//! Paths are resolved; a method call reaches every method of that name on a kept type or trait.
//! What the compiler has found unused is not reached, except from code that the compiler cannot
//! vouch for: that under another target's `cfg`, or that which is unused but must stay. Such code,
//! and all that it reaches, is called unchecked.

use std::collections::{HashMap, HashSet};

use crate::index::{Header, Hit, Index, Kind, Path, Root, Site, UnitId, Usage};
use crate::project::SOLUTION;

pub struct Reach<'a> {
    index: &'a Index<'a>,
    roots: &'a HashSet<UnitId>,
    unused: &'a HashSet<UnitId>,
    withheld: &'a HashSet<UnitId>,
    pub kept: HashSet<UnitId>,
    pub unchecked: HashSet<UnitId>,
    /// The names of methods and associated constants in use, and whether by unchecked code.
    pub members: HashMap<String, bool>,
    /// Members that the solution or a macro implements, so their trait must still declare them.
    implemented: HashSet<&'a str>,
    /// A unit, the module where it is read, and whether it is unchecked.
    queue: Vec<(UnitId, UnitId, bool)>,
    visited: HashSet<(UnitId, UnitId, bool)>,
    calls: HashSet<(UnitId, String, bool)>,
    traits_in_scope: HashMap<UnitId, Vec<Hit>>,
}

impl<'a> Reach<'a> {
    /// `roots` stay whether reached or not; `withheld` are impls and derives to do without.
    pub fn new(
        index: &'a Index<'a>,
        roots: &'a HashSet<UnitId>,
        unused: &'a HashSet<UnitId>,
        withheld: &'a HashSet<UnitId>,
    ) -> Self {
        let mut reach = Reach {
            index,
            roots,
            unused,
            withheld,
            kept: HashSet::new(),
            unchecked: HashSet::new(),
            members: HashMap::new(),
            implemented: HashSet::new(),
            queue: Vec::new(),
            visited: HashSet::new(),
            calls: HashSet::new(),
            traits_in_scope: HashMap::new(),
        };
        for &id in roots {
            reach.keep(id, false);
        }
        while !reach.queue.is_empty() {
            while let Some((id, scope, is_unchecked)) = reach.queue.pop() {
                reach.read(id, scope, is_unchecked);
            }
            index.ids().for_each(|id| reach.keep_if_implied(id));
        }
        reach
    }

    fn keep(&mut self, id: UnitId, is_unchecked: bool) {
        self.keep_in(id, self.index[id].scope, is_unchecked);
    }

    fn keep_in(&mut self, id: UnitId, scope: UnitId, is_unchecked: bool) {
        let is_unchecked = is_unchecked || self.index[id].is_inactive || self.unused.contains(&id);
        if self.visited.insert((id, scope, is_unchecked)) {
            self.kept.insert(id);
            self.unchecked.extend(is_unchecked.then_some(id));
            self.queue.push((id, scope, is_unchecked));
        }
    }

    /// Keeps what a path leads to, unless the compiler knows that it means something else.
    fn follow(&mut self, hit: &Hit, scope: UnitId, is_unchecked: bool, must_exist: bool) {
        let index = self.index;
        let is_refuted = hit.via.iter().chain(&hit.target).any(|id| {
            self.unused.contains(id)
                && !matches!(index[*id].kind, Kind::Type | Kind::Trait | Kind::Alias)
        });
        if is_refuted && !is_unchecked && !must_exist {
            return;
        }
        hit.via.iter().for_each(|&id| self.keep(id, false));
        match hit.target {
            Some(id) if index[id].kind == Kind::Macro => self.keep_in(id, scope, is_unchecked),
            Some(id) => self.keep(id, is_unchecked),
            None => {}
        }
    }

    fn read(&mut self, id: UnitId, scope: UnitId, is_unchecked: bool) {
        let (index, unit) = (self.index, &self.index[id]);
        if let Some(parent) =
            unit.parent.filter(|_| unit.kind != Kind::Arm && !index.is_exported(id))
        {
            self.keep(parent, false);
        }
        for &arm in unit.children.iter().filter(|_| unit.kind == Kind::Macro) {
            if is_unchecked || !self.unused.contains(&arm) {
                self.keep_in(arm, scope, is_unchecked);
            }
        }
        // A library's import is kept together with the one meaning that it is used for.
        if matches!(unit.kind, Kind::Import | Kind::ExternCrate) && !self.roots.contains(&id) {
            return;
        }
        let site = Site { scope, krate: unit.krate };
        let unseen = index.unseen_parts(id, site);
        let is_unchecked_at = |at: usize| is_unchecked || unseen.iter().any(|p| p.contains(&at));
        let imports: Vec<_> = unit.mentions.paths.iter().filter(|path| path.is_import()).collect();
        let mut scopes = vec![scope];
        for glob in
            imports.iter().filter(|path| path.usage == Usage::Glob && unit.kind != Kind::Import)
        {
            scopes.extend(index.meanings(site, glob).iter().filter_map(|hit| hit.target));
        }
        for path in &unit.mentions.paths {
            let through_imports = imports.iter().filter_map(|import| through(import, path));
            for path in through_imports.chain([path.clone()]) {
                self.read_path(&path, site, &scopes, is_unchecked_at(path.last));
            }
        }
        for (name, at) in &unit.mentions.methods {
            self.call(name, &scopes, is_unchecked_at(*at));
        }
        let is_item = matches!(unit.kind, Kind::Member | Kind::Value) && unit.krate != SOLUTION;
        let definitions = unit.mentions.definitions.iter();
        let definitions = definitions.filter(|(_, at)| !(is_item && *at == unit.anchor));
        self.implemented.extend(definitions.map(|(name, _)| name.as_str()));
        if matches!(unit.kind, Kind::Stamp | Kind::Fixture | Kind::Arm) {
            let arguments = unit.mentions.paths.iter().filter(|path| path.usage == Usage::Loose);
            self.implemented.extend(arguments.map(Path::name));
        }
    }

    fn read_path(&mut self, path: &Path, site: Site, scopes: &[UnitId], is_unchecked: bool) {
        let index = self.index;
        let hits = index.meanings(site, path);
        for hit in &hits {
            self.follow(hit, site.scope, is_unchecked, path.is_import());
        }
        for hit in index.guesses(site, path) {
            if is_unchecked || hit.target.is_none_or(|id| !self.unused.contains(&id)) {
                self.follow(&hit, site.scope, is_unchecked, false);
            }
        }
        if may_be_member(path, &hits) {
            self.call(path.name(), scopes, is_unchecked);
        }
    }

    /// Notes a member's name, and keeps the traits in scope that may supply it.
    fn call(&mut self, name: &str, scopes: &[UnitId], is_unchecked: bool) {
        let index = self.index;
        *self.members.entry(name.to_owned()).or_default() |= is_unchecked;
        for &scope in scopes {
            if !self.calls.insert((scope, name.to_owned(), is_unchecked)) {
                continue;
            }
            let supplies = |&member: &UnitId| match index[member].kind {
                Kind::Member => {
                    index[member].name == name && (is_unchecked || !self.unused.contains(&member))
                }
                _ => index[member]
                    .mentions
                    .paths
                    .first()
                    .is_some_and(|path| path.usage == Usage::Macro),
            };
            let may_supply = |hit: &&Hit| match hit.target {
                Some(id) if index[id].kind == Kind::Trait => {
                    index[id].children.iter().any(supplies)
                }
                _ => true,
            };
            let traits =
                self.traits_in_scope.entry(scope).or_insert_with(|| index.traits_in_scope(scope));
            for hit in traits.iter().filter(may_supply).cloned().collect::<Vec<_>>() {
                if is_unchecked || hit.target.is_none_or(|id| !self.unused.contains(&id)) {
                    self.follow(&hit, scope, is_unchecked, false);
                }
            }
        }
    }

    /// Whether all that the impl needs is kept, and if so, whether the compiler saw no use for it.
    fn applies(&self, header: &Header) -> Option<bool> {
        let is_met = |group: &Vec<UnitId>| group.iter().any(|id| self.kept.contains(id));
        let is_unused = |id: &UnitId| self.kept.contains(id) && self.unused.contains(id);
        header.needs.iter().all(is_met).then(|| header.needs.iter().flatten().any(is_unused))
    }

    /// Keeps the units that no path names.
    fn keep_if_implied(&mut self, id: UnitId) {
        let (index, unit) = (self.index, &self.index[id]);
        let Some(parent) = unit.parent.filter(|_| !self.withheld.contains(&id)) else { return };
        let has_parent = self.kept.contains(&parent);
        let is_unchecked = match unit.kind {
            Kind::Derive => has_parent.then_some(false),
            Kind::Impl if unit.headers[0].trait_name.is_some() => self.applies(&unit.headers[0]),
            Kind::Stamp if has_parent && index.opaque_stamps.contains(&id) => Some(false),
            Kind::Stamp => unit.headers.iter().filter_map(|header| self.applies(header)).min(),
            Kind::Member | Kind::Fixture => self.member_is_needed(id, parent),
            _ => None,
        };
        if let Some(is_unchecked) = is_unchecked {
            self.keep(id, is_unchecked);
        }
    }

    /// `None` if the member can go; else whether it is unchecked.
    fn member_is_needed(&self, id: UnitId, parent: UnitId) -> Option<bool> {
        let (index, unit) = (self.index, &self.index[id]);
        let is_called = match self.members.get(&unit.name) {
            _ if unit.kind == Kind::Fixture => Some(false),
            Some(false) if self.unused.contains(&id) => None,
            called => called.copied(),
        };
        let Some(header) = index[parent].headers.first() else {
            let is_implemented = self.implemented.contains(unit.name.as_str()).then_some(false);
            return is_called.or(is_implemented).filter(|_| self.kept.contains(&parent));
        };
        let is_unchecked = self.applies(header).filter(|_| !self.withheld.contains(&parent))?;
        if header.trait_name.is_none() {
            return is_called;
        }
        // An impl has exactly those members that its trait still has: none falls back on a default.
        let declarations = header.traits.iter().flat_map(|&id| &index[id].children);
        let declarations: Vec<_> = declarations
            .filter(|&&member| {
                index[member].kind == Kind::Member && index[member].name == unit.name
            })
            .collect();
        (declarations.is_empty() || declarations.iter().any(|id| self.kept.contains(id)))
            .then(|| is_unchecked || declarations.iter().any(|id| self.unchecked.contains(id)))
    }
}

/// The solution stays whole, and so does what the linker uses unnamed.
pub fn is_root(index: &Index, id: UnitId) -> bool {
    const LINKED: [&str; 5] = ["global_allocator", "no_mangle", "export_name", "used", "unsafe"];
    match index[id].kind {
        Kind::ExternCrate => false,
        Kind::Value if LINKED.iter().any(|name| index.attribute(id, name).is_some()) => true,
        _ => index[id].krate == SOLUTION,
    }
}

/// `path` with its start spelled out, if the `use` within a function may be what brings it in.
fn through(import: &Path, path: &Path) -> Option<Path> {
    let skipped = match &import.usage {
        _ if path.root != Root::Scope || path.last <= import.last && path.first == import.first => {
            return None
        }
        Usage::Import(name) if *name == path.segments[0] => 1,
        Usage::Glob => 0,
        _ => return None,
    };
    let segments = [&import.segments, &path.segments[skipped..]].concat();
    Some(Path { root: import.root, segments, ..path.clone() })
}

/// Whether the last segment of a path may be a method or an associated constant.
fn may_be_member(path: &Path, hits: &[Hit]) -> bool {
    match (path.root, &path.segments[..]) {
        _ if path.is_import() => false,
        (Root::Type | Root::Unknown, _) => true,
        // A macro may call its argument as a method.
        (_, [_]) => path.usage == Usage::Loose,
        (_, [_, .., module, _]) if module.starts_with(char::is_lowercase) => {
            hits.iter().any(|hit| hit.rest > 0 && hit.target.is_some())
        }
        _ => hits.is_empty() || hits.iter().any(|hit| hit.rest > 0),
    }
}
