//! Compares every problem's solver with its brute force, on seeded inputs of every shape.

#[path = "practice/every_problem.rs"]
mod every_problem;

use std::process::ExitCode;

use anyhow::{bail, Context, Result};
use every_problem::{programs, trial};
use runner::{Limits, Oracle, Problem, Rules};

/// Enough for each shape to be tried at several sizes, up to about a hundred values.
const LONG: usize = 250;
/// Enough to meet most shapes once.
const SHORT: usize = 25;

fn agrees_with_brute_force(problem: &Problem, runs: usize) -> Result<()> {
    let (solver, kit) = programs(problem)?;
    let kit = kit.context("there is no kit.rs")?;
    let mut rules = Rules::from(Limits::GENEROUS);
    rules.checker = kit.checker();
    let findings =
        Oracle::Kit { kit, brute_force: None }.stress(solver, &rules, 1, runs, |_| {})?;
    let Some(failure) = findings.failure else { return Ok(()) };
    bail!(
        "{} {}\ninput:\n{}brute force:\n{}solver:\n{}\nrepeat with: cargo cart stress {}",
        failure.outcome.verdict,
        failure.outcome.detail,
        failure.input,
        failure.expected,
        String::from_utf8_lossy(&failure.outcome.run.stdout),
        problem.id,
    )
}

fn main() -> ExitCode {
    every_problem::run(|problem| {
        let stress = |name: &str, runs| {
            trial(format!("{}::{name}", problem.id), move || agrees_with_brute_force(problem, runs))
        };
        [stress("short", SHORT), stress("long", LONG).with_ignored_flag(true)]
    })
}
