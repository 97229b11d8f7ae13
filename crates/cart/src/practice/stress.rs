//! `cart stress`

use std::io::Write;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use anyhow::{bail, ensure, Context, Result};
use indicatif::{ProgressBar, ProgressStyle};
use runner::{
    Case, Counterexample, Evidence, Findings, Kit, Oracle, Program, Progress, Rules, Targets, Task,
    Verdict,
};

use super::options::{describe, template_warning, Options, BROKEN_KIT};
use crate::judging::{helper, option};
use crate::surroundings::Surroundings;
use crate::terminal::{
    cart_command, note, one_line, printable, short_path, style_of, while_building, BOLD,
};
use crate::verdict;

/// Compare a solution with a brute force, and find a small input that breaks it
///
/// Inputs and answers come from the problem's kit, or from --gen and --brute. A failing input is
/// made small, printed, and saved in a failures/ folder.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  cart stress hdu1506 --solution mine.rs
  cart stress a --gen \"python3 gen.py\" --brute slow.rs
  cart stress --command ./a.out --gen ./gen --brute ./slow --seed 7 --runs 200")]
pub struct Args {
    /// The problem, as `cart list` names it
    #[arg(required_unless_present_any = ["solution", "command"])]
    id: Option<String>,
    /// Prints an input for the seed in its last argument: a command, a .rs file or a binary's name
    #[arg(long = "gen", value_name = "CMD")]
    generator: Option<PathBuf>,
    /// Answers an input rightly: a command, a .rs file or a binary's name
    #[arg(long = "brute", value_name = "CMD")]
    brute_force: Option<PathBuf>,
    /// The same seed gives the same inputs
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// How many inputs to try
    #[arg(long, default_value = "1000")]
    runs: NonZeroUsize,
    #[command(flatten)]
    options: Options,
}

pub fn run(args: Args) -> Result<bool> {
    let surroundings = Surroundings::of(args.id.as_deref())?;
    let task = surroundings.task.as_ref();
    args.ensure_both_halves(task)?;
    let mut rules = args.options.rules(&surroundings)?;
    let named = |role: &str, text: &Option<PathBuf>| {
        text.as_deref().map(|text| helper(role, text, &surroundings)).transpose()
    };
    let generator = named("generator", &args.generator)?;
    let brute_force = named("brute force", &args.brute_force)?;

    let (program, kit) = args.build(&surroundings)?;
    let program = match program {
        Ok(program) => program,
        Err(error) => {
            return headline(Verdict::CompileError, &format!("{error:#}")).map(|()| false)
        }
    };
    let needs_kit = generator.is_none() || brute_force.is_none();
    let kit = match kit.transpose() {
        Err(_) if !needs_kit => {
            note(BROKEN_KIT);
            None
        }
        kit => kit?,
    };
    if let Some(task) = task {
        rules = rules.or(&task.rules);
        rules.checker = rules.checker.or_else(|| kit.as_ref()?.checker());
        rules = rules.or(task.samples().unwrap_or_default().rules());
    }
    runner::PLATFORM_NOTE.into_iter().for_each(note);

    let kits_brute_force = kit.as_ref().map(Kit::brute_force);
    let answerer = brute_force.as_ref().or(kits_brute_force.as_ref()).context("there is no kit")?;
    let oracle = match &generator {
        Some(generator) => Oracle::Programs { generator, brute_force: answerer },
        None => {
            let kit = kit.as_ref().context("there is no kit")?;
            Oracle::Kit { kit, brute_force: brute_force.as_ref() }
        }
    };
    let result = args.search(oracle, &program, &rules);
    if let Some(task) = task {
        let differs = result.as_ref().map_or(true, |(findings, _)| findings.failure.is_some());
        let samples = differs.then(|| judge_on_samples(answerer, task, &rules));
        if let Some(warning) = template_warning(task).filter(|_| needs_kit) {
            // To differ from the answer to another task is no fault.
            let is_other_task = samples.is_some_and(|verdict| verdict != Verdict::Accepted);
            if is_other_task && brute_force.is_none() {
                bail!("{warning}; rewrite it, or give --gen and --brute");
            }
            note(&warning);
        }
        if samples == Some(Verdict::WrongAnswer) {
            note("the brute force itself gives a wrong answer on a sample");
        }
    }
    let (findings, largest) = result?;
    match &findings.failure {
        Some(failure) => args.show(failure, task, &rules).map(|()| false),
        None => args.sum_up(&findings, largest).map(|()| true),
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

fn headline(verdict: Verdict, text: &str) -> Result<()> {
    let style = style_of(verdict);
    Ok(writeln!(anstream::stdout(), "{style}{verdict}{style:#} {}", printable(text))?)
}

impl Args {
    /// Fails unless the options or a kit give a generator and a brute force.
    fn ensure_both_halves(&self, task: Option<&Task>) -> Result<()> {
        let missing = match (&self.generator, &self.brute_force) {
            (Some(_), Some(_)) => return Ok(()),
            (Some(_), None) => "--brute CMD",
            (None, Some(_)) => "--gen CMD",
            (None, None) => "--gen CMD and --brute CMD",
        };
        let task =
            task.with_context(|| format!("name a problem that has a kit, or give {missing}"))?;
        ensure!(task.has_kit(), "{} has no kit.rs, so give {missing}", task.problem.id);
        Ok(())
    }

    /// The program under test, and the problem's kit if it has one, or why each does not build.
    fn build(&self, surroundings: &Surroundings) -> Result<(Result<Program>, Option<Result<Kit>>)> {
        let own_program = self.options.program(surroundings)?;
        let Some(task) = &surroundings.task else {
            return Ok((own_program.context("there is nothing to run")?, None));
        };
        if let (Some(fault), Some(_)) = (&task.problem.fault, &own_program) {
            bail!("{fault}");
        }
        let targets = if own_program.is_some() { Targets::Kit } else { Targets::Both };
        let project = surroundings.project()?;
        let build = while_building(|| project.build_one(task, targets, self.options.profile()))?;
        Ok((own_program.unwrap_or(build.solver), task.has_kit().then_some(build.kit)))
    }

    /// The findings, and the largest size that passed.
    fn search(
        &self,
        oracle: Oracle,
        program: &Program,
        rules: &Rules,
    ) -> Result<(Findings, usize)> {
        let runs = self.runs.get();
        let style = ProgressStyle::with_template("{bar:30} {pos}/{len} {msg}")?;
        let bar = ProgressBar::new(runs as u64).with_style(style);
        let mut largest = 0;
        let findings = oracle.stress(program, rules, self.seed, runs, |progress| match progress {
            Progress::Passed { size } => {
                largest = largest.max(size);
                bar.inc(1);
            }
            Progress::Shrinking { tokens } => {
                bar.set_message(format!("failed; shrunk to {tokens} tokens"))
            }
        });
        bar.finish_and_clear();
        Ok((findings?, largest))
    }

    fn sum_up(&self, findings: &Findings, largest: usize) -> Result<()> {
        let Self { seed, runs, .. } = self;
        let reach = match self.generator {
            Some(_) => format!("of up to {largest} tokens"),
            None => format!("up to size {largest}"),
        };
        if self.generator.is_some() && runs.get() > 1 && findings.distinct_inputs == 1 {
            note(
                "every input was the same; the generator should take its last argument as the seed",
            );
        }
        let summary = format!("{runs} inputs {reach} agree with the brute force (seed {seed})");
        headline(Verdict::Accepted, &summary)
    }

    fn show(&self, failure: &Counterexample, task: Option<&Task>, rules: &Rules) -> Result<()> {
        let Counterexample { run, input, expected, outcome } = failure;
        headline(outcome.verdict, verdict::reason(outcome))?;
        let mut out = anstream::stdout();
        if matches!(outcome.verdict, Verdict::TimeLimit | Verdict::MemoryLimit) {
            writeln!(out, "limits: {}", describe(rules))?;
        }
        let evidence = Evidence::new(outcome, input.as_bytes(), Some(expected.as_bytes()), rules);
        let evidence = verdict::harmless(evidence);
        for (title, text) in verdict::texts(&evidence) {
            let title = if title == "expected" { "brute force" } else { title };
            writeln!(out, "\n{BOLD}{title}{BOLD:#}\n{text}")?;
        }
        writeln!(out)?;
        if let Some(hint) = &evidence.hint {
            writeln!(out, "hint:   {hint}")?;
        }

        let command = |action: &str, options: &[Vec<String>]| {
            let start = [action.to_owned()].into_iter().chain(self.id.clone());
            cart_command(start.chain(options.concat()).chain(self.options.to_args()))
        };
        // A kit's inputs follow from one seed, but a generator gets one for each.
        let (seed, runs) = match self.generator {
            Some(_) => (self.seed.wrapping_add(*run as u64 - 1), 1),
            None => (self.seed, *run),
        };
        let repeat = [
            option("--seed", Some(seed)),
            option("--runs", Some(runs)),
            option("--gen", self.generator.as_deref().map(Path::display)),
            option("--brute", self.brute_force.as_deref().map(Path::display)),
        ];
        writeln!(out, "repeat: {}", command("stress", &repeat))?;
        let folder = task.map_or("failures".as_ref(), |task| task.failures.as_path());
        let saved = one_line(&short_path(&failure.save(folder)?));
        writeln!(
            out,
            "saved:  {saved}, with .ans from the brute force and .out from the solution"
        )?;
        writeln!(
            out,
            "retest: {}",
            command("test", &[option("--cases", Some(short_path(folder)))])
        )?;
        Ok(())
    }
}
