//! Builds a checkout's solvers and kits, and solutions that use its crates.

use std::env;
use std::path::{Path, PathBuf};

use anyhow::{anyhow, Context, Result};
use toml::{toml, Table};

use crate::cargo::{self, Profile, Report};
use crate::kit::Kit;
use crate::manifest;
use crate::problem::Problem;
use crate::process::Program;
use crate::standalone::{read_solution, Lender};
use crate::workspace::Workspace;

/// What every solution gets. Any other dependency of the workspace is added if the file names it.
const SOLVER_CRATES: [&str; 3] = ["cartesian", "judge-io", "proconio"];
/// What needs proconio's feature `derive`. It is slow to build, so only a file that names one has it.
const PROCONIO_MACROS: [&str; 2] = ["fastout", "derive_readable"];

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

impl Build {
    pub(crate) fn failed(fault: &str) -> Self {
        Self { solver: Err(anyhow!("{fault}")), kit: Err(anyhow!("{fault}")) }
    }
}

/// The example that is the kit of the binary `solver`.
pub(crate) fn kit_name(solver: &str) -> String {
    format!("{solver}-kit")
}

/// The kit that `report` built for the binary `solver`.
pub(crate) fn kit_in(report: &Report, solver: &str) -> Result<Kit> {
    let name = kit_name(solver);
    let executable = report.executable(|target| target.is_example() && target.name == name);
    let kit = executable.map(Program::new).and_then(Kit::load);
    kit.with_context(|| format!("cannot use the example `{name}`"))
}

impl Workspace {
    /// Builds `problems` in the release profile with one call to Cargo, and answers in their order.
    ///
    /// No problem stops another. If some manifest keeps Cargo from loading the workspace, each
    /// problem is built apart from it.
    pub fn build(&self, problems: &[Problem], targets: Targets) -> Result<Vec<Build>> {
        self.build_in(Profile::Release, problems, targets)
    }

    /// [`build`](Self::build) for one problem.
    pub fn build_one(&self, problem: &Problem, targets: Targets) -> Result<Build> {
        Ok(self.build(std::slice::from_ref(problem), targets)?.remove(0))
    }

    /// Builds a user's Rust file, which may use the workspace's dependencies. The inner error is
    /// the compiler's.
    pub fn build_solution(&self, file: &Path) -> Result<Result<Program>> {
        self.build_solution_in(Profile::Release, file)
    }

    /// Writes a package for a user's Rust `file`, which may use the workspace's dependencies, and
    /// returns its folder. Its one binary is called `solution`.
    pub fn solution_package(&self, file: &Path) -> Result<PathBuf> {
        self.lender().solution(file, "solution", self.solution_manifest(file)?)
    }

    /// Writes a package for `problem` that no other problem's manifest can break, and returns its
    /// folder.
    pub fn problem_package(&self, problem: &Problem) -> Result<PathBuf> {
        self.lender().package(&problem.dir, manifest::read(&problem.dir)?)
    }

    /// [`build`](Self::build) in any profile, kits included.
    pub fn build_in(
        &self,
        profile: Profile,
        problems: &[Problem],
        targets: Targets,
    ) -> Result<Vec<Build>> {
        let mut command = cargo::build(self.root(), profile);
        command.arg("--keep-going");
        let mut is_needed = false;
        for problem in problems.iter().filter(|problem| problem.fault.is_none()) {
            command.arg(format!("--package={}", problem.package));
            let flags = target_flags(problem, targets);
            is_needed |= !flags.is_empty();
            command.args(flags);
        }
        let together = if is_needed { Report::of(&mut command)? } else { Report::default() };
        let build = |problem: &Problem| match &problem.fault {
            Some(fault) => Ok(Build::failed(fault)),
            None if together.started || !is_needed => Ok(build_of(problem, &together)),
            None => {
                let package = self.problem_package(problem)?;
                let command = || self.lender().cargo_build(&package, profile);
                let apart = Report::one_by_one(command, &target_flags(problem, targets))?;
                Ok(build_of(problem, &apart))
            }
        };
        problems.iter().map(build).collect()
    }

    pub(crate) fn build_solution_in(
        &self,
        profile: Profile,
        file: &Path,
    ) -> Result<Result<Program>> {
        self.lender().build_solution(file, self.solution_manifest(file)?, profile)
    }

    fn lender(&self) -> Lender<'_> {
        let target = env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into());
        Lender { root: self.root(), target: self.root().join(target) }
    }

    fn solution_manifest(&self, file: &Path) -> Result<Table> {
        let source = read_solution(file)?;
        let is_used = |name: &&String| {
            let library = name.trim_end_matches("-rs").replace('-', "_");
            let mentions =
                [format!("{library}::"), format!("use {library}"), format!("crate {library}")];
            SOLVER_CRATES.contains(&name.as_str())
                || mentions.iter().any(|text| source.contains(text))
        };
        let uses_macros = PROCONIO_MACROS.iter().any(|name| source.contains(name));
        let dependency = |name: &String| match name.as_str() {
            "proconio" if uses_macros => toml! { workspace = true features = ["derive"] },
            _ => toml! { workspace = true },
        };
        let root = manifest::read(self.root())?;
        let shared = manifest::lookup(&root, &["workspace", "dependencies"]);
        let names = shared.and_then(toml::Value::as_table).into_iter().flat_map(Table::keys);
        let dependencies: Table =
            names.filter(is_used).map(|name| (name.clone(), dependency(name).into())).collect();
        Ok(toml! {
            dependencies = dependencies
            [package]
            edition.workspace = true
        })
    }
}

fn target_flags(problem: &Problem, targets: Targets) -> Vec<String> {
    let solver = (targets != Targets::Kit).then(|| format!("--bin={}", problem.package));
    let wants_kit = targets != Targets::Solver && problem.has_kit();
    solver
        .into_iter()
        .chain(wants_kit.then(|| format!("--example={}", kit_name(&problem.package))))
        .collect()
}

fn build_of(problem: &Problem, report: &Report) -> Build {
    let solver = report.executable(|target| target.is_bin() && target.name == problem.package);
    let kit = match problem.has_kit() {
        true => kit_in(report, &problem.package),
        false => Err(anyhow!("{} has no kit.rs, so no generator or brute force", problem.id)),
    };
    Build { solver: solver.map(Program::new), kit }
}
