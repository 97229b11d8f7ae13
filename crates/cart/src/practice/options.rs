//! The options that `test` and `stress` share: what to run, and within which limits.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use runner::{Limits, Problem, Program, MB};

use super::terminal::while_building;

#[derive(clap::Args)]
pub struct Options {
    /// Run this Rust file, which may use the workspace's crates, in place of the problem's solver
    #[arg(long, value_name = "FILE.rs", group = "program")]
    solution: Option<PathBuf>,
    /// Run this shell command, in any language, in place of the problem's solver
    #[arg(long, value_name = "CMD", group = "program", value_parser = command)]
    command: Option<String>,
    /// Wall-clock time for a case [default: the problem's, or 1]
    #[arg(long, value_name = "SECONDS", value_parser = |text: &str| Limits::seconds(text.parse()?))]
    time_limit: Option<Duration>,
    /// Peak resident memory for a case [default: the problem's, or 256]
    #[arg(long, value_name = "MB", value_parser = |text: &str| Limits::megabytes(text.parse()?))]
    memory_limit: Option<u64>,
}

fn command(text: &str) -> Result<String> {
    anyhow::ensure!(!text.trim().is_empty(), "the command is empty");
    Ok(text.to_owned())
}

impl Options {
    pub fn names_a_program(&self) -> bool {
        self.solution.is_some() || self.command.is_some()
    }

    /// The user's own program, if one is named. The inner error is the compiler's.
    pub fn program(&self) -> Result<Option<Result<Program>>> {
        match &self.solution {
            Some(file) => while_building(|| super::checkout()?.build_solution(file)).map(Some),
            None => Ok(self.command.as_deref().map(|line| Ok(Program::shell(line)))),
        }
    }

    /// `problem`, with the limits that were given in place of its own.
    pub fn applied_to(&self, mut problem: Problem) -> Problem {
        problem.time_limit = self.time_limit.or(problem.time_limit);
        problem.memory_limit = self.memory_limit.or(problem.memory_limit);
        problem
    }

    /// These options, to be given again.
    pub fn to_args(&self) -> Vec<String> {
        let options = [
            ("--solution", self.solution.as_ref().map(|file| file.to_string_lossy().into_owned())),
            ("--command", self.command.clone()),
            ("--time-limit", self.time_limit.map(|time| time.as_secs_f64().to_string())),
            ("--memory-limit", self.memory_limit.map(|bytes| megabytes(bytes).to_string())),
        ];
        let words = |(flag, value): (&str, Option<String>)| match value {
            None => Vec::new(),
            Some(value) if value.starts_with('-') => vec![format!("{flag}={value}")],
            Some(value) => vec![flag.to_owned(), value],
        };
        options.into_iter().flat_map(words).collect()
    }
}

pub fn megabytes(bytes: u64) -> f64 {
    bytes as f64 / MB as f64
}

/// The limits in words. One that nobody stated is marked, lest it pass for the judge's.
pub fn describe_limits(problem: &Problem) -> String {
    let mark = |stated: bool| if stated { "" } else { " (default)" };
    let Limits { time, memory, .. } = problem.limits();
    format!(
        "{} s{}, {:.0} MB{}",
        time.as_secs_f64(),
        mark(problem.time_limit.is_some()),
        megabytes(memory),
        mark(problem.memory_limit.is_some()),
    )
}
