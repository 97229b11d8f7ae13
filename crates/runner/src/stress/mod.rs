//! Compares a program with a brute force, and looks for a small input on which they differ.

mod bench;
mod finding;
mod with_generator;
mod with_kit;

use anyhow::Result;

use self::bench::Bench;
pub use self::finding::{Counterexample, Findings, Progress};
use self::with_kit::WithKit;
use crate::compare::Comparison;
use crate::{Judge, Kit, Limits, Program, Rules};

/// A stress test. The same seed gives the same inputs in the same order, however many the runs.
#[derive(Clone, Copy, Debug)]
pub struct Stress<'a> {
    /// The generator, the brute force and any checker.
    pub kit: &'a Kit,
    /// The program under test.
    pub program: &'a Program,
    /// What each of its runs may use.
    pub limits: Limits,
    /// Decides every input.
    pub seed: u64,
    /// How many inputs to try. About a hundred reach [`Kit::brute_force_size`].
    pub runs: usize,
}

impl Stress<'_> {
    /// Tries small inputs first, in every shape, and stops at the first failure to shrink it.
    pub fn run(&self, mut report: impl FnMut(Progress)) -> Result<Option<Counterexample>> {
        let judge = Judge { limits: self.limits, checker: self.kit.checker() };
        let mut bench = Bench::new(self.program, judge, Comparison::default(), &mut report)?;
        WithKit { kit: self.kit, brute_force: None }.run(&mut bench, self.seed, self.runs)
    }
}

/// Where a stress test gets its inputs, and the right answers to them.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Oracle<'a> {
    /// A kit, as in [`Stress`].
    Kit {
        /// The generator and the brute force.
        kit: &'a Kit,
        /// In place of the kit's own.
        brute_force: Option<&'a Program>,
    },
    /// Any two programs. After a failure, later seeds are tried for a few seconds in search of a
    /// shorter one.
    Programs {
        /// Prints an input. Its last argument is the seed, which grows by one with each run.
        generator: &'a Program,
        /// Answers an input.
        brute_force: &'a Program,
    },
}

impl Oracle<'_> {
    /// Judges `program` by `rules` on up to `runs` inputs. A generator, brute force or checker
    /// that fails is an error, not a finding.
    pub fn stress(
        self,
        program: &Program,
        rules: &Rules,
        seed: u64,
        runs: usize,
        mut report: impl FnMut(Progress),
    ) -> Result<Findings> {
        let mut bench = Bench::new(program, rules.judge(), rules.comparison(), &mut report)?;
        let failure = match self {
            Self::Kit { kit, brute_force } => {
                WithKit { kit, brute_force }.run(&mut bench, seed, runs)
            }
            Self::Programs { generator, brute_force } => {
                with_generator::run(&mut bench, generator, brute_force, seed, runs)
            }
        };
        Ok(Findings { failure: failure?, distinct_inputs: bench.distinct_inputs() })
    }
}
