//! The options that say when an output is right, which `test`, `stress` and `bundle` share.

use std::path::{Path, PathBuf};

use anyhow::{ensure, Context, Result};
use runner::{Profile, Program, Rules, Targets, Tolerance};

use crate::surroundings::Surroundings;
use crate::terminal::while_building;

#[derive(clap::Args, Default)]
pub struct Judging {
    /// Accept a number within this absolute or relative error, such as 1e-6
    #[arg(long, value_name = "ERROR", value_parser = |text: &str| Tolerance::new(text.parse()?))]
    tolerance: Option<Tolerance>,
    /// Accept `Yes` for `YES`
    #[arg(long)]
    ignore_case: bool,
    /// Judge outputs with this testlib checker, called as `CMD input output answer`: a command, a
    /// .rs, .py or .cpp file, or a binary's name
    #[arg(long, value_name = "CMD")]
    checker: Option<PathBuf>,
}

impl Judging {
    pub fn names_a_checker(&self) -> bool {
        self.checker.is_some()
    }

    pub fn rules(&self, surroundings: &Surroundings) -> Result<Rules> {
        let mut rules = Rules::default();
        rules.tolerance = self.tolerance;
        rules.ignore_case = self.ignore_case;
        let checker = self.checker.as_deref().map(|text| helper("checker", text, surroundings));
        rules.checker = checker.transpose()?;
        Ok(rules)
    }

    /// These options, to be given again.
    pub fn to_args(&self) -> Vec<String> {
        let mut args = option("--tolerance", self.tolerance);
        args.extend(self.ignore_case.then(|| "--ignore-case".to_owned()));
        args.extend(option("--checker", self.checker.as_deref().map(Path::display)));
        args
    }
}

/// The words that give `flag` its `value`, if it has one.
pub fn option(flag: &str, value: Option<impl ToString>) -> Vec<String> {
    match value.map(|value| value.to_string()) {
        None => Vec::new(),
        Some(value) if value.starts_with('-') => vec![format!("{flag}={value}")],
        Some(value) => vec![flag.to_owned(), value],
    }
}

/// The checker, generator or brute force that `text` names: a source file, a program's path, a binary
/// of the project, or else a command line.
pub fn helper(role: &str, text: &Path, surroundings: &Surroundings) -> Result<Program> {
    let line = text.to_string_lossy();
    ensure!(!line.trim().is_empty(), "the {role}'s command is empty");
    let is_one_word = line.chars().all(|c| c.is_alphanumeric() || r"-_./\:".contains(c));
    let built = if text.is_file() {
        let is_rust = text.extension().is_some_and(|extension| extension == "rs");
        is_rust.then(|| surroundings.build_solution(text, Profile::Release)).transpose()?
    } else if let Some((project, task)) = is_one_word.then(|| surroundings.binary(&line)).flatten()
    {
        Some(while_building(|| project.build_one(&task, Targets::Solver, Profile::Release))?.solver)
    } else {
        ensure!(!is_one_word || text.components().count() == 1, "there is no {role} at {line}");
        None
    };
    match built {
        Some(built) => built.with_context(|| format!("the {role} does not build")),
        None => Ok(Program::file_or_shell(text, ".".as_ref())),
    }
}
