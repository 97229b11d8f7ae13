//! [`Rules`] and [`Oracle`] under the names that the first release gave them.

use std::path::Path;

use anyhow::Result;

use crate::kit::Kit;
use crate::process::{Limits, Program};
use crate::rules::Rules;
use crate::stress::{Counterexample, Oracle, Progress};
use crate::verdict::Outcome;

/// [`Rules`] that state only limits and a checker. New code uses those.
#[derive(Clone, Debug)]
pub struct Judge {
    /// What each run may use.
    pub limits: Limits,
    /// A testlib checker. Without one, outputs go through [`first_difference`](crate::first_difference).
    pub checker: Option<Program>,
}

impl Judge {
    /// [`Rules::test`].
    pub fn test(
        &self,
        program: &Program,
        input: &Path,
        expected: Option<&Path>,
    ) -> Result<Outcome> {
        Rules { checker: self.checker.clone(), ..self.limits.into() }.test(program, input, expected)
    }
}

/// [`Oracle::Kit`] with the kit's brute force and checker. New code uses [`Oracle`].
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
    /// How many inputs to try.
    pub runs: usize,
}

impl Stress<'_> {
    /// The failure that [`Oracle::stress`] finds.
    pub fn run(&self, report: impl FnMut(Progress)) -> Result<Option<Counterexample>> {
        let rules = Rules { checker: self.kit.checker(), ..self.limits.into() };
        let oracle = Oracle::Kit { kit: self.kit, brute_force: None };
        Ok(oracle.stress(self.program, &rules, self.seed, self.runs, report)?.failure)
    }
}
