//! `cart stress`

use std::io::Write;
use std::num::NonZeroUsize;
use std::path::Path;

use anyhow::{bail, Context, Result};
use indicatif::{ProgressBar, ProgressStyle};
use runner::{
    Counterexample, Evidence, Findings, Kit, Oracle, Program, Progress, Rules, Targets, Task,
    Verdict,
};

use super::helpers::{self, Helpers};
use super::options::{describe, Options};
use crate::judging::option;
use crate::remedy::with_remedy;
use crate::surroundings::Surroundings;
use crate::terminal::{
    cart_command, note, one_line, printable, short_path, style_of, warn, while_building, BOLD,
};
use crate::verdict;

/// Compare a solution with a brute force, and find a small input that breaks it
///
/// Inputs and answers come from the problem's kit, or from --gen and --brute; a checker can do
/// without --brute. A failing input is made small, printed, and saved in a failures/ folder.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  cart stress hdu1506 --solution mine.rs
  cart stress a --gen gen.py --brute slow.rs
  cart stress b --gen gen.py --checker check.cpp
  cart stress --command ./a.out --gen ./gen --brute ./slow --seed 7 --runs 200")]
pub struct Args {
    /// The problem, as `cart list` names it
    #[arg(required_unless_present_any = ["solution", "command"])]
    id: Option<String>,
    #[command(flatten)]
    helpers: helpers::Args,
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
    let mut helpers = Helpers::named(&args.helpers, &args.options, &surroundings)?;
    let (program, kit) = args.build(&surroundings)?;
    let program = match program {
        Ok(program) => program,
        Err(error) => return headline(Verdict::CompileError, &with_remedy(&error)).map(|()| false),
    };
    helpers.fill_from(kit, task)?;
    runner::PLATFORM_NOTE.into_iter().for_each(note);
    helpers.rules.warning().iter().for_each(|text| warn(text));

    let result = args.search(helpers.oracle()?, &program, &helpers.rules);
    let differs = result.as_ref().map_or(true, |(findings, _)| findings.failure.is_some());
    task.iter().try_for_each(|task| helpers.question(task, differs))?;
    let (findings, largest) = result?;
    match &findings.failure {
        Some(failure) => {
            show(failure, &helpers)?;
            args.save(failure, task, &helpers).map(|()| false)
        }
        None => args.sum_up(&findings, largest, &helpers).map(|()| true),
    }
}

fn show(failure: &Counterexample, helpers: &Helpers) -> Result<()> {
    let Counterexample { input, expected, outcome, .. } = failure;
    let (rules, expected) = (&helpers.rules, helpers.has_answers().then_some(expected.as_bytes()));
    headline(outcome.verdict, verdict::reason(outcome))?;
    let mut out = anstream::stdout();
    if matches!(outcome.verdict, Verdict::TimeLimit | Verdict::MemoryLimit) {
        writeln!(out, "limits: {}", describe(rules))?;
    }
    let evidence = Evidence::new(outcome, input.as_bytes(), expected, rules);
    let evidence = verdict::harmless(evidence);
    for (title, text) in verdict::texts(&evidence) {
        let title = if title == "expected" { "brute force" } else { title };
        writeln!(out, "\n{BOLD}{title}{BOLD:#}\n{text}")?;
    }
    writeln!(out)?;
    if let Some(hint) = &evidence.hint {
        writeln!(out, "hint:   {hint}")?;
    }
    Ok(())
}

fn headline(verdict: Verdict, text: &str) -> Result<()> {
    let style = style_of(verdict);
    Ok(writeln!(anstream::stdout(), "{style}{verdict}{style:#} {}", printable(text))?)
}

impl Args {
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

    fn sum_up(&self, findings: &Findings, largest: usize, helpers: &Helpers) -> Result<()> {
        let Self { seed, runs, .. } = self;
        let reach = match self.helpers.generator {
            Some(_) => format!("of up to {largest} tokens"),
            None => format!("up to size {largest}"),
        };
        if self.helpers.generator.is_some() && runs.get() > 1 && findings.distinct_inputs == 1 {
            note(
                "every input was the same; the generator should take its last argument as the seed",
            );
        }
        let pass =
            if helpers.has_answers() { "agree with the brute force" } else { "pass the checker" };
        headline(Verdict::Accepted, &format!("{runs} inputs {reach} {pass} (seed {seed})"))
    }

    /// Saves `failure`, and prints the commands that meet it again.
    fn save(&self, failure: &Counterexample, task: Option<&Task>, helpers: &Helpers) -> Result<()> {
        let (run, mut out) = (failure.run, anstream::stdout());
        let command = |action: &str, options: &[Vec<String>]| {
            let start = [action.to_owned()].into_iter().chain(self.id.clone());
            cart_command(start.chain(options.concat()).chain(self.options.to_args()))
        };
        // A kit's inputs follow from one seed, but a generator gets one for each.
        let (seed, runs) = match self.helpers.generator {
            Some(_) => (self.seed.wrapping_add(run as u64 - 1), 1),
            None => (self.seed, run),
        };
        let repeat = [
            option("--seed", Some(seed)),
            option("--runs", Some(runs)),
            option("--gen", self.helpers.generator.as_deref().map(Path::display)),
            option("--brute", self.helpers.brute_force.as_deref().map(Path::display)),
        ];
        writeln!(out, "repeat: {}", command("stress", &repeat))?;
        let folder = task.map_or("failures".as_ref(), |task| task.failures.as_path());
        let saved = one_line(&short_path(&failure.save(folder)?));
        let answer =
            if helpers.has_answers() { ".ans from the brute force" } else { "an empty .ans" };
        writeln!(out, "saved:  {saved}, with {answer} and .out from the solution")?;
        let retest = command("test", &[option("--cases", Some(short_path(folder)))]);
        Ok(writeln!(out, "retest: {retest}")?)
    }
}
