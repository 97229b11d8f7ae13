//! Decides what stays: first by names, then by what the compiler says of the result.

mod reach;
mod roots;
mod spare;
mod trial;

use std::collections::{BTreeMap, HashSet};

use anyhow::Result;

use self::reach::Verdicts;
pub use self::reach::{Blocked, Reach};
pub use self::roots::roots;
use self::spare::Spares;
pub use self::trial::Trial;
use crate::editions;
use crate::index::{Index, Kind, UnitId};
use crate::project::SOLUTION;
use crate::render::Renderer;
use crate::rustc::{self, quoted_words, Report, Rustc};

/// The lints that tell what can go.
const LINTS: [&str; 4] = ["dead_code", "unused_imports", "unused_macros", "unused_macro_rules"];

/// The errors for a name that is not found.
const UNRESOLVED: [&str; 7] = ["E0405", "E0412", "E0422", "E0425", "E0432", "E0433", "E0531"];

/// Those for an impl that is not.
const NO_IMPL: [&str; 2] = ["E0277", "E0599"];

/// Bounds on the compiler's work. Stopping early leaves a bundle larger, not wrong.
const MAX_ROUNDS: usize = 16;
const MAX_CHECKED_BYTES: usize = 3_000_000;

/// How many times the judge's limit a choice may hold and yet be pruned to fit: by names alone, and
/// once the compiler has said what is unused.
pub const SLACK_BY_NAME: usize = 16;
pub const SLACK_WHEN_CHECKED: usize = 2;

/// The bytes that no layout would save, and no leaving out of vector paths.
pub fn bare_size(index: &Index, reach: &Reach) -> usize {
    let is_portable = |&&id: &&UnitId| !index[id].conditions.concat().contains("target_arch");
    reach.kept.iter().filter(is_portable).map(|&id| index.bare_size(id)).sum()
}

pub struct Pruner<'a, 'b> {
    index: &'a Index<'a>,
    renderer: &'b mut Renderer<'a>,
    rustc: &'a Rustc<'a>,
    roots: HashSet<UnitId>,
    rounds: usize,
    checked_bytes: usize,
}

impl<'a, 'b> Pruner<'a, 'b> {
    pub fn new(index: &'a Index, renderer: &'b mut Renderer<'a>, rustc: &'a Rustc) -> Self {
        Self { index, renderer, rustc, roots: roots(index), rounds: 0, checked_bytes: 0 }
    }

    fn may_go_on(&self) -> bool {
        self.rounds < MAX_ROUNDS && self.checked_bytes < MAX_CHECKED_BYTES
    }

    fn try_out(&mut self, reach: Reach) -> Result<Trial> {
        // The solution's own unused functions stay, so what they call must count as used.
        let draft = self.renderer.draft_for(&LINTS, &reach.kept);
        let flags = [
            "--cap-lints=warn",
            "--allow=dead_code",
            "--force-warn=unused_imports",
            editions::PATTERN_LINT,
        ];
        let report = self.rustc.check(&draft.text, self.renderer.edition, &flags)?;
        self.rounds += 1;
        self.checked_bytes += draft.text.len();
        Ok(Trial { reach, draft, report })
    }

    /// Looks for a choice that compiles, to start from; failing that, gives the last one tried.
    /// Macros can put names together in ways that reading them does not reveal, so whatever the
    /// compiler cannot find joins the roots.
    pub fn first_trial(&mut self, by_name: Reach) -> Result<Trial> {
        let (index, mut first) = (self.index, Some(by_name));
        loop {
            let reach = first.take().unwrap_or_else(|| Reach::by_name(index, &self.roots));
            let trial = self.try_out(reach)?;
            let has_fixed = editions::fix_syntax(self.renderer, &trial.draft, &trial.report);
            let is_hopeless = !trial.reach.unread.is_empty() || !trial.culprits(index).is_empty();
            if trial.report.errors.is_empty() || is_hopeless || !self.may_go_on() {
                return Ok(trial);
            }
            if has_fixed {
                continue;
            }
            let before = self.roots.len();
            let named = self.named_by(&trial.report, |code| UNRESOLVED.contains(&code));
            let is_item = |&id: &UnitId| {
                let parts =
                    [Kind::Member, Kind::Derive, Kind::Arm, Kind::ArmMethod, Kind::ProcMacro];
                !parts.contains(&index[id].kind)
            };
            self.roots.extend(named.into_iter().filter(is_item));
            if self.roots.len() == before {
                self.roots.extend(self.impls_asked_for(&trial));
            }
            if self.roots.len() == before
                && !editions::migrate(self.renderer, &trial.reach.kept, self.rustc)?
            {
                return Ok(trial);
            }
        }
    }

    /// Drops from a choice that compiles what the compiler finds unused. Also tells whether it got
    /// to the end of that, which it does not try if the result could not fit in `max_bytes`.
    pub fn shrink(&mut self, mut best: Trial, max_bytes: usize) -> Result<(Reach, bool)> {
        let index = self.index;
        let mut verdicts = Verdicts { unused: self.unused_in(&best), broken: HashSet::new() };
        let used = Reach::new(index, &self.roots, &verdicts, &HashSet::new());
        if bare_size(index, &used) > SLACK_WHEN_CHECKED * max_bytes {
            return Ok((used, false));
        }
        let mut spares = Spares::new(index, &used);
        // What the compiler called unused and then could not do without.
        let mut missed = HashSet::new();
        loop {
            let reach = loop {
                let reach = Reach::new(index, &self.roots, &verdicts, &spares.withheld);
                if !spares.restore_called(&reach) {
                    break reach;
                }
            };
            // Dropping imports that the compiler has just called unused needs no further trial.
            let is_import = |&id: &UnitId| matches!(index[id].kind, Kind::Import | Kind::Use);
            if reach.kept.symmetric_difference(&best.reach.kept).all(is_import) {
                return Ok((reach, true));
            }
            if !self.may_go_on() {
                return Ok((best.reach, false));
            }
            let trial = self.try_out(reach)?;
            if trial.report.errors.is_empty() {
                verdicts.unused.extend(self.unused_in(&trial).difference(&missed));
                best = trial;
                continue;
            }
            let before = (verdicts.unused.len(), spares.withheld.len());
            for error in &trial.report.errors {
                spares.restore_for(&quoted_words(error));
            }
            // An unmet bound names types and traits that are there, and lacks only an impl. So may a
            // method that is not found, if an impl has just come back.
            let is_wanted: fn(&str) -> bool = match before.1 == spares.withheld.len() {
                true => |code| code != "E0277",
                false => |code| !NO_IMPL.contains(&code),
            };
            let named = self.named_by(&trial.report, is_wanted);
            missed.extend(named.into_iter().filter(|id| verdicts.unused.remove(id)));
            if before != (verdicts.unused.len(), spares.withheld.len()) {
                continue;
            }
            let places = trial.error_places(index).into_iter().map(|(id, _)| id);
            let broken: Vec<_> = places.filter(|id| !trial.reach.unchecked.contains(id)).collect();
            if broken.iter().any(|&id| index[id].krate != SOLUTION) {
                verdicts.broken.extend(broken);
            } else if spares.withheld.is_empty() {
                return Ok((best.reach, false));
            } else {
                spares.withheld.clear();
            }
        }
    }

    /// The units whose names are quoted by the errors with a wanted code.
    fn named_by(&self, report: &Report, is_wanted: fn(&str) -> bool) -> Vec<UnitId> {
        let errors = report.errors.iter().filter(|error| is_wanted(rustc::code(error)));
        let words: HashSet<_> =
            errors.flat_map(quoted_words).filter(|word| !word.is_empty()).collect();
        self.index.ids().filter(|&id| words.contains(self.index[id].name.as_str())).collect()
    }

    /// The only impl that fits may be what tells inference a type, which nothing else then names.
    fn impls_asked_for(&self, trial: &Trial) -> Vec<UnitId> {
        let (index, kept) = (self.index, &trial.reach.kept);
        let mut named = self.named_by(&trial.report, |code| NO_IMPL.contains(&code));
        named.retain(|id| kept.contains(id));
        let words: HashSet<_> = trial.report.errors.iter().flat_map(quoted_words).collect();
        let is_asked_for = |&id: &UnitId| {
            let header = &index[id].headers[0];
            let mut names = index[id]
                .children
                .iter()
                .map(|&member| &index[member].name)
                .chain(&header.trait_name);
            header.needs.iter().flatten().any(|need| named.contains(need))
                && names.any(|name| words.contains(name.as_str()))
        };
        index.all(Kind::Impl).filter(|id| !kept.contains(id)).filter(is_asked_for).collect()
    }

    fn unused_in(&self, trial: &Trial) -> HashSet<UnitId> {
        let index = self.index;
        let mut anchors = BTreeMap::<_, Vec<_>>::new();
        let may_go = |&id: &UnitId| index[id].krate != SOLUTION || !self.roots.contains(&id);
        for id in trial
            .reach
            .kept
            .iter()
            .copied()
            .filter(may_go)
            .filter(|&id| !index[id].tokens.is_empty())
        {
            let (tokens, anchor) = (index.tokens(id), index[id].anchor);
            // For an import of traits the compiler points at the path, without `::*` or `as _`.
            let has_suffix = index[id].kind == Kind::Import
                && (tokens.before(anchor) == "as"
                    || tokens.before(anchor) == "::" && tokens.at(anchor) == "*");
            let offset = tokens.bytes_at(if has_suffix { anchor - 2 } else { anchor }).start;
            anchors.entry((index[id].krate, offset)).or_default().push(id);
        }
        let mut unused = HashSet::new();
        for warning in &trial.report.warnings {
            let kinds: &[Kind] = match rustc::code(warning) {
                "dead_code" => &[
                    Kind::Value,
                    Kind::Member,
                    Kind::ArmMethod,
                    Kind::Type,
                    Kind::Trait,
                    Kind::Alias,
                ],
                "unused_imports" => &[Kind::Import],
                "unused_macros" => &[Kind::Macro],
                "unused_macro_rules" => &[Kind::Arm],
                _ => continue,
            };
            for span in warning.spans.iter().filter(|span| span.is_primary) {
                let anchored = trial.draft.sources(span).flat_map(|(krate, bytes)| {
                    anchors.range((krate, bytes.start)..(krate, bytes.end)).flat_map(|(_, ids)| ids)
                });
                unused.extend(anchored.filter(|&&id| kinds.contains(&index[id].kind)));
            }
        }
        for id in index.all(Kind::Macro).filter(|&id| index[id].krate != SOLUTION) {
            // The lint spares an arm that only reports an error, but the program did compile.
            let is_error =
                |&arm: &UnitId| index.tokens(arm).at(index[arm].head.start) == "compile_error";
            let arms = &index[id].children;
            unused.extend(arms.iter().copied().filter(is_error));
            if arms.iter().all(|arm| unused.contains(arm) || !trial.reach.kept.contains(arm)) {
                unused.insert(id);
            }
        }
        unused
    }
}
