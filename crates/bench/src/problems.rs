//! Every problem's time and memory, against its limits and against the last release.

use std::collections::HashMap;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{bail, Context, Result};
use itertools::Itertools;
use runner::{Kit, Limits, Program, Targets, Workspace, MB};

use crate::lab::{Lab, RELEASE};
use crate::measure::{race, slowest, table};

/// How many of each side's slowest shapes, by a single run, are timed with care.
const FINALISTS: usize = 2;

/// The milliseconds and the peak megabytes of one run on a 1 MB stack.
pub fn usage(program: &Program, input: &Path) -> Result<(f64, f64)> {
    let run = program.run(input, &Limits { stack: Some(MB), ..Limits::GENEROUS })?;
    if let Some(fault) = run.fault() {
        bail!("{program:?}: {fault}");
    }
    let peak = run.peak_memory.context("memory cannot be measured here")?;
    Ok((run.time.as_secs_f64() * 1e3, peak as f64 / MB as f64))
}

/// The solvers of `workspace`, by id.
fn solvers(lab: &Lab, workspace: &Workspace) -> Result<HashMap<String, PathBuf>> {
    let problems = workspace.problems()?;
    let builds = workspace.build(&problems, Targets::Solver)?;
    let keep = |(problem, build): (runner::Problem, runner::Build)| {
        Ok((problem.id, lab.keep(&build.solver?)?))
    };
    problems.into_iter().zip(builds).map(keep).collect()
}

/// The shapes that may be the slowest for one of `rivals`, and the first rival's peak megabytes.
fn survey<'a>(lab: &Lab, kit: &'a Kit, rivals: [&Path; 2]) -> Result<(Vec<&'a String>, f64)> {
    let mut times = [Vec::new(), Vec::new()];
    let mut peak = 0.0f64;
    for shape in kit.shapes() {
        let input = lab.input(kit, shape, kit.max_size())?;
        peak = peak.max(usage(&Program::new(rivals[0]), &input)?.1);
        for (times, rival) in times.iter_mut().zip(rivals) {
            times.push((lab.time(rival, &input), shape));
        }
        fs::remove_file(input)?;
    }
    let finalists = times
        .into_iter()
        .flat_map(|times| times.into_iter().k_largest_by(FINALISTS, |a, b| a.0.total_cmp(&b.0)));
    Ok((finalists.map(|(_, shape)| shape).unique().collect(), peak))
}

pub fn run(lab: &Lab) -> Result<()> {
    let released = solvers(lab, &lab.release()?)?;
    let current = solvers(lab, &lab.workspace)?;
    let problems = lab.workspace.problems()?;
    let builds = lab.workspace.build(&problems, Targets::Kit)?;
    table(
        "Every problem at its largest size (* against 1 s: the judge's limit is not known)",
        &format!("Problem | Slowest shape | ms | Of the limit | Peak MB | Of the limit | Time over that at {RELEASE}"),
    );
    for (problem, build) in problems.iter().zip(builds) {
        let kit = build.kit?;
        let (solver, peer) = (&current[&problem.id], released.get(&problem.id));
        let rivals: [&Path; 2] = [solver, peer.unwrap_or(solver)];
        let (shapes, peak) = survey(lab, &kit, rivals)?;
        let inputs: Vec<PathBuf> =
            shapes.iter().map(|shape| lab.input(&kit, shape, kit.max_size())).try_collect()?;
        // Where several answers are right, the two may differ.
        if kit.checker().is_none() {
            inputs.iter().try_for_each(|input| lab.assert_agree(&rivals, input))?;
        }
        let is_quick = lab.time(rivals[1], &inputs[0]) < 150.0;
        let rounds = if is_quick { 9 } else { 3 };
        let times = race(rounds, &inputs, |input, rival| lab.time(rivals[rival], input));
        inputs.iter().try_for_each(fs::remove_file)?;

        let [ours, theirs] = slowest(&times);
        let worst = times.iter().position(|[time, _]| time.value == ours.value);
        let limits = problem.limits();
        println!(
            "| `{}`{} | {} | {:.0} | {:.1}% | {peak:.0} | {:.0}% | {} |",
            problem.id,
            if problem.time_limit.is_some() { "" } else { " *" },
            shapes[worst.expect("the slowest is one of them")],
            ours.value,
            100.0 * ours.value / (limits.time.as_secs_f64() * 1e3),
            100.0 * peak / (limits.memory / MB) as f64,
            peer.map_or(String::new(), |_| (ours / theirs).to_string()),
        );
    }
    streaming(lab)
}

fn streaming(lab: &Lab) -> Result<()> {
    let (solver, kit) = lab.problem("hdu1506")?;
    let cases = fs::read(lab.input(&kit, "random", kit.max_size())?)?;
    let path = lab.path("long-input");
    let copies = (300 * MB as usize).div_ceil(cases.len());
    let mut file = fs::File::create(&path)?;
    for _ in 0..copies {
        file.write_all(cases.strip_suffix(b"0\n").context("the input ends in 0")?)?;
    }
    drop(cases);
    let (_, peak) = usage(&Program::new(solver), &path)?;
    println!("\n`hdu1506` on {} MB of input peaks at {peak:.1} MB.", file.metadata()?.len() / MB);
    Ok(())
}
