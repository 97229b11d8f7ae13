//! A problem as the commands meet it, in a checkout or in someone's own project.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result};

use crate::cases::Cases;
use crate::compare::Tolerance;
use crate::manifest::{self, Judging};
use crate::problem::Problem;
use crate::process::Program;
use crate::rules::Rules;

/// A problem of a [`Project`](crate::Project): its solver, its samples and its rules.
#[derive(Clone, Debug)]
pub struct Task {
    /// Its id, title and link. Outside a checkout, `dir` is the package that its binary is in.
    pub problem: Problem,
    /// What its manifest states.
    pub rules: Rules,
    /// Where a stress test saves the inputs that fail.
    pub failures: PathBuf,
    /// The name of its solver's binary or example.
    pub binary: String,
    /// The folder of its samples, and then any other place that holds some.
    pub(super) samples: Vec<PathBuf>,
    /// Folders in there that hold other binaries' samples.
    pub(super) foreign_samples: Arc<[PathBuf]>,
    /// Why some other place of its samples cannot be told.
    pub(super) unread_samples: Option<String>,
    /// The source of its kit.
    pub(super) kit: Option<PathBuf>,
}

impl Task {
    /// A checkout's problem.
    pub(super) fn of_folder(problem: Problem) -> Self {
        let manifest = manifest::read(&problem.dir).unwrap_or_default();
        let table = manifest::lookup(&manifest, &["package", "metadata", "problem"]);
        Self::new(problem, table)
    }

    /// A task that is laid out as in a checkout, with the rules in its `table`.
    pub(super) fn new(mut problem: Problem, table: Option<&toml::Value>) -> Self {
        let rules = rules(&problem, table).unwrap_or_else(|error| {
            problem.fault.get_or_insert(format!("in Cargo.toml: {error:#}"));
            Rules::default()
        });
        Self {
            rules,
            failures: problem.dir.join("failures"),
            binary: problem.package.clone(),
            samples: vec![problem.samples()],
            foreign_samples: Arc::default(),
            unread_samples: None,
            kit: problem.has_kit().then(|| problem.dir.join("kit.rs")),
            problem,
        }
    }

    /// The folder for its samples, which may not exist.
    pub fn samples_folder(&self) -> &Path {
        &self.samples[0]
    }

    /// Whether there is a folder or a file for its samples. A generator's binary has none.
    pub fn expects_samples(&self) -> bool {
        self.unread_samples.is_some() || self.samples.iter().any(|path| path.exists())
    }

    /// Its samples, of which there may be none.
    pub fn samples(&self) -> Result<Cases> {
        let mut cases = Cases::default();
        for path in self.samples.iter().filter(|path| path.exists()) {
            cases.add(path, &self.foreign_samples, self.problem.url.as_deref())?;
        }
        if let Some(why) = &self.unread_samples {
            cases.leave_out(PathBuf::new(), why.clone());
        }
        Ok(cases)
    }

    /// Whether it has a generator and a brute force of its own.
    pub fn has_kit(&self) -> bool {
        self.kit.is_some()
    }

    /// Whether its kit is still the one for a toy task that `cart new` wrote, comments and layout
    /// aside.
    pub fn kit_is_template(&self) -> bool {
        let code = |source: &str| -> String {
            let lines = source.lines().filter_map(|line| line.split("//").next());
            lines.flat_map(str::split_whitespace).collect()
        };
        let source = self.kit.as_ref().and_then(|kit| fs::read_to_string(kit).ok());
        source.is_some_and(|source| code(&source) == code(include_str!("../../template/kit.rs")))
    }
}

fn rules(problem: &Problem, table: Option<&toml::Value>) -> Result<Rules> {
    let Judging { tolerance, ignore_case, checker } = manifest::keys(table)?;
    Ok(Rules {
        time_limit: problem.time_limit,
        memory_limit: problem.memory_limit,
        tolerance: tolerance.map(Tolerance::new).transpose().context("tolerance")?,
        ignore_case,
        checker: checker.map(|line| Program::file_or_shell(line.as_ref(), &problem.dir)),
        ..Rules::default()
    })
}
