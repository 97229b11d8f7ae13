//! Runs a program on cases, gives verdicts, and stress-tests it.
//!
//! A [`Project`] is a checkout of this repository or any other Cargo project. [`Rules`] judge one
//! run, and an [`Oracle`] looks for an input that fails.
//!
//! ```no_run
//! use runner::{Oracle, Profile, Project, Targets, Verdict};
//!
//! let (project, task) = Project::find_with(".".as_ref(), "hdu1506")?;
//! let build = project.build_one(&task, Targets::Both, Profile::Release)?;
//! let (solver, kit) = (build.solver?, build.kit?);
//!
//! for case in &task.samples()? {
//!     let outcome = task.rules.test(&solver, &case.input, Some(&case.expected))?;
//!     assert_eq!(outcome.verdict, Verdict::Accepted, "{}", outcome.detail);
//! }
//!
//! let oracle = Oracle::Kit { kit: &kit, brute_force: None };
//! assert!(oracle.stress(&solver, &task.rules, 1, 1000, |_| {})?.failure.is_none());
//! # anyhow::Ok(())
//! ```

mod build;
mod cargo;
mod cases;
mod checker;
mod companion;
mod compare;
mod compete;
mod covers;
mod evidence;
mod excerpt;
mod kit;
mod manifest;
mod problem;
mod process;
mod project;
mod rules;
mod scaffold;
mod standalone;
mod stress;
mod text;
mod verdict;
mod workspace;

pub use build::{Build, Targets};
pub use cargo::{build_progress, Profile};
pub use cases::{Case, Cases, FoundInput};
pub use companion::{Companion, Delivery};
pub use compare::{first_difference, Tolerance};
pub use covers::{Judge, Stress};
pub use evidence::Evidence;
pub use kit::Kit;
pub use problem::Problem;
pub use process::{catch_interrupts, interrupted, Ending, Limits, Program, Run, MB, PLATFORM_NOTE};
pub use project::{Project, Task};
pub use rules::Rules;
pub use scaffold::{Batch, Sample, Statement};
pub use stress::{Counterexample, Findings, Oracle, Progress};
pub use verdict::{Outcome, Verdict};
pub use workspace::Workspace;
