//! The options that `test` and `stress` share: what to run, and how to judge it.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::Result;
use runner::{Limits, Profile, Program, Rules, Task, MB};

use crate::judging::{option, Judging};
use crate::surroundings::Surroundings;

pub const BROKEN_KIT: &str =
    "kit.rs does not build, so a checker in it is not used; `cart gen` says why";

#[derive(clap::Args)]
pub struct Options {
    /// Run this Rust file, which may use the project's crates, in place of the problem's solver
    #[arg(long, value_name = "FILE.rs", group = "program")]
    solution: Option<PathBuf>,
    /// Run this shell command, in any language, in place of the problem's solver
    #[arg(long, value_name = "CMD", group = "program", value_parser = command)]
    command: Option<String>,
    /// Build with overflow checks and debug assertions
    #[arg(long, conflicts_with = "command")]
    debug: bool,
    /// Wall-clock time for a case [default: the problem's, or 1]
    #[arg(long, value_name = "SECONDS", value_parser = |text: &str| Limits::seconds(text.parse()?))]
    time_limit: Option<Duration>,
    /// Peak resident memory for a case [default: the problem's, or 256]
    #[arg(long, value_name = "MB", value_parser = |text: &str| Limits::megabytes(text.parse()?))]
    memory_limit: Option<u64>,
    #[command(flatten)]
    pub judging: Judging,
}

fn command(text: &str) -> Result<String> {
    anyhow::ensure!(!text.trim().is_empty(), "the command is empty");
    Ok(text.to_owned())
}

impl Options {
    pub fn names_a_program(&self) -> bool {
        self.solution.is_some() || self.command.is_some()
    }

    /// How to build the program under test.
    pub fn profile(&self) -> Profile {
        if self.debug {
            Profile::Checked
        } else {
            Profile::Release
        }
    }

    /// The user's own program, if one is named. The inner error is the compiler's.
    pub fn program(&self, surroundings: &Surroundings) -> Result<Option<Result<Program>>> {
        match &self.solution {
            Some(file) => surroundings.build_solution(file, self.profile()).map(Some),
            None => Ok(self.command.as_deref().map(|line| Ok(Program::shell(line)))),
        }
    }

    /// The rules that were given, which outrank any others.
    pub fn rules(&self, surroundings: &Surroundings) -> Result<Rules> {
        let mut rules = self.judging.rules(surroundings)?;
        rules.time_limit = self.time_limit;
        rules.memory_limit = self.memory_limit;
        Ok(rules)
    }

    /// These options, to be given again.
    pub fn to_args(&self) -> Vec<String> {
        let options = [
            option("--solution", self.solution.as_deref().map(Path::display)),
            option("--command", self.command.as_ref()),
            Vec::from_iter(self.debug.then(|| "--debug".to_owned())),
            option("--time-limit", self.time_limit.map(|time| time.as_secs_f64())),
            option("--memory-limit", self.memory_limit.map(megabytes)),
            self.judging.to_args(),
        ];
        options.concat()
    }
}

/// What to say if `task`'s kit is not yet about it.
pub fn template_warning(task: &Task) -> Option<String> {
    let id = &task.problem.id;
    task.kit_is_template().then(|| {
        format!("{id}'s kit.rs is still the template, whose task is to print the least of n values")
    })
}

pub fn megabytes(bytes: u64) -> f64 {
    bytes as f64 / MB as f64
}

/// The rules in words. A limit that nobody stated is marked, lest it pass for the judge's.
pub fn describe(rules: &Rules) -> String {
    let mark = |stated: bool| if stated { "" } else { " (default)" };
    let Limits { time, memory, .. } = rules.limits();
    let mut parts = vec![
        match time {
            Duration::MAX => "no time limit".to_owned(),
            _ => format!("{} s{}", time.as_secs_f64(), mark(rules.time_limit.is_some())),
        },
        format!("{:.0} MB{}", megabytes(memory), mark(rules.memory_limit.is_some())),
    ];
    if rules.checker.is_some() {
        parts.push("a checker".to_owned());
    } else {
        parts.extend(rules.tolerance.map(|tolerance| format!("tolerance {tolerance}")));
        parts.extend(rules.ignore_case.then(|| "any case".to_owned()));
    }
    parts.join(", ")
}
