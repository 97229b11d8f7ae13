//! Every problem's time and memory against its limits.

use std::fs;
use std::io::Write;
use std::time::Duration;

use anyhow::{bail, Context, Result};
use runner::{Limits, Program, Targets, MB};

use crate::lab::Lab;
use crate::measure::table;

/// The least time of three runs on a 1 MB stack, and the peak memory in megabytes.
fn measure(solver: &Program, input: &std::path::Path) -> Result<(Duration, f64)> {
    let mut runs = Vec::new();
    for _ in 0..3 {
        let run = solver.run(input, &Limits { stack: Some(MB), ..Limits::GENEROUS })?;
        if let Some(fault) = run.fault() {
            bail!("{solver:?}: {fault}");
        }
        runs.push((run.time, run.peak_memory.context("memory cannot be measured here")?));
    }
    runs.sort();
    Ok((runs[0].0, runs.iter().map(|run| run.1).max().unwrap_or(0) as f64 / MB as f64))
}

pub fn run(lab: &Lab) -> Result<()> {
    let problems = lab.workspace.problems()?;
    let builds = lab.workspace.build(&problems, Targets::Both)?;
    table("Every problem at its largest size, on a 1 MB stack (* against 1 s and 256 MB: the judge's limits are not confirmed)", "Problem | Slowest shape | ms | Of the limit | Peak MB | Of the limit");
    for (problem, build) in problems.iter().zip(builds) {
        let (solver, kit, limits) = (build.solver?, build.kit?, problem.limits());
        let (mut worst, mut peak) = ((Duration::ZERO, ""), 0.0f64);
        for shape in kit.shapes() {
            let input = lab.input(&kit, shape, kit.max_size())?;
            let (time, memory) = measure(&solver, &input)?;
            fs::remove_file(input)?;
            (worst, peak) = (worst.max((time, shape)), peak.max(memory));
        }
        println!(
            "| `{}`{} | {} | {:.0} | {:.1}% | {peak:.0} | {:.0}% |",
            problem.id,
            if problem.time_limit.is_some() { "" } else { " *" },
            worst.1,
            worst.0.as_secs_f64() * 1e3,
            100.0 * worst.0.div_duration_f64(limits.time),
            100.0 * peak / (limits.memory / MB) as f64,
        );
    }

    let (solver, kit) = lab.problem("hdu1506")?;
    let cases = fs::read(lab.input(&kit, "random", kit.max_size())?)?;
    let (path, copies) = (lab.path("long-input"), (300 * MB as usize).div_ceil(cases.len()));
    let mut file = fs::File::create(&path)?;
    for _ in 0..copies {
        file.write_all(cases.strip_suffix(b"0\n").context("the input ends in 0")?)?;
    }
    drop(cases);
    let (_, peak) = measure(&Program::new(solver), &path)?;
    println!("\n`hdu1506` on {} MB of input peaks at {peak:.1} MB.", file.metadata()?.len() / MB);
    Ok(())
}
