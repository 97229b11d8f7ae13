//! Compares a program with a brute force, and looks for a small input on which they differ.

mod bench;
mod finding;
mod with_generator;
mod with_kit;

use anyhow::{ensure, Result};

use self::bench::Bench;
pub use self::finding::{Counterexample, Findings, Progress};
use self::with_kit::WithKit;
use crate::kit::Kit;
use crate::process::Program;
use crate::rules::Rules;

/// Where a stress test gets its inputs, and the right answers to them.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Oracle<'a> {
    /// Small inputs first, in every shape; about a hundred runs reach [`Kit::brute_force_size`].
    /// The first failure is shrunk.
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
    /// As `Programs`, but outputs are judged by the rules' checker alone.
    Generator(&'a Program),
}

impl Oracle<'_> {
    /// Judges `program` by `rules` on up to `runs` inputs. A generator, brute force or checker
    /// that fails is an error, not a finding. The same seed gives the same inputs in the same
    /// order, however many the runs.
    pub fn stress(
        self,
        program: &Program,
        rules: &Rules,
        seed: u64,
        runs: usize,
        mut report: impl FnMut(Progress),
    ) -> Result<Findings> {
        let mut bench = Bench::new(program, rules, &mut report)?;
        let failure = match self {
            Self::Kit { kit, brute_force } => {
                WithKit { kit, brute_force }.run(&mut bench, seed, runs)
            }
            Self::Programs { generator, brute_force } => {
                with_generator::run(&mut bench, generator, Some(brute_force), seed, runs)
            }
            Self::Generator(generator) => {
                ensure!(rules.checker.is_some(), "there is neither a brute force nor a checker");
                with_generator::run(&mut bench, generator, None, seed, runs)
            }
        };
        Ok(Findings { failure: failure?, distinct_inputs: bench.distinct_inputs() })
    }
}
