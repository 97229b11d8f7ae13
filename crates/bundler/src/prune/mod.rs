//! Decides what stays: first by names, then by what the compiler says of the result.

mod reach;
mod spare;

use std::collections::HashSet;

use anyhow::{bail, Result};
use cargo_metadata::diagnostic::{Applicability, Diagnostic};

use self::reach::Reach;
use self::spare::Spares;
use crate::index::{Index, Kind, UnitId};
use crate::project::{Project, SOLUTION};
use crate::render::{Draft, Renderer};
use crate::rustc::{self, Report, Rustc};

/// The lints that tell what can go.
const LINTS: [&str; 4] = ["dead_code", "unused_imports", "unused_macros", "unused_macro_rules"];

/// Its fixes make old patterns valid in every edition.
const PATTERN_LINT: &str = "rust_2024_incompatible_pat";

/// The errors for a name that is not found.
const UNRESOLVED: [&str; 7] = ["E0405", "E0412", "E0422", "E0425", "E0432", "E0433", "E0531"];

/// A bound on the compiler's runs. Stopping early leaves a bundle larger, not wrong.
const MAX_ROUNDS: usize = 12;

pub struct Pruner<'a, 'b> {
    pub project: &'a Project,
    pub index: &'a Index<'a>,
    pub renderer: &'b mut Renderer<'a>,
    pub rustc: &'a Rustc<'a>,
}

/// A choice of units, and what the compiler said of it.
struct Trial {
    kept: HashSet<UnitId>,
    draft: Draft,
    report: Report,
}

impl Pruner<'_, '_> {
    /// The units to keep.
    pub fn run(&mut self) -> Result<HashSet<UnitId>> {
        let (index, none) = (self.index, HashSet::new());
        let mut roots = index.ids().filter(|&id| reach::is_root(index, id)).collect();
        let mut best = self.first_trial(&mut roots)?;
        let mut unused = self.unused_in(&best);
        let mut spares = Spares::new(index, &Reach::new(index, &roots, &unused, &none));
        // What the compiler called unused and then could not do without.
        let mut missed = HashSet::new();
        for _ in 0..MAX_ROUNDS {
            let kept = loop {
                let withheld = spares.withheld.clone();
                let reach = Reach::new(index, &roots, &unused, &withheld);
                if !spares.restore_called(&reach) {
                    break reach.kept;
                }
            };
            // Dropping imports that the compiler has just called unused needs no further trial.
            let is_import = |&id: &UnitId| matches!(index[id].kind, Kind::Import | Kind::Use);
            if kept.symmetric_difference(&best.kept).all(is_import) {
                best.kept = kept;
                break;
            }
            let trial = self.try_out(kept)?;
            if trial.report.errors.is_empty() {
                unused.extend(self.unused_in(&trial).difference(&missed));
                best = trial;
                continue;
            }
            let before = (unused.len(), spares.withheld.len());
            for error in &trial.report.errors {
                spares.restore_for(&quoted_words(error));
            }
            // An unmet bound names types and traits that are there, and lacks only an impl.
            let named = self.named_by(&trial.report, |code| code != "E0277");
            missed.extend(named.into_iter().filter(|id| unused.remove(id)));
            if before == (unused.len(), spares.withheld.len()) {
                if spares.withheld.is_empty() {
                    break;
                }
                spares.withheld.clear();
            }
        }
        self.refuse_proc_macros(&best.kept)?;
        Ok(best.kept)
    }

    fn try_out(&self, kept: HashSet<UnitId>) -> Result<Trial> {
        // The solution's own unused functions stay, so what they call must count as used.
        let draft = self.renderer.draft(&kept, &format!("#[warn({})]", LINTS.join(", ")));
        let flags = ["--cap-lints=warn", "--allow=dead_code", "--force-warn", PATTERN_LINT];
        let report = self.rustc.check(&draft.text, self.renderer.edition, &flags)?;
        Ok(Trial { kept, draft, report })
    }

    /// A choice that compiles, to start from. Macros can put names together in ways that reading
    /// them does not reveal, so whatever the compiler cannot find joins the roots.
    fn first_trial(&mut self, roots: &mut HashSet<UnitId>) -> Result<Trial> {
        let (index, none) = (self.index, HashSet::new());
        let mut rounds = 0;
        let trial = loop {
            let trial = self.try_out(Reach::new(index, roots, &none, &none).kept)?;
            let has_fixed = self.migrate(&trial);
            if trial.report.errors.is_empty() {
                return Ok(trial);
            }
            rounds += 1;
            let before = roots.len();
            if !has_fixed {
                self.project.build()?;
                self.refuse_proc_macros(&trial.kept)?;
                let named = self.named_by(&trial.report, |code| UNRESOLVED.contains(&code));
                let parts = [Kind::Member, Kind::Derive, Kind::Arm, Kind::ProcMacro];
                roots.extend(named.into_iter().filter(|&id| !parts.contains(&index[id].kind)));
            }
            if rounds == MAX_ROUNDS || !has_fixed && roots.len() == before {
                break trial;
            }
        };
        let can_stay = |&id: &UnitId| !index.crates[index[id].krate].is_proc_macro;
        let whole = self.try_out(index.ids().filter(can_stay).collect())?;
        if whole.report.errors.is_empty() {
            return Ok(whole);
        }
        bail!(
            "Cargo builds {}, but as one file in edition {} it does not compile:\n{}",
            self.project.binary.name,
            self.renderer.edition,
            trial.report.complaint()
        )
    }

    /// The units whose names are quoted by the errors with a wanted code.
    fn named_by(&self, report: &Report, is_wanted: fn(&str) -> bool) -> Vec<UnitId> {
        let errors = report.errors.iter().filter(|error| is_wanted(rustc::code(error)));
        let words: HashSet<_> =
            errors.flat_map(quoted_words).filter(|word| !word.is_empty()).collect();
        self.index.ids().filter(|&id| words.contains(self.index[id].name.as_str())).collect()
    }

    /// Takes the compiler's own fixes for syntax of another edition. Returns whether it had any.
    fn migrate(&mut self, trial: &Trial) -> bool {
        let is_syntax = |error: &&Diagnostic| matches!(rustc::code(error), "" | "E0782" | "E0783");
        let patterns =
            trial.report.warnings.iter().filter(|said| rustc::code(said) == PATTERN_LINT);
        let helps = trial
            .report
            .errors
            .iter()
            .filter(is_syntax)
            .chain(patterns)
            .flat_map(|said| &said.children);
        let mut has_fixed = false;
        for span in helps.flat_map(|help| &help.spans) {
            let (Some(text), Some(Applicability::MachineApplicable)) =
                (&span.suggested_replacement, &span.suggestion_applicability)
            else {
                continue;
            };
            if let Some((krate, bytes)) = trial.draft.origin(span) {
                if krate != SOLUTION || self.index.crates[krate].edition != self.renderer.edition {
                    self.renderer.fixes[krate].replace(bytes, text);
                    has_fixed = true;
                }
            }
        }
        has_fixed
    }

    fn unused_in(&self, trial: &Trial) -> HashSet<UnitId> {
        let index = self.index;
        let mut unused = HashSet::new();
        for warning in &trial.report.warnings {
            let kinds: &[Kind] = match rustc::code(warning) {
                "dead_code" => &[Kind::Value, Kind::Member, Kind::Type, Kind::Trait, Kind::Alias],
                "unused_imports" => &[Kind::Import],
                "unused_macros" => &[Kind::Macro],
                "unused_macro_rules" => &[Kind::Arm],
                _ => continue,
            };
            for span in warning.spans.iter().filter(|span| span.is_primary) {
                let candidates = trial.kept.iter().filter(|&&id| kinds.contains(&index[id].kind));
                unused.extend(candidates.filter(|&&id| {
                    let anchor = index.tokens(id).bytes_at(index[id].anchor).start;
                    index[id].krate != SOLUTION && trial.draft.covers(span, index[id].krate, anchor)
                }));
            }
        }
        for id in index.all(Kind::Macro).filter(|&id| index[id].krate != SOLUTION) {
            // The lint spares an arm that only reports an error, but the program did compile.
            let is_error =
                |&arm: &UnitId| index.tokens(arm).at(index[arm].head.start) == "compile_error";
            let arms = &index[id].children;
            unused.extend(arms.iter().copied().filter(is_error));
            if arms.iter().all(|arm| unused.contains(arm) || !trial.kept.contains(arm)) {
                unused.insert(id);
            }
        }
        unused
    }

    fn refuse_proc_macros(&self, kept: &HashSet<UnitId>) -> Result<()> {
        let index = self.index;
        if let Some(id) = index.all(Kind::ProcMacro).find(|id| kept.contains(id)) {
            bail!(
                "`{}` is a procedural macro of {}, and those cannot be bundled: they run inside the \
                 compiler. Remove its import and write out what it generates, or choose a `--judge` \
                 that has the crate you take it from",
                index[id].name,
                index.crates[index[id].krate].package.name
            );
        }
        Ok(())
    }
}

/// The names that an error quotes, without those that it only offers as alternatives.
fn quoted_words(error: &Diagnostic) -> HashSet<&str> {
    let notes = error.children.iter().filter(|note| !note.message.contains("other types"));
    let labels = error.spans.iter().filter_map(|span| span.label.as_deref());
    let texts = notes.chain([error]).map(|said| said.message.as_str()).chain(labels);
    let quoted = texts.flat_map(|text| text.split('`').skip(1).step_by(2));
    quoted.flat_map(|code| code.split(|c: char| !c.is_alphanumeric() && c != '_')).collect()
}
