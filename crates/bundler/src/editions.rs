//! Deals with what editions change, since a bundle has only one.
//!
//! For most changes the compiler has a lint, which it runs under the earlier edition of the pair.
//! Where the code no longer compiles, the lint's fix is taken; where it does, the user is warned.

use std::collections::HashSet;

use anyhow::Result;
use cargo_metadata::diagnostic::{Applicability, Diagnostic};
use cargo_metadata::Edition;

use crate::index::{Mention, UnitId};
use crate::project::{Crate, CrateId, Project, SOLUTION};
use crate::render::{Draft, Renderer};
use crate::rustc::{self, Report, Rustc};

/// Its fixes make old patterns valid in every edition.
pub const PATTERN_LINT: &str = "--force-warn=rust_2024_incompatible_pat";

/// What the edition after `earlier` changes.
struct Change {
    earlier: Edition,
    /// The lints for code that may still compile, and do something else.
    silent: &'static [&'static str],
    /// Those for code that either means the same or does not compile.
    loud: &'static [&'static str],
}

const CHANGES: [Change; 2] = [
    Change {
        earlier: Edition::E2018,
        silent: &[
            "array_into_iter",
            "non_fmt_panics",
            "rust_2021_incompatible_closure_captures",
            "rust_2021_prelude_collisions",
        ],
        loud: &[],
    },
    Change {
        earlier: Edition::E2021,
        silent: &[
            "boxed_slice_into_iter",
            "if_let_rescope",
            "rust_2024_prelude_collisions",
            "tail_expr_drop_order",
        ],
        loud: &[
            "dependency_on_unit_never_type_fallback",
            "deprecated_safe_2024",
            "impl_trait_overcaptures",
        ],
    },
];

impl Change {
    fn lies_between(&self, one: Edition, other: Edition) -> bool {
        (one <= self.earlier) != (other <= self.earlier)
    }

    /// What `lints` find, and whether the compiler got far enough to run them. `None` if no crate
    /// in the bundle is affected.
    fn lint(
        &self,
        renderer: &Renderer,
        kept: &HashSet<UnitId>,
        rustc: &Rustc,
        lints: &[&str],
        is_affected: &dyn Fn(&Crate) -> bool,
    ) -> Result<Option<(Draft, Report)>> {
        let index = renderer.index;
        let renderer = &renderer.down_to(self.earlier);
        let mut flags = vec!["--cap-lints=warn"];
        flags.extend(lints.iter().flat_map(|lint| ["--force-warn", lint]));
        let mut draft = renderer.draft(kept, "");
        if !draft.crates.iter().any(|(krate, _)| is_affected(&index.crates[*krate])) {
            return Ok(None);
        }
        let mut report = rustc.check(&draft.text, self.earlier, &flags)?;
        if !report.errors.is_empty() && !is_affected(&index.crates[SOLUTION]) {
            // Newer code may not compile there at all, but the old crates do without it.
            let old = (0..index.crates.len()).filter(|&krate| is_affected(&index.crates[krate]));
            let needed: HashSet<_> =
                old.flat_map(|krate| index.dependencies(krate).into_keys()).collect();
            let part = kept.iter().copied().filter(|&id| needed.contains(&index[id].krate));
            draft = renderer.draft(&part.collect(), "");
            flags.push("--crate-type=lib");
            report = rustc.check(&draft.text, self.earlier, &flags)?;
        }
        report.warnings.retain(|said| lints.contains(&rustc::code(said)));
        Ok(Some((draft, report)))
    }
}

/// Takes the compiler's fixes for syntax of another edition. Returns whether it had any.
pub fn fix_syntax(renderer: &mut Renderer, draft: &Draft, report: &Report) -> bool {
    let errors =
        report.errors.iter().filter(|error| matches!(rustc::code(error), "" | "E0782" | "E0783"));
    let patterns = report
        .warnings
        .iter()
        .filter(|said| PATTERN_LINT.ends_with(&format!("={}", rustc::code(said))));
    let (index, edition) = (renderer.index, renderer.edition);
    let may_edit = |krate: CrateId| krate != SOLUTION || index.crates[krate].edition != edition;
    take_fixes(renderer, draft, errors.chain(patterns), may_edit)
}

/// Rewrites old crates as `cargo fix --edition` would, for one edition. Returns whether that
/// changed anything.
pub fn migrate(renderer: &mut Renderer, kept: &HashSet<UnitId>, rustc: &Rustc) -> Result<bool> {
    let (index, edition) = (renderer.index, renderer.edition);
    for change in CHANGES.iter().rev().filter(|change| change.earlier < edition) {
        let is_old = |krate: &Crate| krate.edition <= change.earlier;
        let lints = [change.silent, change.loud].concat();
        if let Some((draft, report)) = change.lint(renderer, kept, rustc, &lints, &is_old)? {
            let found = report.warnings.iter().filter(|said| is_observable(said));
            if take_fixes(renderer, &draft, found, |krate| is_old(&index.crates[krate])) {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

fn take_fixes<'a>(
    renderer: &mut Renderer,
    draft: &Draft,
    diagnostics: impl Iterator<Item = &'a Diagnostic>,
    may_edit: impl Fn(CrateId) -> bool,
) -> bool {
    let mut has_fixed = false;
    for said in diagnostics {
        // With an `impl Trait` parameter this fix must name it, and is no longer called certain.
        let is_trusted = rustc::code(said) == "impl_trait_overcaptures";
        let fixes = said.children.iter().map(|help| {
            let spans = help.spans.iter().filter(|span| {
                is_trusted
                    || span.suggestion_applicability == Some(Applicability::MachineApplicable)
            });
            Vec::from_iter(spans.filter_map(|span| {
                Some((draft.origin(span)?, span.suggested_replacement.as_ref()?))
            }))
        });
        // Any further help is an alternative.
        for ((krate, bytes), text) in
            fixes.into_iter().find(|fix| !fix.is_empty()).unwrap_or_default()
        {
            has_fixed |= may_edit(krate) && renderer.fixes[krate].replace_once(bytes, text);
        }
    }
    has_fixed
}

/// A warning for each line that may act otherwise in one of `editions` than in its crate's own.
pub fn warnings(
    project: &Project,
    renderer: &Renderer,
    kept: &HashSet<UnitId>,
    rustc: &Rustc,
    editions: &[Edition],
) -> Result<Vec<(Mention, String)>> {
    let (index, mut warnings) = (renderer.index, Vec::new());
    for change in &CHANGES {
        let other = |krate: &Crate| {
            editions.iter().find(|&&edition| change.lies_between(krate.edition, edition))
        };
        let is_affected = |krate: &Crate| other(krate).is_some();
        let Some((draft, report)) =
            change.lint(renderer, kept, rustc, change.silent, &is_affected)?
        else {
            continue;
        };
        warnings.extend(report.errors.first().map(|error| {
            let warning = format!(
                "what changed after edition {} could not be checked, since there the bundle fails: {}",
                change.earlier, error.message
            );
            ((index.roots[SOLUTION], 0), warning)
        }));
        for said in report.warnings.iter().filter(|said| is_observable(said)) {
            let Some(place) = draft.places(index, said).next() else { continue };
            let krate = &index.crates[index[place.0].krate];
            warnings.extend(other(krate).map(|edition| {
                let line = project.line(krate, place.1);
                (place, format!("{}: {}", may_differ(krate, *edition, &line), said.message))
            }));
        }
    }
    Ok(warnings)
}

pub fn may_differ(krate: &Crate, edition: Edition, line: &str) -> String {
    let Crate { name, edition: own, .. } = krate;
    format!("{name} is written for edition {own}, and in {edition} this may act otherwise: {line}")
}

/// The lints on when temporaries are dropped fire on any generic value. They count here only if
/// they point to a destructor of the bundle's, or to one that writes, unlocks or waits.
fn is_observable(said: &Diagnostic) -> bool {
    const HOMES: [&str; 5] = ["bundle.rs", "/io/buffered/", "/sync/", "/cell.rs", "/thread/"];
    let notes = said.children.iter().filter(|note| note.message.contains("destructor"));
    let mut files =
        notes.flat_map(|note| &note.spans).map(|span| span.file_name.replace('\\', "/"));
    !matches!(rustc::code(said), "if_let_rescope" | "tail_expr_drop_order")
        || files.any(|file| HOMES.iter().any(|home| file.contains(home)))
}
