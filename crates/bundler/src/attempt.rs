//! One go at a bundle: reads what the solution reaches, prunes it, and finishes the file.

use std::collections::{BTreeSet, HashSet};

use anyhow::{anyhow, Context, Error, Result};
use cargo_metadata::{Edition, Package};

use crate::blame::Blame;
use crate::finish::{Finished, Finisher};
use crate::index::{Index, Kind, Mention};
use crate::project::{CrateId, Crates, Project, SOLUTION};
use crate::prune::{self, bare_size, Pruner, Reach, Trial, SLACK_BY_NAME};
use crate::render::Renderer;
use crate::rustc::Rustc;
use crate::size::Plan;
use crate::{doubt, hollow, proconio, Bundle, Judge, Options};

/// Keeping more than this whole could not fit any judge, and would take long to find out.
const MAX_WHOLE_BYTES: usize = 1 << 20;

/// What a pass over the crates ends with: the file, or what to change before the next pass.
enum Step {
    Done(Finished),
    Read(BTreeSet<CrateId>),
    Rewrite(Vec<(CrateId, String)>),
    Edition(Edition),
    KeepWhole(BTreeSet<CrateId>),
    /// Adds to the solution's `missed_methods`.
    Missed(Vec<String>),
}

struct Attempt<'a> {
    project: &'a Project,
    judge: &'a Judge,
    options: &'a Options,
    plan: Plan,
    rustc: Rustc<'a>,
    /// The `cfg` options of the compiler here.
    cfg: HashSet<String>,
    edition: Edition,
    /// Later failures are only those of ways round this one.
    first_failure: Option<Error>,
}

pub fn attempt(project: &Project, judge: &Judge, options: &Options, plan: Plan) -> Result<Bundle> {
    let scratch = tempfile::tempdir().context("cannot make a temporary folder")?;
    let (flags, progress) = (judge.flags.clone(), options.progress.unwrap_or(|_| {}));
    let rustc = Rustc { project: &project.folder, scratch: scratch.path(), flags, progress };
    let cfg = rustc.options()?;
    let edition = judge.edition_for(project.binary.edition);
    let mut attempt =
        Attempt { project, judge, options, plan, rustc, cfg, edition, first_failure: None };
    let mut crates = Crates::new(project, judge, plan.cuts)?;
    let Finished { source, mut warnings, notes } = loop {
        match attempt.pass(&crates)? {
            Step::Done(finished) => break finished,
            Step::Read(wanted) => {
                let names = Vec::from_iter(wanted.iter().map(|&id| crates.list[id].title()));
                progress(&format!("reading {}", names.join(", ")));
                crates.read(&Vec::from_iter(wanted))?
            }
            Step::Rewrite(texts) => {
                texts.into_iter().try_for_each(|(id, text)| crates.list[id].set_text(text))?;
            }
            Step::Missed(names) => {
                crates.list[SOLUTION].missed_methods.get_or_insert_default().extend(names)
            }
            Step::Edition(edition) => attempt.edition = edition,
            Step::KeepWhole(ids) => ids.into_iter().for_each(|id| crates.list[id].is_whole = true),
        }
    };
    warnings.extend(crates.choosing_features().iter().map(|feature| {
        format!(
            "the default feature `{feature}` chose code of the solution; if that is not for the \
             judge, pass `--no-default-features`"
        )
    }));
    let mut seen = HashSet::new();
    warnings.retain(|warning| seen.insert(warning.clone()));
    let files = crates.list.iter().flat_map(|krate| krate.files.clone());
    Ok(Bundle {
        source,
        warnings,
        notes,
        executable: attempt.rustc.executable(),
        binary: project.binary.name.clone(),
        samples: project.samples(),
        inputs: files.chain([project.package.manifest_path.clone().into()]).collect(),
        _scratch: scratch,
    })
}

impl Attempt<'_> {
    fn pass(&mut self, crates: &Crates) -> Result<Step> {
        let Self { project, judge, edition, .. } = *self;
        let index = &Index::new(&crates.list, &self.cfg);
        let by_name = Reach::by_name(index, &prune::roots(index));
        if doubt::is_too_much(index, &by_name) {
            return Ok(Step::Missed(Vec::new()));
        }
        let is_hopeless = bare_size(index, &by_name) > SLACK_BY_NAME * judge.max_bytes;
        if !by_name.unread.is_empty() && !is_hopeless {
            return Ok(Step::Read(by_name.unread));
        }
        let texts = proconio::written_out(index, &by_name.blocked);
        if !texts.is_empty() {
            return Ok(Step::Rewrite(texts));
        }
        let named = index.installed();
        let installed = crates.installed.iter().filter(|(name, _)| named.contains(*name));
        let installed: Vec<_> = installed.map(|(_, package)| *package).collect();
        self.rustc.flags = [judge.flags.clone(), project.link_flags(&installed)?].concat();

        // What 2015 needs would hide unused macros from the lints, so it comes last.
        let oldest = judge.editions.iter().copied().fold(edition, Ord::min);
        let mut renderer = Renderer::new(index, edition, oldest.max(Edition::E2018));
        let rustc = &self.rustc;
        let mut pruner = Pruner::new(index, &mut renderer, rustc);
        let (reach, is_complete) = &if is_hopeless {
            (by_name, false)
        } else {
            let trial = pruner.first_trial(by_name)?;
            if !trial.report.errors.is_empty() {
                return self.recover(index, trial);
            }
            pruner.shrink(trial, judge.max_bytes)?
        };
        if let Some(refusal) = self.first_failure.take_if(|_| hollow::any_remains(index, reach)) {
            return Err(refusal);
        }
        let mut warnings = self.left_out(index, reach)?;
        warnings.extend(installed.iter().filter_map(|package| self.newer_than_the_judges(package)));
        warnings.extend(doubt::warning(project, index, reach));
        let renderer = &renderer.down_to(oldest);
        let finisher = Finisher { project, judge, renderer, reach, rustc, plan: self.plan };
        let mut finished = finisher.run(self.options, gave_up(index, *is_complete))?;
        finished.warnings.extend(warnings);
        Ok(Step::Done(finished))
    }

    /// Looks for a way round a first trial that does not compile.
    fn recover(&mut self, index: &Index, trial: Trial) -> Result<Step> {
        let Self { project, judge, edition, .. } = *self;
        if !trial.reach.unread.is_empty() {
            return Ok(Step::Read(trial.reach.unread));
        }
        let blame = Blame { project, judge, index, reach: &trial.reach };
        let refusal = trial.culprits(index).first().map(|blocked| blame.blocked(blocked));
        if let Some(texts) = hollow::hollowed(index, &trial).filter(|texts| !texts.is_empty()) {
            self.first_failure = self.first_failure.take().or(refusal);
            return Ok(Step::Rewrite(texts));
        }
        if let Some(names) = doubt::missed_methods(index, &trial) {
            return Ok(Step::Missed(names));
        }
        if let Some(refusal) = refusal {
            return Err(self.first_failure.take().unwrap_or(refusal));
        }
        let places = trial.error_places(index);
        let failure = match self.first_failure.take() {
            Some(failure) => failure,
            None => {
                let in_library = places.first().filter(|place| index[place.0].krate != SOLUTION);
                let trace = in_library.map(|&place| format!("\n\n{}", blame.library(place)));
                anyhow!(
                    "as one file in edition {edition}, {} does not compile:\n{}{}",
                    project.binary.name,
                    trial.report.complaint(),
                    trace.unwrap_or_default()
                )
            }
        };
        let editions = trial.draft.crates.iter().map(|(krate, _)| index.crates[*krate].edition);
        let newer =
            editions.max().filter(|newest| *newest > edition && judge.editions.contains(newest));
        let suspects = trial.suspects(index);
        let whole = index
            .crates
            .iter()
            .enumerate()
            .filter(|(id, krate)| krate.is_whole || suspects.contains(id));
        let size: usize = whole.map(|(_, krate)| krate.tokens.text.len()).sum();
        let step = match newer.filter(|_| !judge.all_editions) {
            Some(newer) => Step::Edition(newer),
            _ if hollow::any_remains(index, &trial.reach) => return Err(failure),
            None if !suspects.is_empty() && size <= MAX_WHOLE_BYTES => Step::KeepWhole(suspects),
            None => {
                // If the fault may be the user's own, Cargo explains it best.
                let is_local =
                    |&(id, _): &Mention| index.crates[index[id].krate].package.source.is_none();
                if places.is_empty() || places.iter().any(is_local) {
                    project.check()?;
                }
                return Err(failure);
            }
        };
        self.first_failure = Some(failure);
        Ok(step)
    }

    /// Warns of what cannot be inlined but is named only by code that is off here.
    fn left_out(&self, index: &Index, reach: &Reach) -> Result<Vec<String>> {
        let blame = Blame { project: self.project, judge: self.judge, index, reach };
        let mut warnings = Vec::new();
        let mut told = HashSet::new();
        for blocked in reach.blocked.iter().filter(|blocked| blocked.is_explicit) {
            if !index.is_active(blocked.mention) {
                warnings.extend(told.insert(blocked.target).then(|| {
                    format!(
                        "code under a `cfg` that is off here will not compile: {}",
                        blame.blocked(blocked)
                    )
                }));
            } else if index[blocked.target].kind == Kind::ProcMacro {
                // It compiles only because one of the standard library's macros has that name.
                return Err(blame.blocked(blocked));
            }
        }
        Ok(warnings)
    }

    fn newer_than_the_judges(&self, package: &Package) -> Option<String> {
        let theirs =
            self.judge.version_of(package).filter(|theirs| theirs.minor < package.version.minor)?;
        Some(format!(
            "the judge has {} {theirs}, which may lack what this was checked with, {}",
            package.name, package.version
        ))
    }
}

/// What to tell the user if pruning did less than it should.
fn gave_up(index: &Index, is_complete: bool) -> Option<String> {
    let whole: Vec<_> =
        index.crates.iter().filter(|krate| krate.is_whole).map(|krate| krate.title()).collect();
    if whole.is_empty() {
        (!is_complete).then(|| "pruning gave up early, so some unused code remains".to_owned())
    } else {
        Some(format!("pruning gave up on {}, of which all is kept", whole.join(" and ")))
    }
}
