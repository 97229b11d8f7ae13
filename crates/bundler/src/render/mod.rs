//! Writes the kept units out as one text: the solution, then each library as a module.

mod draft;
mod lists;
mod macros;
pub mod notices;
mod relocate;

use std::collections::HashSet;
use std::ops::Range;

use cargo_metadata::Edition;
use syn::spanned::Spanned;

pub use self::draft::Draft;
use crate::index::{Index, Kind, Namespace, UnitId};
use crate::project::{CrateId, Extern, SOLUTION};
use crate::text::Edits;

#[derive(Clone)]
pub struct Renderer<'a> {
    pub index: &'a Index<'a>,
    pub edition: Edition,
    /// The oldest edition that the bundle must compile under.
    oldest_edition: Edition,
    /// The name of each crate's module.
    modules: Vec<String>,
    /// The compiler's fixes to each crate.
    pub fixes: Vec<Edits>,
    /// Whether it may matter what a macro's `expr` matches.
    pub has_new_expressions: bool,
    called_outside: HashSet<UnitId>,
    /// The modules that a glob may import from.
    globbed: HashSet<UnitId>,
}

impl<'a> Renderer<'a> {
    pub fn new(index: &'a Index<'a>, edition: Edition, oldest_edition: Edition) -> Self {
        let root = index.roots[SOLUTION];
        let mut modules = vec![String::new()];
        for (id, krate) in index.crates.iter().enumerate().skip(1) {
            // The name may belong to an item of the solution, or to another version of the crate.
            let is_free = |name: &String| {
                let mut hits = index.lookup(root, name, Namespace::Type, false);
                hits.retain(|hit| !index.is_kind(hit, Kind::Unread));
                let is_extern_crate =
                    |via: &[UnitId]| via.iter().all(|&id| index[id].kind == Kind::ExternCrate);
                let names_another = index.crates[SOLUTION]
                    .externs
                    .get(name)
                    .is_some_and(|other| *other != Extern::Inlined(id));
                hits.iter()
                    .all(|hit| hit.target == Some(index.roots[id]) && is_extern_crate(&hit.via))
                    && !names_another
                    && !modules.contains(name)
            };
            let numbered = (2..).map(|number| format!("{}_{number}", krate.name));
            modules.extend([krate.name.clone()].into_iter().chain(numbered).find(is_free));
        }
        let fixes = vec![Edits::default(); modules.len()];
        let has_new_expressions = index.has_new_expressions();
        Self {
            index,
            edition,
            oldest_edition,
            modules,
            fixes,
            has_new_expressions,
            called_outside: index.macros_called_outside(),
            globbed: index.globbed(),
        }
    }

    /// The same, for drafts that must compile in an earlier edition too.
    pub fn down_to(&self, edition: Edition) -> Self {
        Self { oldest_edition: self.oldest_edition.min(edition), ..self.clone() }
    }

    /// A draft in which `lints` can tell what the libraries do not need.
    pub fn draft_for(&self, lints: &[&str], kept: &HashSet<UnitId>) -> Draft {
        let (index, mut renderer) = (self.index, self.clone());
        // With an impl for `&T`, the compiler would count every `pub` method of `T` as used.
        for id in index.all(Kind::Member).filter(|&id| index[id].krate != SOLUTION) {
            let tokens = index.tokens(id);
            let mut head = tokens.top_level(index[id].tokens.start..index[id].anchor);
            if let Some(at) = head.find(|&at| tokens.at(at) == "pub" && tokens.at(at + 1) != "(") {
                renderer.fixes[index[id].krate].insert(tokens.bytes_at(at).end, "(crate)");
            }
        }
        renderer.draft(kept, &format!("#[warn({})]", lints.join(", ")))
    }

    /// `attribute` goes on each library's module.
    pub fn draft(&self, kept: &HashSet<UnitId>, attribute: &str) -> Draft {
        let mut draft = Draft::default();
        let solution = &self.index.crates[SOLUTION];
        let edits = self.edits(SOLUTION, kept);
        let write = |part: Range<usize>, draft: &mut Draft| {
            let start = draft.text.len();
            self.copy(SOLUTION, &edits, part, draft);
            draft.text += "\n";
            draft.crates.push((SOLUTION, start..draft.text.len()));
        };
        // A macro is in scope in all that follows it, so the libraries go above one that would
        // capture their calls.
        let end = solution.tokens.text.len();
        let first_item = solution.syntax.items.first().filter(|_| self.would_capture(kept));
        let gap = first_item.map_or(end, |item| {
            let above = &solution.tokens.text[..item.span().byte_range().start];
            above.trim_end_matches([' ', '\t']).len()
        });
        write(0..gap, &mut draft);
        for krate in SOLUTION + 1..self.index.crates.len() {
            self.write_library(krate, kept, attribute, &mut draft);
        }
        if gap < end {
            write(gap..end, &mut draft);
        }
        draft
    }

    fn write_library(
        &self,
        krate: CrateId,
        kept: &HashSet<UnitId>,
        attribute: &str,
        draft: &mut Draft,
    ) {
        let root = self.index.roots[krate];
        let has_macros = self.exported(krate, kept).next().is_some();
        if !kept.contains(&root) && !has_macros {
            return;
        }
        let start = draft.text.len();
        let edits = self.edits(krate, kept);
        let tokens = self.index.tokens(root);
        draft.text += &format!("\n{attribute}\nmod {} {{\n", self.modules[krate]);
        let inner = tokens.attributes(0).filter(|&open| tokens.before(open) == "!").last();
        let items = inner.map_or(0, |open| tokens.bytes(open..tokens.skip(open)).end);
        self.copy(krate, &edits, 0..items, draft);
        if has_macros {
            self.write_exported_macros(krate, kept, draft);
        }
        self.copy(krate, &edits, items..tokens.text.len(), draft);
        draft.text += "\n}\n";
        draft.crates.push((krate, start..draft.text.len()));
    }

    fn edits(&self, krate: CrateId, kept: &HashSet<UnitId>) -> Edits {
        let mut edits = self.fixes[krate].clone();
        self.edit(self.index.roots[krate], kept, &mut edits);
        edits
    }

    fn copy(&self, krate: CrateId, edits: &Edits, part: Range<usize>, draft: &mut Draft) {
        let text = &self.index.crates[krate].tokens.text;
        edits.write(text, part, &mut draft.text, |at, bytes| draft.copies.push((at, krate, bytes)));
    }

    /// Collects the edits within a kept unit.
    fn edit(&self, id: UnitId, kept: &HashSet<UnitId>, edits: &mut Edits) {
        let (index, unit) = (self.index, &self.index[id]);
        let tokens = index.tokens(id);
        let has_kept_child = |range: &Range<usize>| {
            unit.children.iter().any(|id| kept.contains(id) && range.contains(&index[*id].anchor))
        };
        match unit.kind {
            Kind::ExternCrate => return self.edit_extern_crate(id, true, edits),
            Kind::Module if !unit.tokens.is_empty() => self.add_prelude(id, kept, edits),
            Kind::Macro => self.export_for_2015(id, edits),
            Kind::Use
                if unit.krate != SOLUTION || unit.children.iter().any(|id| !kept.contains(id)) =>
            {
                lists::prune_use_tree(
                    tokens,
                    unit.anchor + 1..unit.tokens.end,
                    &has_kept_child,
                    edits,
                );
            }
            Kind::Type => {
                for open in
                    tokens.attributes(unit.tokens.start).filter(|at| tokens.at(at + 1) == "derive")
                {
                    if lists::prune_list(tokens, open + 2, &has_kept_child, edits).is_empty() {
                        edits.delete(tokens, open - 1..tokens.skip(open));
                    }
                }
            }
            _ => {}
        }
        if unit.kind == Kind::Use && self.reexports_private(id) {
            edits.insert(tokens.bytes_at(unit.anchor - 1).end, "(crate)");
        }
        self.relocate(id, edits);
        for &child in &unit.children {
            let is_moved =
                unit.krate != SOLUTION && unit.kind == Kind::Module && index.is_exported(child);
            match index[child].kind {
                _ if kept.contains(&child) && !is_moved => self.edit(child, kept, edits),
                Kind::ExternCrate => self.edit_extern_crate(child, false, edits),
                Kind::Import | Kind::Derive | Kind::Unread => {}
                _ => edits.delete(tokens, index[child].tokens.clone()),
            }
        }
    }

    /// An `extern crate` becomes a `use` if paths lead through it.
    fn edit_extern_crate(&self, id: UnitId, is_kept: bool, edits: &mut Edits) {
        let (index, unit) = (self.index, &self.index[id]);
        let (tokens, path) = (index.tokens(id), &unit.mentions.paths[0]);
        let target = index.crates[unit.krate].externs.get(path.name());
        let is_at_root = unit.scope == index.roots[SOLUTION];
        let target = match target {
            Some(Extern::Installed(_)) if unit.krate == SOLUTION => return,
            Some(Extern::Inlined(krate)) if is_at_root && self.modules[*krate] == unit.name => None,
            None if path.name() == "crate" => Some(self.extern_path(&Extern::Inlined(unit.krate))),
            target => target.map(|target| self.extern_path(target)),
        };
        match target.filter(|_| is_kept) {
            Some(target) => {
                let visibility = if unit.is_private { "" } else { "pub(crate) " };
                let import = format!("{visibility}use {target} as {};", unit.name);
                edits
                    .replace(tokens.bytes(unit.tokens.clone()), unit.conditions.concat() + &import);
            }
            None => edits.delete(tokens, unit.tokens.clone()),
        }
    }

    /// Imports what the 2021 prelude has and that of 2018 lacks, if the module seems to use it.
    fn add_prelude(&self, module: UnitId, kept: &HashSet<UnitId>, edits: &mut Edits) {
        const ADDED: [(&str, &str, &str); 3] = [
            ("convert", "TryFrom", "try_from"),
            ("convert", "TryInto", "try_into"),
            ("iter", "FromIterator", "from_iter"),
        ];
        let (index, unit) = (self.index, &self.index[module]);
        let tokens = index.tokens(module);
        if self.oldest_edition >= Edition::E2021
            || index.crates[unit.krate].edition < Edition::E2021
        {
            return;
        }
        let inside = kept.iter().filter(|&&id| index[id].scope == module);
        let words: HashSet<_> =
            inside.flat_map(|&id| index[id].head.clone()).map(|at| tokens.at(at)).collect();
        let end = match unit.parent {
            Some(_) => tokens.bytes_at(unit.tokens.end - 1).start,
            None => tokens.text.len(),
        };
        for (home, name, method) in ADDED {
            let is_used = words.contains(name) || words.contains(method);
            if is_used && index.lookup(module, name, Namespace::Type, false).is_empty() {
                edits
                    .insert(end, format!("\n#[allow(unused_imports)]\nuse std::{home}::{name};\n"));
            }
        }
    }
}
