//! The check of a bundle against its samples.

use std::fs;
use std::path::Path;

use anyhow::{ensure, Result};
use bundler::Bundle;
use runner::{Cases, Limits, Program, Targets, Verdict, Workspace};

/// Runs the bundle's program on its samples, and tells how many there were.
pub fn run_samples(bundle: &Bundle) -> Result<usize> {
    let samples = &bundle.samples;
    let files = fs::read_dir(samples).into_iter().flatten().flatten();
    if files.filter(|file| !file.file_name().as_encoded_bytes().starts_with(b".")).count() == 0 {
        return Ok(0);
    }
    let cases = Cases::find(samples)?;
    runner::catch_interrupts()?;
    let program = Program::new(&bundle.executable);
    let mut judge = runner::Judge { limits: Limits::GENEROUS, checker: None };
    for case in &cases {
        let mut outcome = judge.test(&program, &case.input, Some(&case.expected))?;
        // A checker has to be built, so it is asked only about an answer that differs.
        if outcome.verdict == Verdict::WrongAnswer && judge.checker.is_none() {
            judge.checker = checker(samples)?;
            outcome = judge.test(&program, &case.input, Some(&case.expected))?;
        }
        ensure!(
            outcome.verdict == Verdict::Accepted,
            "the bundle fails sample {}: {} {}",
            case.name,
            outcome.verdict,
            outcome.detail.escape_debug()
        );
    }
    Ok(cases.into_iter().count())
}

/// The checker of the problem that these samples belong to, if it has one.
fn checker(samples: &Path) -> Result<Option<Program>> {
    let Ok(workspace) = Workspace::find(samples) else { return Ok(None) };
    let problems = workspace.problems()?;
    match problems.iter().find(|problem| problem.samples() == samples && problem.has_kit()) {
        Some(problem) => Ok(workspace.build_one(problem, Targets::Kit)?.kit?.checker()),
        None => Ok(None),
    }
}
