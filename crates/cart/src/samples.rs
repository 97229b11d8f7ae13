//! The check of a bundle against its samples.

use anyhow::{anyhow, bail, Error, Result};
use bundler::Bundle;
use runner::{
    Cases, FoundInput, Limits, Outcome, Profile, Program, Project, Rules, Targets, Task, Verdict,
};

use crate::judging::Judging;
use crate::surroundings::Surroundings;
use crate::terminal::{note, printable, warn, while_building};
use crate::verdict::{self, evidence_of};

const WAYS_OUT: &str = "If the output is right all the same, compare it with --tolerance ERROR, \
                        --ignore-case or --checker CMD, or skip this check with --no-samples.";

#[derive(clap::Args)]
#[group(id = "samples")]
pub struct Args {
    #[command(flatten)]
    judging: Judging,
    /// Do not run the bundle on the samples
    #[arg(long)]
    no_samples: bool,
}

impl Args {
    /// Runs the bundle's program on its samples, and compares as `cart test` does. Tells how many
    /// there were, or `None` with `--no-samples`.
    pub fn check(&self, bundle: &Bundle) -> Result<Option<usize>> {
        if self.no_samples {
            return Ok(None);
        }
        match self.count_passed(bundle) {
            Ok(count) => Ok(Some(count)),
            Err(error) if runner::interrupted() => Err(error),
            Err(error) => bail!("{}\n{WAYS_OUT}", printable(&format!("{error:#}"))),
        }
    }

    fn count_passed(&self, bundle: &Bundle) -> Result<usize> {
        let owner = owner(bundle);
        let cases = match &owner {
            Some((_, task)) => task.samples()?,
            None if bundle.samples.exists() => Cases::find_inputs(&bundle.samples)?,
            None => Cases::default(),
        };
        cases.unused().iter().for_each(|text| note(text));
        if cases.inputs().is_empty() {
            return Ok(0);
        }
        runner::catch_interrupts()?;
        let mut rules = self.judging.rules(&Surroundings::default())?;
        if let Some((_, task)) = &owner {
            task.problem.fault.iter().try_for_each(|fault| bail!("{fault}"))?;
            rules = rules.or(&task.rules);
        }
        // The judge's machine is not this one, so its limits say nothing of the bundle.
        rules.time_limit = Some(Limits::GENEROUS.time);
        rules.memory_limit = Some(Limits::GENEROUS.memory);
        rules.or(cases.rules()).warning().iter().for_each(|text| warn(text));

        let program = Program::new(&bundle.executable);
        let mut unbuilt_kit = owner.filter(|(_, task)| task.has_kit() && rules.checker.is_none());
        let mut count = 0;
        for case in cases.inputs() {
            if let (Err(missing), None) = (&case.expected, rules.or(&case.rules).checker) {
                note(missing);
                continue;
            }
            let mut outcome = rules.or(&case.rules).test_found(&program, case)?;
            // A kit has to be built, so its checker is asked only about an answer that differs.
            if let Some((project, task)) =
                unbuilt_kit.take_if(|_| outcome.verdict == Verdict::WrongAnswer)
            {
                let build =
                    while_building(|| project.build_one(&task, Targets::Kit, Profile::Release))?;
                rules.checker = build.kit?.checker();
                outcome = rules.or(&case.rules).test_found(&program, case)?;
            }
            match (&case.expected, outcome.verdict) {
                (_, Verdict::Accepted) => count += 1,
                (Err(missing), Verdict::JudgeFailure) => note(missing),
                _ => return Err(refusal(case, &outcome, &rules.or(&case.rules))?),
            }
        }
        Ok(count)
    }
}

fn refusal(case: &FoundInput, outcome: &Outcome, rules: &Rules) -> Result<Error> {
    let evidence = evidence_of(outcome, &case.input, case.expected.as_deref().ok(), rules)?;
    let (reason, sections) = (verdict::reason(outcome), verdict::sections(&evidence));
    Ok(anyhow!("the bundle fails sample {}: {} {reason}\n{sections}", case.name, outcome.verdict))
}

/// The problem that the bundle solves, unless it is made from a file that stands alone.
fn owner(bundle: &Bundle) -> Option<(Project, Task)> {
    let package = bundle.samples.ancestors().find(|dir| dir.join("Cargo.toml").is_file())?;
    let project = Project::find(package).ok()?;
    let is_it = |task: &Task| task.problem.dir == package && task.binary == bundle.binary;
    let task = project.tasks().ok()?.into_iter().find(is_it)?;
    Some((project, task))
}
