//! Writes the kept units out as one text: the solution, then each library as a module.

mod lists;
pub mod notices;
mod relocate;

use std::collections::{BTreeSet, HashSet};
use std::ops::Range;

use cargo_metadata::diagnostic::DiagnosticSpan;
use cargo_metadata::Edition;

use crate::index::{Index, Kind, Namespace, UnitId};
use crate::project::{CrateId, Extern, SOLUTION};
use crate::text::Edits;

/// A bundle before layout, which remembers where its parts came from.
#[derive(Default)]
pub struct Draft {
    pub text: String,
    /// Where each crate lies in the text.
    pub crates: Vec<(CrateId, Range<usize>)>,
    /// Copied stretches: their offset here, their crate, and their bytes there.
    copies: Vec<(usize, CrateId, Range<usize>)>,
}

impl Draft {
    /// The source of a span that was copied in one piece.
    pub fn origin(&self, span: &DiagnosticSpan) -> Option<(CrateId, Range<usize>)> {
        let (start, end) = (span.byte_start as usize, span.byte_end as usize);
        let mut copies = self.copies.iter().filter(|_| span.file_name.ends_with("bundle.rs"));
        let (offset, krate, bytes) =
            copies.rfind(|(at, _, bytes)| *at <= start && end <= at + bytes.len())?;
        Some((*krate, bytes.start + start - offset..bytes.start + end - offset))
    }

    /// Whether a crate's byte at `offset` was copied to within the span.
    pub fn covers(&self, span: &DiagnosticSpan, krate: CrateId, offset: usize) -> bool {
        let span = span.byte_start as usize..span.byte_end as usize;
        let first = self.copies.partition_point(|(at, _, bytes)| at + bytes.len() <= span.start);
        self.copies[first..].iter().take_while(|copy| copy.0 < span.end).any(|(at, from, bytes)| {
            *from == krate && bytes.contains(&offset) && span.contains(&(at + offset - bytes.start))
        })
    }
}

pub struct Renderer<'a> {
    index: &'a Index<'a>,
    pub edition: Edition,
    /// The oldest edition that the bundle must compile under.
    oldest_edition: Edition,
    /// The name of each crate's module.
    modules: Vec<String>,
    /// The compiler's fixes to each crate.
    pub fixes: Vec<Edits>,
}

impl<'a> Renderer<'a> {
    pub fn new(index: &'a Index<'a>, edition: Edition, oldest_edition: Edition) -> Self {
        let root = index.roots[SOLUTION];
        let mut modules = vec![String::new()];
        for (id, krate) in index.crates.iter().enumerate().skip(1) {
            // The name may belong to an item of the solution, or to another version of the crate.
            let is_free = |name: &String| {
                let hits = index.lookup(root, name, Namespace::Type, false);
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
        Self { index, edition, oldest_edition, modules, fixes }
    }

    /// `attribute` goes on each library's module.
    pub fn draft(&self, kept: &HashSet<UnitId>, attribute: &str) -> Draft {
        let mut draft = Draft::default();
        for (krate, &root) in self.index.roots.iter().enumerate() {
            let has_macros = || self.exported(krate, kept).next().is_some();
            if self.index.crates[krate].is_proc_macro || !kept.contains(&root) && !has_macros() {
                continue;
            }
            let start = draft.text.len();
            let mut edits = self.fixes[krate].clone();
            self.edit(root, kept, &mut edits);
            let tokens = self.index.tokens(root);
            let mut rest = 0..tokens.text.len();
            if krate != SOLUTION {
                draft.text += &format!("\n{attribute}\nmod {} {{\n", self.modules[krate]);
                let inner = tokens.attributes(0).filter(|&open| tokens.before(open) == "!").last();
                rest.start = inner.map_or(0, |open| tokens.bytes(open..tokens.skip(open)).end);
                self.copy(krate, &edits, 0..rest.start, &mut draft);
                self.write_exported_macros(krate, kept, &mut draft);
            }
            self.copy(krate, &edits, rest, &mut draft);
            draft.text += if krate == SOLUTION { "\n" } else { "\n}\n" };
            draft.crates.push((krate, start..draft.text.len()));
        }
        draft
    }

    fn copy(&self, krate: CrateId, edits: &Edits, part: Range<usize>, draft: &mut Draft) {
        let text = &self.index.crates[krate].tokens.text;
        edits.write(text, part, &mut draft.text, |at, bytes| draft.copies.push((at, krate, bytes)));
    }

    fn exported<'b>(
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
    fn write_exported_macros(&self, krate: CrateId, kept: &HashSet<UnitId>, draft: &mut Draft) {
        let index = self.index;
        let macros: Vec<_> = self.exported(krate, kept).collect();
        if macros.is_empty() {
            return;
        }
        let mut imports = BTreeSet::new();
        draft.text += "\n#[macro_use]\nmod exported_macros {\n";
        for id in macros {
            let (unit, mut edits) = (&index[id], self.fixes[krate].clone());
            let conditions: String = unit.conditions.iter().map(|cfg| format!("{cfg}\n")).collect();
            self.edit(id, kept, &mut edits);
            draft.text += &conditions;
            self.copy(
                krate,
                &edits,
                index.tokens(id).bytes(unit.anchor - 2..unit.tokens.end),
                draft,
            );
            let name = index.tokens(id).at(unit.anchor);
            draft.text += &format!("\n{conditions}pub(crate) use {name};\n");
            imports.insert(format!("{conditions}pub(crate) use exported_macros::{name};\n"));
        }
        draft.text += &format!("}}\n{}", String::from_iter(imports));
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
            Kind::Module => self.add_prelude(id, kept, edits),
            Kind::Use if unit.krate != SOLUTION => {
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
        if unit.kind == Kind::Use && self.reexports_macro(id) {
            edits.insert(tokens.bytes_at(unit.anchor - 1).end, "(crate)");
        }
        self.relocate(id, edits);
        for &child in &unit.children {
            let is_moved =
                unit.krate != SOLUTION && unit.kind == Kind::Module && index.is_exported(child);
            match index[child].kind {
                _ if kept.contains(&child) && !is_moved => self.edit(child, kept, edits),
                Kind::ExternCrate => self.edit_extern_crate(child, false, edits),
                Kind::Import | Kind::Derive => {}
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
