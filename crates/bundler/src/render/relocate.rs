//! Rewrites what changes its meaning when a crate becomes a module of the solution.

use cargo_metadata::Edition;

use super::Renderer;
use crate::index::{Kind, Path, Root, UnitId, Usage};
use crate::project::{CrateId, Extern, SOLUTION};
use crate::text::Edits;

impl Renderer<'_> {
    /// The path of a crate's root in the bundle.
    pub(super) fn root_path(&self, krate: CrateId) -> String {
        match krate {
            SOLUTION => "crate".to_owned(),
            _ => format!("crate::{}", self.modules[krate]),
        }
    }

    pub(super) fn extern_path(&self, target: &Extern) -> String {
        match target {
            Extern::Inlined(krate) => self.root_path(*krate),
            // In 2015 only `std` is there without an `extern crate`, and it has all of `core`.
            Extern::Installed(name) if name == "core" && self.is_for_2015() => "std".to_owned(),
            Extern::Installed(name) => name.clone(),
        }
    }

    pub(super) fn relocate(&self, id: UnitId, edits: &mut Edits) {
        let unit = &self.index[id];
        for path in &unit.mentions.paths {
            self.relocate_path(id, path, edits);
        }
        if unit.kind == Kind::Use && self.reexports_private(id) {
            return;
        }
        let tokens = self.index.tokens(id);
        for at in unit.own_tokens().filter(|&at| !tokens.is_quoted(at)) {
            self.relocate_token(id, at, edits);
        }
    }

    /// A library is made ready for 2024 in any bundle; the solution is left alone if it can be.
    pub fn escapes_gen(&self, krate: CrateId) -> bool {
        self.index.crates[krate].edition < Edition::E2024
            && (krate != SOLUTION || self.edition >= Edition::E2024)
    }

    fn relocate_path(&self, id: UnitId, path: &Path, edits: &mut Edits) {
        let (index, unit) = (self.index, &self.index[id]);
        let (tokens, site) = (index.tokens(id), index.site(id));
        let (name, first) = (path.segments[0].as_str(), path.first);
        if !tokens.is_word(first) || tokens.is_quoted(first) {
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
            let is_own = path.root == Root::MacroCrate || !self.is_called_outside(id);
            let is_visibility = tokens.before(first) == "(" && tokens.at(first + 1) == ")";
            if unit.krate != SOLUTION && is_own && !is_visibility {
                let (last, new) = match unit.kind {
                    Kind::Use | Kind::Import => self.shortest_start(id, first),
                    _ => (first, self.root_path(unit.krate)),
                };
                edits.replace(tokens.bytes(marked..last + 1), new);
            }
        } else if let Some(target) = index.named_crate(site, path).filter(|_| !is_local) {
            let is_at_root = unit.scope == index.roots[SOLUTION] && !unit.is_in_macro();
            let is_unchanged = match &target {
                Extern::Installed(_) => self.extern_path(&target) == name,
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
        } else if path.is_import() && path.root == Root::Scope && self.is_for_2015() {
            // There an import starts at the root, where only `export_for_2015` puts macros.
            let is_macro =
                path.segments.len() == 1 && !index.macros_named(unit.krate, name).is_empty();
            let is_at_root = unit.scope == index.roots[SOLUTION] && !unit.is_in_macro();
            if is_macro {
                edits.insert(
                    start.start,
                    self.macro_home(id, name).map_or(String::new(), |home| home + "::"),
                );
            } else if !is_at_root
                && !matches!(name, "self" | "super")
                && index.is_in_module(unit.scope, name)
            {
                edits.insert(start.start, "self::");
            }
        } else if path.usage == Usage::Macro && path.segments.len() == 1 && !is_local {
            if let Some(home) = self.macro_home(id, name) {
                edits.insert(start.start, format!("{home}::"));
            }
        }
    }

    /// For an import from the `crate` at `first`: the shortest way to the last module that its path
    /// shares with its own place, and the token up to which that replaces the path.
    fn shortest_start(&self, id: UnitId, first: usize) -> (usize, String) {
        let (index, tokens) = (self.index, self.index.tokens(id));
        let mut modules = Vec::from_iter(index.ancestors(index[id].scope));
        modules.pop();
        let mut last = first;
        // One step up stays, and so does a word after it, since `super::{self}` is no import.
        while modules.len() > 1
            && tokens.at(last + 1) == "::"
            && tokens.name(last + 2) == index[modules[modules.len() - 1]].name
            && tokens.at(last + 3) == "::"
            && tokens.is_word(last + 4)
        {
            modules.pop();
            last += 2;
        }
        let (relative, root) =
            (vec!["super"; modules.len()].join("::"), self.root_path(index[id].krate));
        let saved = tokens.bytes_at(last).end - tokens.bytes_at(first).end;
        match relative.len() {
            len if 0 < len && len < root.len() + saved => (last, relative),
            _ => (first, root),
        }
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
                let is_in_place = !matches!(unit.kind, Kind::Stamp | Kind::Value | Kind::Member)
                    || at < unit.anchor;
                // Only a glob could bring the solution an item that it does not name.
                let is_hidden = at < unit.anchor
                    && unit.kind != Kind::Member
                    && !unit.is_in_macro()
                    && !self.globbed.contains(&unit.scope);
                if is_below_root && is_in_place && !unit.is_in_macro() {
                    edits.replace(bytes, "super");
                } else if !is_hidden && !self.is_called_outside(id) {
                    edits.replace(bytes, format!("in {}", self.root_path(unit.krate)));
                }
            }
            "gen" if self.escapes_gen(unit.krate) => edits.insert(bytes.start, "r#"),
            "pat" if edition < Edition::E2021 && tokens.is_fragment(at, "pat") => {
                edits.replace(bytes, "pat_param");
            }
            "expr"
                if edition < Edition::E2024
                    && self.edition >= Edition::E2024
                    && self.has_new_expressions
                    && index.is_choosing_expr(id, at) =>
            {
                edits.replace(bytes, "expr_2021");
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
}
