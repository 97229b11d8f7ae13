//! Builds solvers and kits with Cargo.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{anyhow, ensure, Context, Result};
use cargo_metadata::diagnostic::DiagnosticLevel;
use cargo_metadata::{Message, Target};

use crate::{standalone, Kit, Problem, Program, Workspace};

/// Which of a problem's programs to build.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Targets {
    /// The solver alone.
    Solver,
    /// The kit alone.
    Kit,
    /// The solver and the kit.
    Both,
}

/// One problem's programs, or for each why it is not there: mostly the compiler's messages.
#[derive(Debug)]
pub struct Build {
    /// Built from `main.rs`.
    pub solver: Result<Program>,
    /// Built from `kit.rs`.
    pub kit: Result<Kit>,
}

impl Workspace {
    /// Builds `problems` in the release profile with one call to Cargo, and answers in their order.
    ///
    /// No problem stops another. If some manifest keeps Cargo from loading the workspace, each
    /// problem is built apart from it.
    pub fn build(&self, problems: &[Problem], targets: Targets) -> Result<Vec<Build>> {
        let mut command = cargo_build(self.root());
        let mut is_needed = false;
        for problem in problems.iter().filter(|problem| problem.fault.is_none()) {
            command.arg(format!("--package={}", problem.package));
            let flags = target_flags(problem, targets);
            is_needed |= !flags.is_empty();
            command.args(flags);
        }
        let together = if is_needed { Report::of(command)? } else { Report::default() };
        let build = |problem: &Problem| match &problem.fault {
            Some(fault) => {
                Ok(Build { solver: Err(anyhow!("{fault}")), kit: Err(anyhow!("{fault}")) })
            }
            None if together.started || !is_needed => Ok(together.build_of(problem)),
            None => {
                let package = self.problem_package(problem)?;
                // One call each, since Cargo builds nothing if a target is not there.
                let mut apart = Report::default();
                for flag in target_flags(problem, targets) {
                    apart.merge(self.build_apart(&package, &flag)?);
                }
                Ok(apart.build_of(problem))
            }
        };
        problems.iter().map(build).collect()
    }

    /// [`build`](Self::build) for one problem.
    pub fn build_one(&self, problem: &Problem, targets: Targets) -> Result<Build> {
        Ok(self.build(std::slice::from_ref(problem), targets)?.remove(0))
    }

    /// Builds a user's Rust file, which may use the workspace's dependencies. The inner error is
    /// the compiler's.
    pub fn build_solution(&self, file: &Path) -> Result<Result<Program>> {
        let package = standalone::buildable_solution(self, file)?;
        Ok(self.build_apart(&package, "--bins")?.program(|target| target.is_bin()))
    }

    fn build_apart(&self, package: &Path, target_flag: &str) -> Result<Report> {
        let mut command = cargo_build(self.root());
        command.arg(target_flag).arg("--manifest-path").arg(package.join("Cargo.toml"));
        command.arg("--target-dir").arg(standalone::folder(self));
        Report::of(command)
    }
}

fn cargo_build(root: &Path) -> Command {
    let mut command = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    command.current_dir(root);
    command.args([
        "build",
        "--release",
        "--quiet",
        "--keep-going",
        "--message-format=json",
        "--color=never",
    ]);
    command
}

fn target_flags(problem: &Problem, targets: Targets) -> Vec<String> {
    let solver = (targets != Targets::Kit).then(|| format!("--bin={}", problem.package));
    let wants_kit = targets != Targets::Solver && problem.has_kit();
    solver
        .into_iter()
        .chain(wants_kit.then(|| format!("--example={}-kit", problem.package)))
        .collect()
}

/// What one call to Cargo said.
#[derive(Default)]
struct Report {
    /// Whether it got as far as compiling.
    started: bool,
    executables: Vec<(Target, PathBuf)>,
    errors: Vec<(Target, String)>,
    stderr: String,
}

impl Report {
    fn of(mut command: Command) -> Result<Self> {
        let output =
            command.output().context("cannot start cargo; is Rust installed and on PATH?")?;
        ensure!(!crate::interrupted(), "interrupted");
        let mut report =
            Self { stderr: String::from_utf8_lossy(&output.stderr).into(), ..Self::default() };
        for message in Message::parse_stream(&output.stdout[..]) {
            match message? {
                Message::CompilerArtifact(artifact) => {
                    let path = artifact.executable.map(PathBuf::from);
                    report.executables.extend(path.map(|path| (artifact.target, path)));
                }
                Message::CompilerMessage(said) if said.message.level == DiagnosticLevel::Error => {
                    report.errors.push((said.target, said.message.to_string()));
                }
                Message::BuildFinished(_) => report.started = true,
                _ => {}
            }
        }
        Ok(report)
    }

    fn merge(&mut self, other: Self) {
        self.executables.extend(other.executables);
        self.errors.extend(other.errors);
        if self.stderr != other.stderr {
            self.stderr += &other.stderr;
        }
    }

    fn build_of(&self, problem: &Problem) -> Build {
        let kit_name = format!("{}-kit", problem.package);
        let solver = self.program(|target| target.is_bin() && target.name == problem.package);
        let kit = match self.program(|target| target.is_example() && target.name == kit_name) {
            _ if !problem.has_kit() => {
                Err(anyhow!("{} has no kit.rs, so no generator or brute force", problem.id))
            }
            kit => kit
                .and_then(Kit::load)
                .with_context(|| format!("cannot use the example `{kit_name}`")),
        };
        Build { solver, kit }
    }

    fn program(&self, is_wanted: impl Fn(&Target) -> bool) -> Result<Program> {
        if let Some((_, path)) = self.executables.iter().find(|(target, _)| is_wanted(target)) {
            return Ok(Program::new(path));
        }
        let errors = self.errors.iter().filter(|(target, _)| is_wanted(target) || target.is_lib());
        let errors: String = errors.map(|(_, text)| text.as_str()).collect();
        let reason = [errors.trim(), self.stderr.trim()].into_iter().find(|text| !text.is_empty());
        Err(anyhow!("{}", reason.unwrap_or("it was not among the targets to build")))
    }
}
