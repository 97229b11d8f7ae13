//! Cuts crates into units, the pieces that are kept or dropped whole, and knows what names mean.

mod collect;
mod impls;
mod inner_impls;
mod macros;
mod mentions;
mod nested;
mod resolve;
mod rows;
mod scopes;
mod stamps;

use std::collections::{BTreeMap, HashMap, HashSet, VecDeque};
use std::ops::Range;

pub use self::impls::Header;
pub use self::mentions::{Mentions, Path, Root, Usage};
pub use self::resolve::{Hit, Namespace, Site};
use crate::project::{Crate, CrateId, Extern};
use crate::text::{Edits, Tokens};

/// A position in `Index::units`.
pub type UnitId = usize;

/// A unit, and a token in it.
pub type Mention = (UnitId, usize);

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Module,
    /// A struct, an enum or a union. Its children are its derives.
    Type,
    Derive,
    Alias,
    /// A function, a constant or a static. Its children, like a member's, are the `use` items in it.
    Value,
    Trait,
    Impl,
    /// A method or a constant in a trait or an impl.
    Member,
    /// An associated type, or a macro call among members: it stays as long as its parent does.
    Fixture,
    /// A `use` item. Its children are its imports.
    Use,
    Import,
    ExternCrate,
    Macro,
    Arm,
    /// A method of an impl that an arm writes.
    ArmMethod,
    /// Items that the syntax tree does not show: a macro call, an `extern` block, a `const _`.
    Stamp,
    ProcMacro,
    /// All that a crate may hold, while it is not read.
    Unread,
}

pub struct Unit {
    pub kind: Kind,
    pub name: String,
    pub krate: CrateId,
    /// The module around it; for a crate's root, itself.
    pub scope: UnitId,
    pub parent: Option<UnitId>,
    pub children: Vec<UnitId>,
    pub tokens: Range<usize>,
    /// The tokens that are not a child's.
    pub head: Range<usize>,
    /// The token that the compiler points at when it finds the unit unused.
    pub anchor: usize,
    pub is_private: bool,
    /// The `#[cfg]` attributes on it and on what it lies in.
    pub conditions: Vec<String>,
    /// Whether those leave it out on this machine, so that the compiler never sees it.
    pub is_inactive: bool,
    /// The same for the statements, fields and so on within it.
    pub inactive_parts: Vec<Range<usize>>,
    pub mentions: Mentions,
    /// One for an impl, and for a method in an arm; for a stamp, one for each impl that it may write.
    pub headers: Vec<Header>,
}

pub struct Index<'a> {
    pub crates: &'a [Crate],
    pub units: Vec<Unit>,
    /// The root module of each crate.
    pub roots: Vec<UnitId>,
    /// What each module defines or imports by name, and each enum's variants.
    names: HashMap<UnitId, BTreeMap<String, Vec<UnitId>>>,
    globs: HashMap<UnitId, Vec<UnitId>>,
    /// What each import leads to.
    imports: HashMap<(UnitId, Namespace), Vec<Hit>>,
    /// Every `macro_rules!` of a crate. Their order is ignored, which can only keep too many.
    macros: HashMap<(CrateId, String), Vec<UnitId>>,
    /// Stamps that do more than define names and write impls.
    pub opaque_stamps: HashSet<UnitId>,
    /// Stamps that define a trait, and macro calls among a trait's members, each with the words
    /// that may name a member.
    pub trait_stamps: HashMap<UnitId, HashSet<&'a str>>,
    /// Stamps that define any name.
    naming_stamps: HashSet<UnitId>,
    /// The impls within a function or a constant that take effect outside it.
    pub inner_impls: HashMap<UnitId, Vec<Header>>,
}

impl<'a> Index<'a> {
    /// `options` are the `cfg` options of the compiler on this machine.
    pub fn new(crates: &'a [Crate], options: &HashSet<String>) -> Self {
        let mut index = Index {
            crates,
            units: Vec::new(),
            roots: Vec::new(),
            names: HashMap::new(),
            globs: HashMap::new(),
            imports: HashMap::new(),
            macros: HashMap::new(),
            opaque_stamps: HashSet::new(),
            trait_stamps: HashMap::new(),
            naming_stamps: HashSet::new(),
            inner_impls: HashMap::new(),
        };
        for krate in 0..crates.len() {
            collect::collect(&mut index, krate, options);
        }
        // Stamps call imported macros, and imports name what stamps define.
        index.resolve_imports();
        let stamped: Vec<_> = index.all(Kind::Stamp).map(|id| (id, index.stamped(id))).collect();
        for (id, stamped) in &stamped {
            for name in &stamped.names {
                index.define(index[*id].scope, name, *id);
            }
            index.naming_stamps.extend((!stamped.names.is_empty()).then_some(id));
            index.opaque_stamps.extend(stamped.is_opaque.then_some(id));
            index.trait_stamps.extend(stamped.has_trait.then(|| (*id, index.words_written(*id))));
        }
        index.resolve_imports();
        for (id, stamped) in stamped {
            if !index.split_into_rows(id, &stamped) {
                index.units[id].headers = index.stamp_headers(id, &stamped, index[id].head.clone());
            }
        }
        for id in index.all(Kind::Impl).collect::<Vec<_>>() {
            index.units[id].headers = vec![index.impl_header(id)];
        }
        for id in index.all(Kind::ArmMethod).collect::<Vec<_>>() {
            index.units[id].headers = vec![index.arm_method_header(id)];
        }
        let is_in_trait =
            |&id: &UnitId| index[id].parent.is_some_and(|parent| index[parent].kind == Kind::Trait);
        let fixtures = index.all(Kind::Fixture).filter(is_in_trait);
        let fixtures: Vec<_> = fixtures.map(|id| (id, index.words_written(id))).collect();
        index.trait_stamps.extend(fixtures);
        index.inner_impls = index.find_inner_impls();
        index
    }

    pub fn ids(&self) -> Range<UnitId> {
        0..self.units.len()
    }

    pub fn all(&self, kind: Kind) -> impl Iterator<Item = UnitId> + '_ {
        self.ids().filter(move |&id| self[id].kind == kind)
    }

    /// The tokens of the unit's crate.
    pub fn tokens(&self, id: UnitId) -> &'a Tokens {
        &self.crates[self[id].krate].tokens
    }

    /// The bytes of a unit's own tokens, which no layout would save.
    pub fn bare_size(&self, id: UnitId) -> usize {
        self[id].head.clone().map(|at| self.tokens(id).at(at).len()).sum()
    }

    /// The `[` of the unit's attribute of this name.
    pub fn attribute(&self, id: UnitId, name: &str) -> Option<usize> {
        let tokens = self.tokens(id);
        tokens.attributes(self[id].tokens.start).find(|open| tokens.at(open + 1) == name)
    }

    /// Whether the unit is a macro that other crates can call, or a part of one.
    pub fn is_exported(&self, id: UnitId) -> bool {
        match (self[id].kind, self[id].parent) {
            (Kind::Arm | Kind::ArmMethod, Some(parent)) => self.is_exported(parent),
            (kind, _) => kind == Kind::Macro && self.attribute(id, "macro_export").is_some(),
        }
    }

    /// Whether the unit is a stamp that may do more than write impls.
    pub fn defines_names(&self, id: UnitId) -> bool {
        self.opaque_stamps.contains(&id) || self.naming_stamps.contains(&id)
    }

    /// Whether the compiler on this machine sees a token of a unit.
    pub fn is_active(&self, (id, token): Mention) -> bool {
        !self[id].is_inactive && !self[id].inactive_parts.iter().any(|part| part.contains(&token))
    }

    /// A crate and those that it names, directly or not, each with the way there.
    pub fn dependencies(&self, krate: CrateId) -> BTreeMap<CrateId, Vec<CrateId>> {
        let mut ways = BTreeMap::from([(krate, Vec::new())]);
        let mut queue = VecDeque::from([krate]);
        while let Some(user) = queue.pop_front() {
            for used in self.crates[user].externs.values() {
                if let &Extern::Inlined(used) = used {
                    if !ways.contains_key(&used) {
                        ways.insert(used, [&ways[&user][..], &[used]].concat());
                        queue.push_back(used);
                    }
                }
            }
        }
        ways
    }

    /// The names of the judge's own crates that the code has paths to.
    pub fn installed(&self) -> HashSet<String> {
        let paths =
            self.ids().flat_map(|id| self[id].mentions.paths.iter().map(move |path| (id, path)));
        let crates =
            paths.filter_map(|(id, path)| match self.named_crate(self.site(id), path)? {
                Extern::Installed(name) => Some(name),
                Extern::Inlined(_) => None,
            });
        crates.collect()
    }

    /// The text of each crate after its edits.
    pub fn rewritten(&self, edits: BTreeMap<CrateId, Edits>) -> Vec<(CrateId, String)> {
        let apply = |(krate, edits): (CrateId, Edits)| {
            (krate, edits.apply(&self.crates[krate].tokens.text))
        };
        edits.into_iter().map(apply).collect()
    }

    /// Whether the unit is a member of an impl of a trait.
    pub fn implements_a_trait(&self, id: UnitId) -> bool {
        let mut headers = self[id].parent.iter().flat_map(|&parent| &self[parent].headers);
        headers.any(|header| header.trait_name.is_some())
    }

    /// The innermost unit that holds a token.
    pub fn unit_at(&self, krate: CrateId, token: usize) -> UnitId {
        let inner = |&id: &UnitId| {
            self[id].children.iter().copied().find(|&child| self[child].tokens.contains(&token))
        };
        std::iter::successors(Some(self.roots[krate]), inner).last().unwrap_or(self.roots[krate])
    }

    /// The parts of a unit that the compiler on this machine may not see: its inactive parts, and
    /// the arguments of macros that have some.
    pub fn unseen_parts(&self, id: UnitId, site: Site) -> Vec<Range<usize>> {
        let hides_code = |call: &&Path| {
            self.arms(site, call).into_iter().any(|arm| !self[arm].inactive_parts.is_empty())
        };
        let calls = self[id].mentions.paths.iter().filter(|path| path.usage == Usage::Macro);
        let arguments = calls.filter(hides_code).map(|call| self.tokens(id).inside(call.last + 2));
        arguments.chain(self[id].inactive_parts.iter().cloned()).collect()
    }

    /// The unit and those that it lies in, innermost first.
    pub fn ancestors(&self, id: UnitId) -> impl Iterator<Item = UnitId> + '_ {
        std::iter::successors(Some(id), |&id| self[id].parent)
    }

    fn define(&mut self, scope: UnitId, name: &str, id: UnitId) {
        self.names.entry(scope).or_default().entry(name.to_owned()).or_default().push(id);
    }
}

impl Unit {
    /// Its head, and for an arm the pattern too.
    pub fn own_tokens(&self) -> Range<usize> {
        if self.kind == Kind::Arm { &self.tokens } else { &self.head }.clone()
    }

    /// Whether its code is read where a macro is called, not where it stands.
    pub fn is_in_macro(&self) -> bool {
        matches!(self.kind, Kind::Arm | Kind::ArmMethod)
    }
}

impl std::ops::Index<UnitId> for Index<'_> {
    type Output = Unit;

    fn index(&self, id: UnitId) -> &Unit {
        &self.units[id]
    }
}
