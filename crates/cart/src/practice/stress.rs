//! `cart stress`

use std::io::Write;
use std::num::NonZeroUsize;

use anyhow::Result;
use indicatif::{ProgressBar, ProgressStyle};
use runner::{Counterexample, Problem, Progress, Stress, Targets, Verdict};

use super::options::{describe_limits, Options};
use super::terminal::{
    cart_command, note, one_line, printable, short_path, style_of, while_building, BOLD,
};

/// Characters of an input or output that are printed. The saved files hold it all.
const SHOWN: usize = 2000;

/// Compare a solution with the brute force, and find a small input that breaks it
///
/// Tries generated inputs of every shape, small ones first. A failing one is shrunk, printed, and
/// saved in the problem's failures/ folder.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  cart stress hdu1506 --solution mine.rs
  cart stress hdu1506 --command \"python3 mine.py\" --seed 7 --runs 200")]
pub struct Args {
    /// The problem, as `cart list` names it
    id: String,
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
    let workspace = super::checkout()?;
    let problem = args.options.applied_to(workspace.problem(&args.id)?);
    let own_program = args.options.program()?;
    let targets = if own_program.is_some() { Targets::Kit } else { Targets::Both };
    let build = while_building(|| workspace.build_one(&problem, targets))?;
    let program = match own_program.unwrap_or(build.solver) {
        Ok(program) => program,
        Err(error) => {
            return headline(Verdict::CompileError, &format!("{error:#}")).map(|()| false)
        }
    };
    let kit = build.kit?;
    runner::PLATFORM_NOTE.into_iter().for_each(note);

    let (seed, runs) = (args.seed, args.runs.get());
    let stress = Stress { kit: &kit, program: &program, limits: problem.limits(), seed, runs };
    let style = ProgressStyle::with_template("{bar:30} {pos}/{len} {msg}")?;
    let (bar, mut largest) = (ProgressBar::new(runs as u64).with_style(style), 0);
    let failure = stress.run(|progress| match progress {
        Progress::Passed { size } => {
            largest = largest.max(size);
            bar.inc(1);
        }
        Progress::Shrinking { tokens } => {
            bar.set_message(format!("failed; shrunk to {tokens} tokens"))
        }
    });
    bar.finish_and_clear();

    let Some(failure) = failure? else {
        let summary =
            format!("{runs} inputs up to size {largest} agree with the brute force (seed {seed})");
        return headline(Verdict::Accepted, &summary).map(|()| true);
    };
    show(&failure, &problem, &args).map(|()| false)
}

fn headline(verdict: Verdict, text: &str) -> Result<()> {
    let style = style_of(verdict);
    Ok(writeln!(anstream::stdout(), "{style}{verdict}{style:#} {}", printable(text))?)
}

fn show(failure: &Counterexample, problem: &Problem, args: &Args) -> Result<()> {
    let Counterexample { run, input, expected, outcome } = failure;
    headline(outcome.verdict, &outcome.detail)?;
    let mut out = anstream::stdout();
    if matches!(outcome.verdict, Verdict::TimeLimit | Verdict::MemoryLimit) {
        writeln!(out, "limits: {}", describe_limits(problem))?;
    }
    let output = String::from_utf8_lossy(&outcome.run.stdout);
    for (title, text) in [("input", input.as_str()), ("brute force", expected), ("output", &output)]
    {
        let start: String = text.chars().take(SHOWN).collect();
        let more = if start.len() < text.len() { "..." } else { "" };
        writeln!(out, "\n{BOLD}{title}{BOLD:#}\n{}{more}", printable(&start))?;
    }

    let command = |words: &[&str]| {
        cart_command(words.iter().map(|&word| word.to_owned()).chain(args.options.to_args()))
    };
    let (seed, runs) = (args.seed.to_string(), run.to_string());
    writeln!(
        out,
        "\nrepeat: {}",
        command(&["stress", &problem.id, "--seed", &seed, "--runs", &runs])
    )?;
    let folder = problem.dir.join("failures");
    let saved = one_line(&short_path(&failure.save(&folder)?));
    writeln!(out, "saved:  {saved}, with .ans from the brute force and .out from the solution")?;
    writeln!(out, "retest: {}", command(&["test", &problem.id, "--cases", &short_path(&folder)]))?;
    Ok(())
}
