//! `cart test`

use std::path::PathBuf;

use anyhow::{bail, ensure, Context, Result};
use runner::{Build, Cases, Profile, Program, Project, Rules, Targets, Task, Verdict};

use super::options::{template_warning, Options, BROKEN_KIT};
use super::report::Report;
use super::round::Round;
use crate::remedy::with_remedy;
use crate::surroundings::{current_folder, Surroundings};
use crate::terminal::{note, short_path, warn, while_building};

/// Judge a solution on the samples, on your own cases, or on the largest inputs
///
/// Prints one line a case: AC, WA, TLE, MLE or RE, with time and peak memory. CE is a failed build,
/// and FAIL a case that could not be judged. A case that fails shows its input, the expected output,
/// the output and stderr. Exits with 0 only if there were cases and all are AC.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  cart test a --debug --tolerance 1e-6
  cart test hdu1506 --solution mine.rs
  cart test hdu1506 --max --command ./a.out
  cart test --cases tests.zip --command \"python3 mine.py\"")]
pub struct Args {
    /// The problem, as `cart list` names it [default: every problem]
    id: Option<String>,
    /// Run the cases in this folder, zip or cargo-compete file, or this one input, in place of the samples
    #[arg(long, value_name = "DIR")]
    cases: Option<PathBuf>,
    /// Run each of the generator's shapes at the judge's largest size, in place of the samples
    ///
    /// Your program's output is compared with the problem's solver's. The solver itself is only
    /// held to the limits, since the brute force cannot answer such inputs.
    #[arg(long, conflicts_with = "cases")]
    max: bool,
    #[command(flatten)]
    options: Options,
    /// Show the input, outputs and stderr of accepted cases too
    #[arg(short, long)]
    verbose: bool,
    /// Print the results as one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<bool> {
    let own_program = args.options.names_a_program();
    match (&args.id, &args.cases) {
        (None, Some(_)) => {
            ensure!(own_program, "--cases needs a problem's id, --solution or --command")
        }
        (None, None) if own_program || args.options.judging.names_a_checker() => {
            bail!("name the problem that this is for, or give --cases")
        }
        _ => {}
    }
    // Mistakes in the arguments come before any wait for a build.
    let cases = args.cases.as_deref().map(Cases::find_inputs).transpose()?;
    let mut surroundings = Surroundings::of(args.id.as_deref())?;
    let given = args.options.rules(&surroundings)?;
    let problems = args.problems(&surroundings)?;
    let own_program = args.options.program(&surroundings)?;
    surroundings.forget_project();
    runner::PLATFORM_NOTE.into_iter().for_each(note);

    let mut test = Test { args: &args, given, cases, own_program, report: Report::new(args.json) };
    for problem in problems {
        match test.judge(problem) {
            Err(error) if runner::interrupted() || crate::is_closed_pipe(&error) => {
                return Err(error)
            }
            Err(error) => test.report.failure(Verdict::JudgeFailure, format!("{error:#}"))?,
            Ok(()) => {}
        }
    }
    let passed = test.report.finish()?;
    // Inputs alone have been run and shown, but unless a checker judged them, they are not what
    // --cases asks for.
    if let (Some(cases), Some(path), false) =
        (&test.cases, &args.cases, test.report.has_verdict_of_checker())
    {
        cases.ensure_judgeable(path)?;
    }
    Ok(passed)
}

impl Args {
    /// The problems to run, built. `None` stands for cases that belong to no problem.
    fn problems(&self, surroundings: &Surroundings) -> Result<Vec<Option<(Task, Build)>>> {
        let whole_project;
        let (project, tasks) = match &surroundings.task {
            Some(task) => (surroundings.project()?, vec![task.clone()]),
            None if self.cases.is_some() => return Ok(vec![None]),
            None => {
                whole_project = Project::find(&current_folder()?)?;
                (&whole_project, tasks_to_test(&whole_project)?)
            }
        };
        let (targets, profile) = if self.options.names_a_program() {
            tasks
                .iter()
                .flat_map(|task| &task.problem.fault)
                .try_for_each(|fault| bail!("{fault}"))?;
            (if self.max { Targets::Both } else { Targets::Kit }, Profile::Release)
        } else {
            (Targets::Both, self.options.profile())
        };
        let builds = while_building(|| project.build(&tasks, targets, profile))?;
        Ok(tasks.into_iter().zip(builds).map(Some).collect())
    }
}

/// All of a checkout's problems. Elsewhere a binary may be a generator, or `cargo new`'s greeting.
fn tasks_to_test(project: &Project) -> Result<Vec<Task>> {
    let is_problem = |task: &Task| project.is_checkout() || task.expects_samples();
    let (problems, others): (Vec<_>, Vec<_>) = project.tasks()?.into_iter().partition(is_problem);
    if !others.is_empty() {
        let ids: Vec<_> = others.into_iter().map(|task| task.problem.id).collect();
        note(&format!("left out, for want of a folder of samples: {}", ids.join(", ")));
    }
    Ok(problems)
}

/// What holds for every problem of one call.
struct Test<'a> {
    args: &'a Args,
    given: Rules,
    cases: Option<Cases>,
    own_program: Option<Result<Program>>,
    report: Report,
}

impl Test<'_> {
    fn judge(&mut self, problem: Option<(Task, Build)>) -> Result<()> {
        let (task, build) = problem.unzip();
        let (solver, kit) = build.map(|build| (build.solver, build.kit)).unzip();
        let samples = task.as_ref().map_or_else(|| Ok(Cases::default()), Task::samples);
        let mut rules = task.as_ref().map_or(self.given.clone(), |task| self.given.or(&task.rules));
        rules.checker = rules.checker.or_else(|| kit.as_ref()?.as_ref().ok()?.checker());
        // What the problem's cargo-compete file states holds for other cases too.
        let is_on_samples = self.cases.is_none() && !self.args.max;
        let of_samples =
            samples.as_ref().map(|samples| samples.rules().clone()).unwrap_or_default();
        let of_cases = self.cases.as_ref().map_or(&of_samples, Cases::rules);
        let stated = rules.or(of_cases).or(&of_samples);
        let last_rules = if is_on_samples { &Rules::default() } else { &of_samples };
        self.report.start(task.as_ref().map(|task| task.problem.id.as_str()), &stated)?;
        stated.warning().iter().for_each(|text| warn(text));

        let program = self.own_program.as_ref().or(solver.as_ref());
        let program = match program.context("there is nothing to run")? {
            Ok(program) => program,
            Err(error) => return self.report.failure(Verdict::CompileError, with_remedy(error)),
        };
        let needs_checker = rules.checker.is_none();
        let mut round = Round {
            program,
            rules,
            last_rules,
            verbose: self.args.verbose,
            report: &mut self.report,
        };
        match task.as_ref().zip(kit) {
            Some((task, kit)) if self.args.max => {
                template_warning(task).iter().for_each(|warning| note(warning));
                return round
                    .largest(&kit?, solver.as_ref().filter(|_| self.own_program.is_some()));
            }
            Some((task, Err(_))) if task.has_kit() && needs_checker => {
                note(BROKEN_KIT);
            }
            _ => {}
        }
        if let Some(cases) = &self.cases {
            return round.cases(cases);
        }
        let samples = samples?;
        if let Some(task) = task.filter(|_| samples.inputs().is_empty()) {
            samples.ensure_judgeable(short_path(task.samples_folder()).as_ref())?;
        }
        round.cases(&samples)
    }
}
