//! Runs every problem's real solver on each of its samples, and its brute force too.

#[path = "practice/every_problem.rs"]
mod every_problem;

use std::process::ExitCode;

use anyhow::{anyhow, ensure, Result};
use every_problem::{programs, trial};
use libtest_mimic::Trial;
use runner::{Case, Cases, Kit, Limits, Problem, Rules, Verdict};

fn passes(problem: &Problem, case: &Case) -> Result<()> {
    let (solver, kit) = programs(problem)?;
    let mut rules = Rules::from(Limits::GENEROUS);
    rules.checker = kit.and_then(Kit::checker);
    // One that is kept to a handful of values is exponential, and a sample may be beyond it.
    let brute_force = kit
        .filter(|kit| kit.brute_force_size() >= 30)
        .map(|kit| ("brute force", kit.brute_force()));
    for (name, program) in [("solver", solver.clone())].into_iter().chain(brute_force) {
        let outcome = rules.test(&program, &case.input, Some(&case.expected))?;
        ensure!(
            outcome.verdict == Verdict::Accepted,
            "{name}: {} {}",
            outcome.verdict,
            outcome.detail
        );
    }
    Ok(())
}

fn trials(problem: &'static Problem) -> Vec<Trial> {
    let failure = |error| vec![trial(format!("{}::samples", problem.id), move || Err(error))];
    let sample = |case: &Case| {
        let case = case.clone();
        trial(format!("{}::{}", problem.id, case.name), move || passes(problem, &case))
    };
    match Cases::find(&problem.samples()) {
        Ok(cases) => match [cases.unpaired(), cases.unused()].concat().pop() {
            Some(stray) => failure(anyhow!(stray)),
            None => cases.into_iter().map(sample).collect(),
        },
        Err(error) => failure(error),
    }
}

fn main() -> ExitCode {
    every_problem::run(trials)
}
