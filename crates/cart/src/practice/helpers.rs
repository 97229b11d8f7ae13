//! Where `cart stress` gets its inputs, its answers and its rules.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{bail, ensure, Context, Result};
use runner::{Case, Kit, Oracle, Program, Rules, Task, Verdict};

use super::options::{template_warning, Options, BROKEN_KIT};
use crate::judging::helper;
use crate::surroundings::Surroundings;
use crate::terminal::note;

/// For a problem with no time limit, so that an endless loop is still found.
const PATIENCE: Duration = Duration::from_secs(30);

#[derive(clap::Args)]
#[group(id = "helpers")]
pub struct Args {
    /// Prints an input for the seed in its last argument: a command, a .rs, .py or .cpp file,
    /// or a binary's name
    #[arg(long = "gen", value_name = "CMD")]
    pub generator: Option<PathBuf>,
    /// Answers an input rightly: a command, a .rs, .py or .cpp file, or a binary's name
    #[arg(long = "brute", value_name = "CMD")]
    pub brute_force: Option<PathBuf>,
}

pub struct Helpers {
    pub rules: Rules,
    /// These yield to a kit's checker.
    of_samples: Rules,
    generator: Option<Program>,
    brute_force: Option<Program>,
    /// Only if it is needed for inputs or answers.
    kit: Option<Kit>,
    kits_brute_force: Option<Program>,
}

impl Helpers {
    /// Those that the options name. It is an error if one is missing and no kit can give it.
    pub fn named(args: &Args, options: &Options, surroundings: &Surroundings) -> Result<Self> {
        let task = surroundings.task.as_ref();
        let of_task = task.map(|task| task.rules.clone()).unwrap_or_default();
        let of_samples =
            task.and_then(|task| task.samples().ok()).unwrap_or_default().rules().clone();
        let rules = options.rules(surroundings)?.or(&of_task);
        args.ensure_enough(task, rules.or(&of_samples).checker.is_some())?;
        let named = |role: &str, text: &Option<PathBuf>| {
            text.as_deref().map(|text| helper(role, text, surroundings)).transpose()
        };
        let generator = named("generator", &args.generator)?;
        let brute_force = named("brute force", &args.brute_force)?;
        Ok(Self { rules, of_samples, generator, brute_force, kit: None, kits_brute_force: None })
    }

    /// Takes what is still missing from `task`'s kit, and then from its samples' rules.
    pub fn fill_from(&mut self, kit: Option<Result<Kit>>, task: Option<&Task>) -> Result<()> {
        let has_checker = self.rules.checker.is_some();
        // Beside a checker, a brute force is a help only if it builds and is about this problem.
        let is_sound = matches!(kit, Some(Ok(_))) && !task.is_some_and(Task::kit_is_template);
        let needs_answers = self.brute_force.is_none() && (is_sound || !has_checker);
        if let Some(Ok(kit)) = &kit {
            self.rules.checker = self.rules.checker.take().or_else(|| kit.checker());
        }
        if self.generator.is_none() || needs_answers {
            self.kit = kit.transpose()?;
        } else if matches!(kit, Some(Err(_))) && !has_checker {
            note(BROKEN_KIT);
        }
        self.kits_brute_force = self.kit.as_ref().map(Kit::brute_force);
        self.rules = self.rules.or(&self.of_samples);
        self.rules.time_limit =
            self.rules.time_limit.map(|time| if time == Duration::MAX { PATIENCE } else { time });
        Ok(())
    }

    pub fn has_answers(&self) -> bool {
        self.answerer().is_some()
    }

    fn answerer(&self) -> Option<&Program> {
        self.brute_force.as_ref().or(self.kits_brute_force.as_ref())
    }

    pub fn oracle(&self) -> Result<Oracle<'_>> {
        Ok(match (&self.generator, self.answerer()) {
            (Some(generator), Some(brute_force)) => Oracle::Programs { generator, brute_force },
            (Some(generator), None) => Oracle::Generator(generator),
            (None, _) => {
                let kit = self.kit.as_ref().context("there is no kit")?;
                Oracle::Kit { kit, brute_force: self.brute_force.as_ref() }
            }
        })
    }

    /// Says what speaks against the kit or the brute force, mostly once the solution `differs`.
    pub fn question(&self, task: &Task, differs: bool) -> Result<()> {
        let answerer = self.answerer().filter(|_| differs);
        let samples = answerer.map(|program| judge_on_samples(program, task, &self.rules));
        if let Some(warning) = template_warning(task).filter(|_| self.kit.is_some()) {
            // To differ from the answer to another task is no fault.
            let is_other_task = samples.is_some_and(|verdict| verdict != Verdict::Accepted);
            if is_other_task && self.brute_force.is_none() {
                bail!("{warning}; rewrite it, or give --gen and --brute");
            }
            note(&warning);
        }
        if samples == Some(Verdict::WrongAnswer) {
            note("the brute force itself gives a wrong answer on a sample");
        }
        Ok(())
    }
}

impl Args {
    fn ensure_enough(&self, task: Option<&Task>, has_checker: bool) -> Result<()> {
        let missing = match (&self.generator, self.brute_force.is_some() || has_checker) {
            (Some(_), true) => return Ok(()),
            (Some(_), false) => "--brute CMD or --checker CMD",
            (None, true) => "--gen CMD",
            (None, false) => "--gen CMD and --brute CMD",
        };
        let task =
            task.with_context(|| format!("name a problem that has a kit, or give {missing}"))?;
        ensure!(task.has_kit(), "{} has no kit.rs, so give {missing}", task.problem.id);
        Ok(())
    }
}

/// The first verdict other than AC that `program` gets on the samples; FAIL if there are none.
fn judge_on_samples(program: &Program, task: &Task, rules: &Rules) -> Verdict {
    let verdict = |case: &Case| {
        let outcome = rules.test(program, &case.input, Some(&case.expected));
        outcome.map_or(Verdict::JudgeFailure, |outcome| outcome.verdict)
    };
    let samples = task.samples().unwrap_or_default();
    if samples.into_iter().next().is_none() {
        return Verdict::JudgeFailure;
    }
    let mut verdicts = samples.into_iter().map(verdict);
    verdicts.find(|&verdict| verdict != Verdict::Accepted).unwrap_or(Verdict::Accepted)
}
