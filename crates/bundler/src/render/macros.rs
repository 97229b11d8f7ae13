//! Keeps each macro's name meaning what it meant in its own crate.

use std::collections::{BTreeSet, HashSet};

use cargo_metadata::Edition;

use super::{Draft, Renderer};
use crate::index::{Hit, Kind, Namespace, UnitId, Usage};
use crate::project::{CrateId, SOLUTION};
use crate::text::Edits;

impl Renderer<'_> {
    pub(super) fn exported<'b>(
        &'b self,
        krate: CrateId,
        kept: &'b HashSet<UnitId>,
    ) -> impl Iterator<Item = UnitId> + 'b {
        let index = self.index;
        let macros = index.all(Kind::Macro).filter(|id| kept.contains(id));
        macros.filter(move |&id| index[id].krate == krate && index.is_exported(id))
    }

    /// `#[macro_export]` would put a macro at the bundle's root, among those of other crates. So
    /// they move to the top of their crate, into a module where no function shares their name.
    pub(super) fn write_exported_macros(
        &self,
        krate: CrateId,
        kept: &HashSet<UnitId>,
        draft: &mut Draft,
    ) {
        let index = self.index;
        let mut imports = BTreeSet::new();
        draft.text += "\n#[macro_use]\nmod exported_macros {\n";
        for id in self.exported(krate, kept) {
            let (unit, tokens) = (&index[id], index.tokens(id));
            let conditions: String = unit.conditions.iter().map(|cfg| format!("{cfg}\n")).collect();
            let name = tokens.at(unit.anchor);
            let mut edits = self.fixes[krate].clone();
            self.edit(id, kept, &mut edits);
            draft.text += &conditions;
            let mut import = name.to_owned();
            // In 2015 only the root's macros have paths, so there it goes, under a longer name.
            if self.is_for_2015() {
                let global = format!("{}__{}", self.modules[krate], unit.name);
                import = format!("crate::{global} as {name}");
                edits.replace(tokens.bytes_at(unit.anchor), global);
                draft.text += "#[macro_export]\n";
            }
            self.copy(krate, &edits, tokens.bytes(unit.anchor - 2..unit.tokens.end), draft);
            draft.text += &format!("\n{conditions}pub(crate) use {import};\n");
            imports.insert(format!("{conditions}pub(crate) use self::exported_macros::{name};\n"));
        }
        draft.text += &format!("}}\n{}", String::from_iter(imports));
    }

    pub(super) fn is_for_2015(&self) -> bool {
        self.oldest_edition == Edition::E2015
    }

    /// In 2015 `use name;` looks in the root, so a macro that is imported that way must be there.
    pub(super) fn export_for_2015(&self, id: UnitId, edits: &mut Edits) {
        let (index, unit) = (self.index, &self.index[id]);
        let imports_it = |import: UnitId| {
            index[import].krate == unit.krate
                && index[import].mentions.paths[0].segments == [unit.name.as_str()]
        };
        if self.is_for_2015() && !index.is_exported(id) && index.all(Kind::Import).any(imports_it) {
            edits.insert(index.tokens(id).bytes_at(unit.anchor - 2).start, "#[macro_export] ");
        }
    }

    /// Whether the solution has a macro whose name a library calls.
    pub(super) fn would_capture(&self, kept: &HashSet<UnitId>) -> bool {
        let index = self.index;
        let solution = &index.crates[SOLUTION].tokens;
        let own: HashSet<_> =
            solution.find("macro_rules").map(|at| solution.name(at + 2)).collect();
        // One within a function is not visible, but a macro call among items may define any.
        let has_stamps = index.all(Kind::Stamp).any(|id| index[id].krate == SOLUTION);
        let is_visible = |name: &str| has_stamps || !index.macros_named(SOLUTION, name).is_empty();
        kept.iter().filter(|&&id| index[id].krate != SOLUTION).any(|&id| {
            let mut paths = index[id].mentions.paths.iter();
            paths.any(|path| {
                matches!(path.usage, Usage::Macro | Usage::Import(_))
                    && path.segments.len() == 1
                    && own.contains(path.name())
                    && is_visible(path.name())
            })
        })
    }

    /// Whether the unit is part of a macro that another crate may call. `crate` there is the caller.
    pub(super) fn is_called_outside(&self, id: UnitId) -> bool {
        self.called_outside.contains(&self.macro_around(id).unwrap_or(id))
    }

    fn macro_around(&self, id: UnitId) -> Option<UnitId> {
        self.index.ancestors(id).find(|&outer| self.index[outer].kind == Kind::Macro)
    }

    /// The module to name before a macro that its bare name would no longer find.
    pub(super) fn macro_home(&self, id: UnitId, name: &str) -> Option<String> {
        let (index, unit) = (self.index, &self.index[id]);
        let tokens = index.tokens(id);
        if unit.head.clone().any(|at| tokens.at(at) == "macro_rules" && tokens.name(at + 2) == name)
        {
            return None;
        }
        let own = index.macros_named(unit.krate, name);
        let is_above = |&other: &UnitId| unit.is_in_macro() || other < id;
        let is_own_export = unit.krate != SOLUTION && own.iter().any(|&id| index.is_exported(id));
        if is_own_export {
            let is_hidden = own.iter().any(|other| !index.is_exported(*other) && is_above(other));
            let needs_path = if index.is_exported(id) {
                self.has_local_helpers(id)
                    || !self.has_rival(unit.krate, name)
                    || self.is_for_2015()
            } else {
                self.is_for_2015() && !is_hidden
            };
            return needs_path.then(|| self.root_path(unit.krate));
        }
        let mut imported = index.lookup(index.site(id).scope, name, Namespace::Macro, false);
        imported
            .retain(|hit| !index.is_kind(hit, Kind::Stamp) && !index.is_kind(hit, Kind::Unread));
        if own.iter().any(is_above) || !imported.is_empty() {
            return None;
        }
        let mut sources = index.macro_uses(unit.krate, name);
        let source = sources.find(|(_, hits)| !index.is_kind(&hits[0], Kind::Unread));
        source.map(|(krate, _)| self.root_path(krate))
    }

    /// Whether the macro around a unit looks for bare names in its own crate, not its caller's.
    fn has_local_helpers(&self, id: UnitId) -> bool {
        let export = self.macro_around(id).and_then(|id| self.index.attribute(id, "macro_export"));
        export.is_some_and(|open| self.index.tokens(id).at(open + 3) == "local_inner_macros")
    }

    /// Whether a crate that uses this one has a macro of the same name.
    fn has_rival(&self, krate: CrateId, name: &str) -> bool {
        self.index.users(krate).any(|user| !self.index.macros_named(user, name).is_empty())
    }

    /// Neither a crate's module nor its macros are public now, so neither can be re-exported as `pub`.
    pub(super) fn reexports_private(&self, id: UnitId) -> bool {
        let (index, unit) = (self.index, &self.index[id]);
        let is_macro = |&import: &UnitId| {
            let hits = index.meanings(index.site(import), &index[import].mentions.paths[0]);
            let is_crate = |hit: &Hit| {
                hit.rest == 0 && hit.target.is_some_and(|id| index[id].parent.is_none())
            };
            let is_glob = index[import].mentions.paths[0].usage == Usage::Glob;
            hits.iter().any(|hit| index.is_kind(hit, Kind::Macro) || is_crate(hit) && !is_glob)
        };
        index.tokens(id).before(unit.anchor) == "pub" && unit.children.iter().any(is_macro)
    }
}
