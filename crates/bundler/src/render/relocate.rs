//! Rewrites what changes its meaning when a crate becomes a module of the solution.

use cargo_metadata::Edition;

use super::Renderer;
use crate::index::{Kind, Namespace, Path, Root, UnitId, Usage};
use crate::project::{CrateId, Extern, SOLUTION};
use crate::text::Edits;

impl Renderer<'_> {
    /// The path of a crate's root in the bundle.
    fn root_path(&self, krate: CrateId) -> String {
        match krate {
            SOLUTION => "crate".to_owned(),
            _ => format!("crate::{}", self.modules[krate]),
        }
    }

    pub(super) fn extern_path(&self, target: &Extern) -> String {
        match target {
            Extern::Inlined(krate) => self.root_path(*krate),
            Extern::Installed(name) => name.clone(),
        }
    }

    pub(super) fn relocate(&self, id: UnitId, edits: &mut Edits) {
        let unit = &self.index[id];
        for path in &unit.mentions.paths {
            self.relocate_path(id, path, edits);
        }
        if unit.kind == Kind::Use && self.reexports_macro(id) {
            return;
        }
        // An arm's head is its body, but its pattern has an edition too.
        let range = if unit.kind == Kind::Arm { &unit.tokens } else { &unit.head };
        range.clone().for_each(|at| self.relocate_token(id, at, edits));
    }

    fn relocate_path(&self, id: UnitId, path: &Path, edits: &mut Edits) {
        let (index, unit) = (self.index, &self.index[id]);
        let (tokens, site) = (index.tokens(id), index.site(id));
        let (name, first) = (path.segments[0].as_str(), path.first);
        if !tokens.is_word(first) {
            return;
        }
        let marked = first - usize::from(matches!(path.root, Root::MacroCrate | Root::Extern));
        let start = tokens.bytes(marked..first + 1);
        let is_local = unit.mentions.paths.iter().any(|import| {
            matches!(&import.usage, Usage::Import(alias) if alias == name)
                && import.segments[0] != name
        });
        if name == "crate" {
            // In an exported macro, a plain `crate` is the caller's.
            let is_own = path.root == Root::MacroCrate || !index.is_exported(id);
            let is_visibility = tokens.before(first) == "(" && tokens.at(first + 1) == ")";
            if unit.krate != SOLUTION && is_own && !is_visibility {
                // Most imports stand one module below the root, where `super` is shorter.
                let is_import = matches!(unit.kind, Kind::Use | Kind::Import);
                let is_short = is_import && index.ancestors(unit.scope).count() == 2;
                edits.replace(
                    start,
                    if is_short { "super".into() } else { self.root_path(unit.krate) },
                );
            }
        } else if let Some(target) = index.named_crate(site, path).filter(|_| !is_local) {
            let is_at_root = unit.scope == index.roots[SOLUTION] && unit.kind != Kind::Arm;
            let is_unchanged = match &target {
                Extern::Installed(real) => real == name,
                Extern::Inlined(krate) => {
                    is_at_root && marked == first && self.modules[*krate] == name
                }
            };
            if !is_unchanged {
                let new = self.extern_path(&target);
                let is_bare_import = path.last == first && !new.ends_with(&format!("::{name}"));
                edits.replace(
                    start,
                    if is_bare_import && path.is_import() {
                        format!("{new} as {name}")
                    } else {
                        new
                    },
                );
            }
        } else if index.starts_at_root(site, path) {
            edits.replace(start, format!("{}::{}", self.root_path(unit.krate), tokens.at(first)));
        } else if path.usage == Usage::Macro && path.segments.len() == 1 && !is_local {
            if let Some(home) = self.macro_home(id, name) {
                edits.insert(start.start, format!("{home}::"));
            }
        }
    }

    /// The module to name before a macro that its bare name would no longer find.
    fn macro_home(&self, id: UnitId, name: &str) -> Option<String> {
        let (index, unit) = (self.index, &self.index[id]);
        let own = index.macros_named(unit.krate, name);
        if !own.is_empty() {
            let is_helper = index.is_exported(id) && own.iter().any(|&id| index.is_exported(id));
            return (is_helper && unit.krate != SOLUTION).then(|| self.root_path(unit.krate));
        }
        let tokens = index.tokens(id);
        if unit.head.clone().any(|at| tokens.at(at) == "macro_rules" && tokens.name(at + 2) == name)
        {
            return None;
        }
        let mut imported = index.lookup(unit.scope, name, Namespace::Macro, false);
        imported.retain(|hit| !index.is_kind(hit, Kind::Stamp));
        if let Some((krate, _)) = index.macro_use(unit.krate, name).filter(|_| imported.is_empty())
        {
            return Some(self.root_path(krate));
        }
        // The solution comes first, so its macros are in scope in the libraries below it.
        let is_captured = unit.krate != SOLUTION && !index.macros_named(SOLUTION, name).is_empty();
        let is_imported_here =
            unit.mentions.paths.iter().any(|path| path.is_import() && path.name() == name);
        (is_captured && !index.is_exported(id) && !is_imported_here)
            .then(|| if imported.is_empty() { "::std" } else { "self" }.to_owned())
    }

    fn relocate_token(&self, id: UnitId, at: usize, edits: &mut Edits) {
        let (index, unit) = (self.index, &self.index[id]);
        let (tokens, edition) = (index.tokens(id), index.crates[unit.krate].edition);
        let bytes = tokens.bytes_at(at);
        match tokens.at(at) {
            // Left as it is, a library's private method could hide a trait's from the solution.
            "crate"
                if unit.krate != SOLUTION
                    && tokens.before(at) == "("
                    && tokens.before(at - 1) == "pub" =>
            {
                let is_below_root = index.ancestors(unit.scope).count() == 2;
                let is_in_place =
                    !matches!(unit.kind, Kind::Arm | Kind::Stamp | Kind::Value) || at < unit.anchor;
                if is_below_root && is_in_place && unit.kind != Kind::Arm {
                    edits.replace(bytes, "super");
                } else if !index.is_exported(id) {
                    edits.replace(bytes, format!("in {}", self.root_path(unit.krate)));
                }
            }
            "gen"
                if edition < Edition::E2024
                    && (unit.krate != SOLUTION || self.edition >= Edition::E2024) =>
            {
                edits.insert(bytes.start, "r#");
            }
            "async" | "await" | "try" if edition == Edition::E2015 => {
                edits.insert(bytes.start, "r#")
            }
            "pat"
                if edition < Edition::E2021
                    && tokens.before(at) == ":"
                    && tokens.at(at.wrapping_sub(3)) == "$" =>
            {
                edits.replace(bytes, "pat_param");
            }
            // The compiler would suggest this too, but not for another target's blocks.
            "extern" if self.edition >= Edition::E2024 && tokens.before(at) != "unsafe" => {
                let body = at + 1 + usize::from(tokens.at(at + 1).starts_with('"'));
                if tokens.at(body) == "{" {
                    edits.insert(bytes.start, "unsafe ");
                }
            }
            _ => {}
        }
    }

    /// A macro is no longer `#[macro_export]`, so it cannot be re-exported as `pub`.
    pub(super) fn reexports_macro(&self, id: UnitId) -> bool {
        let (index, unit) = (self.index, &self.index[id]);
        let is_macro = |&import: &UnitId| {
            let hits = index.meanings(index.site(import), &index[import].mentions.paths[0]);
            hits.iter().any(|hit| index.is_kind(hit, Kind::Macro))
        };
        index.tokens(id).before(unit.anchor) == "pub" && unit.children.iter().any(is_macro)
    }
}
