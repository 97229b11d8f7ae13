//! `cart test`

use std::path::{Path, PathBuf};

use anyhow::{bail, ensure, Context, Result};
use runner::{Build, Cases, Judge, Kit, Limits, Problem, Program, Targets, Verdict};

use super::options::Options;
use super::report::{Reference, Report};
use super::terminal::{note, while_building};

/// Judge a solution on the samples, on your own cases, or on the largest inputs
///
/// Prints one line a case: AC, WA, TLE, MLE or RE, with time and peak memory. CE is a failed build,
/// and FAIL a case that could not be judged. Exits with 0 only if there were cases and all are AC.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  cart test hdu1506 --solution mine.rs
  cart test hdu1506 --max --command ./a.out
  cart test --cases tests.zip --command \"python3 mine.py\"")]
pub struct Args {
    /// The problem, as `cart list` names it [default: every problem]
    id: Option<String>,
    /// Run the cases in this folder or zip, in place of the samples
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
    /// Judge outputs with this testlib checker, called as `PROGRAM input output answer`
    #[arg(long, value_name = "PROGRAM")]
    checker: Option<PathBuf>,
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
        (None, None) if own_program || args.checker.is_some() => {
            bail!("name the problem that this is for, or give --cases")
        }
        _ => {}
    }
    // Mistakes in the arguments come before any wait for a build.
    let cases = args.cases.as_deref().map(Cases::find).transpose()?;
    let checker = args.checker.as_deref().map(find_checker).transpose()?;
    let problems = args.problems()?;
    let own_program = args.options.program()?;
    runner::PLATFORM_NOTE.into_iter().for_each(note);

    let mut report = Report::new(args.json);
    for (problem, build) in problems {
        let problem = args.options.applied_to(problem);
        report.start(&problem)?;
        let (solver, kit) = build.map(|build| (build.solver, build.kit)).unzip();
        let program =
            own_program.as_ref().or(solver.as_ref()).context("there is nothing to run")?;
        let program = match program {
            Ok(program) => program,
            Err(error) => {
                report.failure(Verdict::CompileError, format!("{error:#}"))?;
                continue;
            }
        };
        let checker = checker.clone().or_else(|| kit.as_ref()?.as_ref().ok()?.checker());
        let judge = Judge { limits: problem.limits(), checker };
        let mut round = Round { judge, program, report: &mut report };
        let result = match kit {
            Some(kit) if args.max => {
                let reference = solver.as_ref().filter(|_| own_program.is_some());
                kit.and_then(|kit| round.largest(&kit, reference))
            }
            kit => {
                if let (Some(Err(_)), true) = (kit, problem.has_kit() && args.checker.is_none()) {
                    note("kit.rs does not build, so a checker in it is not used; `cart gen` says why");
                }
                match &cases {
                    Some(cases) => round.cases(cases),
                    None => {
                        Cases::find(&problem.samples()).and_then(|samples| round.cases(&samples))
                    }
                }
            }
        };
        match result {
            Err(error) if runner::interrupted() || crate::is_closed_pipe(&error) => {
                return Err(error)
            }
            Err(error) => report.failure(Verdict::JudgeFailure, format!("{error:#}"))?,
            Ok(()) => {}
        }
    }
    report.finish()
}

impl Args {
    /// The problems to run, built. Cases that belong to no problem get a blank one.
    fn problems(&self) -> Result<Vec<(Problem, Option<Build>)>> {
        if self.id.is_none() && self.cases.is_some() {
            return Ok(vec![(Problem::default(), None)]);
        }
        let workspace = super::checkout()?;
        let problems = match &self.id {
            Some(id) => vec![workspace.problem(id)?],
            None => workspace.problems()?,
        };
        if let ([Problem { fault: Some(fault), .. }], true) =
            (&problems[..], self.options.names_a_program())
        {
            bail!("{fault}");
        }
        let needs_solver = self.max || !self.options.names_a_program();
        let targets = if needs_solver { Targets::Both } else { Targets::Kit };
        let builds = while_building(|| workspace.build(&problems, targets))?;
        Ok(problems.into_iter().zip(builds.into_iter().map(Some)).collect())
    }
}

fn find_checker(path: &Path) -> Result<Program> {
    // A bare name means the file here if there is one, and otherwise a program on PATH.
    if path.is_file() {
        return Ok(Program::new(std::path::absolute(path)?));
    }
    ensure!(path.components().count() == 1, "there is no checker at {}", path.display());
    Ok(Program::new(path))
}

/// One program on one problem.
struct Round<'a> {
    judge: Judge,
    program: &'a Program,
    report: &'a mut Report,
}

impl Round<'_> {
    fn cases(&mut self, cases: &Cases) -> Result<()> {
        cases.unused().iter().for_each(|text| note(text));
        for case in cases {
            let outcome = self.judge.test(self.program, &case.input, Some(&case.expected))?;
            self.report.case(&case.name, outcome, Reference::Expected)?;
        }
        let mut unpaired = cases.unpaired().iter();
        unpaired.try_for_each(|text| self.report.failure(Verdict::JudgeFailure, text.clone()))
    }

    /// Each case is what `cart gen --size max --shape NAME` prints.
    fn largest(&mut self, kit: &Kit, solver: Option<&Result<Program>>) -> Result<()> {
        if let Some(Err(_)) = solver {
            note("the problem's solver does not build, so there is no output to compare with");
        }
        let solver = solver.and_then(|solver| solver.as_ref().ok());
        let scratch = tempfile::tempdir()?;
        let (input, answer) = (scratch.path().join("input"), scratch.path().join("answer"));
        for shape in kit.shapes() {
            kit.generate(shape, kit.max_size(), 1, &input)?;
            if let Some(solver) = solver {
                let run = solver.run(&input, &Limits::GENEROUS)?;
                if let Some(fault) = run.fault() {
                    bail!(
                        "the problem's solver gave no answer to compare with on {shape}: {fault}"
                    );
                }
                std::fs::write(&answer, run.stdout)?;
            }
            let outcome =
                self.judge.test(self.program, &input, solver.map(|_| answer.as_path()))?;
            self.report.case(
                shape,
                outcome,
                solver.map_or(Reference::Nothing, |_| Reference::Solver),
            )?;
        }
        Ok(())
    }
}
