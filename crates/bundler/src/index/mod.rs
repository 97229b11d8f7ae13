//! Cuts crates into units, the pieces that are kept or dropped whole, and knows what names mean.

mod collect;
mod impls;
mod mentions;
mod resolve;
mod rows;
mod scopes;
mod stamps;

use std::collections::{BTreeMap, HashMap, HashSet};
use std::ops::Range;

pub use self::impls::Header;
pub use self::mentions::{Mentions, Path, Root, Usage};
pub use self::resolve::{Hit, Namespace, Site};
use crate::project::{Crate, CrateId};
use crate::text::Tokens;

/// A position in `Index::units`.
pub type UnitId = usize;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Module,
    /// A struct, an enum or a union. Its children are its derives.
    Type,
    Derive,
    Alias,
    /// A function, a constant or a static.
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
    /// Items that the syntax tree does not show: a macro call, an `extern` block, a `const _`.
    Stamp,
    ProcMacro,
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
    /// One for an impl; for a stamp, one for each impl that it may write.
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
    /// Stamps that define a trait.
    pub trait_stamps: HashSet<UnitId>,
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
            trait_stamps: HashSet::new(),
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
            index.opaque_stamps.extend(stamped.is_opaque.then_some(id));
            index.trait_stamps.extend(stamped.has_trait.then_some(id));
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

    /// The `[` of the unit's attribute of this name.
    pub fn attribute(&self, id: UnitId, name: &str) -> Option<usize> {
        let tokens = self.tokens(id);
        tokens.attributes(self[id].tokens.start).find(|open| tokens.at(open + 1) == name)
    }

    /// Whether the unit is a macro that other crates can call, or an arm of one.
    pub fn is_exported(&self, id: UnitId) -> bool {
        match (self[id].kind, self[id].parent) {
            (Kind::Arm, Some(parent)) => self.is_exported(parent),
            (kind, _) => kind == Kind::Macro && self.attribute(id, "macro_export").is_some(),
        }
    }

    /// Whether the unit is a stamp that may do more than write impls.
    pub fn defines_names(&self, id: UnitId) -> bool {
        let mut defined = self.names.get(&self[id].scope).into_iter().flat_map(BTreeMap::values);
        self.opaque_stamps.contains(&id) || defined.any(|units| units.contains(&id))
    }

    /// The parts of a unit that the compiler on this machine may not see: its inactive parts, and
    /// the arguments of macros that have some.
    pub fn unseen_parts(&self, id: UnitId, site: Site) -> Vec<Range<usize>> {
        let hides_code = |call: &&Path| {
            let macros = self.meanings(site, call).into_iter().filter_map(|hit| hit.target);
            let mut arms = macros.flat_map(|id| &self[id].children);
            arms.any(|&arm| !self[arm].inactive_parts.is_empty())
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

impl std::ops::Index<UnitId> for Index<'_> {
    type Output = Unit;

    fn index(&self, id: UnitId) -> &Unit {
        &self.units[id]
    }
}
