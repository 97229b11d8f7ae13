//! What the golden and the stress tests share: every problem, built once.

use std::process::ExitCode;
use std::sync::LazyLock;

use anyhow::{anyhow, Result};
use libtest_mimic::{Arguments, Trial};
use runner::{Build, Kit, Problem, Profile, Program, Targets, Workspace};

static WORKSPACE: LazyLock<Workspace> =
    LazyLock::new(|| Workspace::find(tests::root()).expect("the tests lie in a checkout"));
static PROBLEMS: LazyLock<Vec<Problem>> =
    LazyLock::new(|| WORKSPACE.problems().expect("problems/ can be listed"));
/// Built on first use, so that listing the tests, or selecting none, builds nothing. In this
/// profile `cargo test` has built the kits already, and a solver's arithmetic is checked.
static BUILDS: LazyLock<Vec<Build>> = LazyLock::new(|| {
    WORKSPACE.build_in(Profile::Dev, &PROBLEMS, Targets::Both).expect("cargo runs")
});

/// Runs the tests that `trials` makes for each problem.
pub fn run<T: IntoIterator<Item = Trial>>(trials: impl Fn(&'static Problem) -> T) -> ExitCode {
    assert!(!PROBLEMS.is_empty(), "there are no problems");
    libtest_mimic::run(&Arguments::from_args(), PROBLEMS.iter().flat_map(trials).collect())
        .exit_code()
}

/// A test called `name`.
pub fn trial(name: String, test: impl FnOnce() -> Result<()> + Send + 'static) -> Trial {
    Trial::test(name, || test().map_err(|error| format!("{error:#}").into()))
}

/// The problem's solver and kit. A `kit.rs` need not be there, but must build if it is.
pub fn programs(problem: &Problem) -> Result<(&'static Program, Option<&'static Kit>)> {
    let index = PROBLEMS.iter().position(|other| other.id == problem.id).expect("it was listed");
    let Build { solver, kit } = &BUILDS[index];
    let copy = |error: &anyhow::Error| anyhow!("{error:#}");
    let kit = problem.has_kit().then(|| kit.as_ref().map_err(copy)).transpose()?;
    Ok((solver.as_ref().map_err(copy)?, kit))
}
