//! Compares every problem's solver with its brute force, on seeded inputs of every shape.

#[path = "practice/every_problem.rs"]
mod every_problem;

use std::process::ExitCode;

use anyhow::{bail, ensure, Context, Result};
use every_problem::{programs, trial};
use runner::{Limits, Oracle, Problem, Rules, Verdict};

/// Enough for each shape to be tried at several sizes, up to about a hundred values.
const LONG: usize = 250;
/// Enough to meet most shapes once, in the least sizes.
const SHORT: usize = 25;
/// The sizes that those do not reach, in eighths of the most that the brute force allows. That is
/// mostly 128, and the vector build starts at 96 values.
const EIGHTHS: [usize; 8] = [8, 1, 7, 2, 8, 4, 8, 6];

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

fn agrees_on_longer_inputs(problem: &Problem) -> Result<()> {
    let (solver, kit) = programs(problem)?;
    let kit = kit.context("there is no kit.rs")?;
    let mut rules = Rules::from(Limits::GENEROUS);
    rules.checker = kit.checker();
    let folder = tempfile::tempdir()?;
    let (input, expected) = (folder.path().join("input"), folder.path().join("expected"));
    for (nth, eighths) in EIGHTHS.into_iter().enumerate() {
        let shape = &kit.shapes()[nth * kit.shapes().len() / EIGHTHS.len()];
        let size = kit.brute_force_size() * eighths / 8;
        kit.generate(shape, size, nth as u64, &input)?;
        let answer = kit.brute_force().run(&input, &Limits::GENEROUS)?;
        ensure!(answer.fault().is_none(), "the brute force fails on {shape}, size {size}");
        std::fs::write(&expected, answer.stdout)?;
        let outcome = rules.test(solver, &input, Some(&expected))?;
        ensure!(
            outcome.verdict == Verdict::Accepted,
            "{} {} on {shape}, size {size}\nshrink it with: cargo cart stress {}",
            outcome.verdict,
            outcome.detail,
            problem.id,
        );
    }
    Ok(())
}

fn main() -> ExitCode {
    every_problem::run(|problem| {
        let stress = |name: &str, runs| {
            trial(format!("{}::{name}", problem.id), move || agrees_with_brute_force(problem, runs))
        };
        let longer = trial(format!("{}::longer_inputs", problem.id), move || {
            agrees_on_longer_inputs(problem)
        });
        [stress("short", SHORT), longer, stress("long", LONG).with_ignored_flag(true)]
    })
}
