//! Runs a program on cases, gives verdicts, and stress-tests it.
//!
//! [`Workspace`] is a checkout of this repository. [`Project`] is that or any other Cargo project,
//! and its problems come with [`Rules`].
//!
//! ```no_run
//! use runner::{Cases, Judge, Targets, Verdict, Workspace};
//!
//! let workspace = Workspace::find(".".as_ref())?;
//! let problem = workspace.problem("hdu1506")?;
//! let build = workspace.build_one(&problem, Targets::Both)?;
//! let (solver, kit) = (build.solver?, build.kit?);
//!
//! let judge = Judge { limits: problem.limits(), checker: kit.checker() };
//! for case in &Cases::find(&problem.samples())? {
//!     let outcome = judge.test(&solver, &case.input, Some(&case.expected))?;
//!     assert_eq!(outcome.verdict, Verdict::Accepted, "{}", outcome.detail);
//! }
//!
//! kit.generate("sorted", kit.max_size(), 1, "large.in".as_ref())?;
//! let run = solver.run("large.in".as_ref(), &judge.limits)?;
//! println!("{:?}, {:?} bytes", run.time, run.peak_memory);
//! # anyhow::Ok(())
//! ```

mod build;
mod cargo;
mod cases;
mod companion;
mod compare;
mod evidence;
mod excerpt;
mod judge;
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
mod workspace;

pub use build::{Build, Targets};
pub use cargo::Profile;
pub use cases::{Case, Cases, FoundInput};
pub use companion::{Companion, Delivery};
pub use compare::{first_difference, Tolerance};
pub use evidence::Evidence;
pub use judge::{Judge, Outcome, Verdict};
pub use kit::Kit;
pub use problem::Problem;
pub use process::{catch_interrupts, interrupted, Ending, Limits, Program, Run, MB, PLATFORM_NOTE};
pub use project::{Project, Task};
pub use rules::Rules;
pub use scaffold::{Batch, Sample, Statement};
pub use stress::{Counterexample, Findings, Oracle, Progress, Stress};
pub use workspace::Workspace;
