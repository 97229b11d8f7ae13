//! The terms of judging, as a command line, a manifest or a file of cases states them.

use std::path::Path;
use std::time::Duration;

use anyhow::Result;

use crate::checker;
use crate::compare::{Comparison, Spacing, Tolerance};
use crate::process::{Ending, Limits, Program};
use crate::text::{self, PlainFile};
use crate::verdict::{Outcome, Verdict};

/// The terms of judging that someone has stated. Several sources are joined with [`or`](Self::or).
#[derive(Clone, Debug, Default)]
pub struct Rules {
    /// Time by the clock on the wall. [`Duration::MAX`] states that there is no limit.
    pub time_limit: Option<Duration>,
    /// Resident bytes.
    pub memory_limit: Option<u64>,
    /// Accepts numbers that are close enough.
    pub tolerance: Option<Tolerance>,
    /// Accepts `Yes` for `YES`.
    pub ignore_case: bool,
    /// A testlib checker, which replaces the comparison.
    pub checker: Option<Program>,
    pub(crate) spacing: Option<Spacing>,
    pub(crate) stack: Option<u64>,
}

impl From<Limits> for Rules {
    fn from(Limits { time, memory, stack }: Limits) -> Self {
        Self { time_limit: Some(time), memory_limit: Some(memory), stack, ..Self::default() }
    }
}

impl Rules {
    /// These rules, and `other`'s where these are silent.
    #[must_use]
    pub fn or(&self, other: &Self) -> Self {
        Self {
            time_limit: self.time_limit.or(other.time_limit),
            memory_limit: self.memory_limit.or(other.memory_limit),
            tolerance: self.tolerance.or(other.tolerance),
            ignore_case: self.ignore_case || other.ignore_case,
            checker: self.checker.as_ref().or(other.checker.as_ref()).cloned(),
            spacing: self.spacing.or(other.spacing),
            stack: self.stack.or(other.stack),
        }
    }

    /// The limits, with the [default](Limits::default) for one that is not stated.
    pub fn limits(&self) -> Limits {
        Limits { stack: self.stack, ..Limits::or_default(self.time_limit, self.memory_limit) }
    }

    /// Runs `program` on `input` and judges it. Without `expected`, any output is accepted.
    ///
    /// The program and the checker get their files as a judge would hold them: plain UTF-8 with
    /// `\n` line ends, however they were saved.
    pub fn test(
        &self,
        program: &Program,
        input: &Path,
        expected: Option<&Path>,
    ) -> Result<Outcome> {
        match expected {
            Some(_) => self.judge(program, input, expected),
            None => Self { checker: None, ..self.clone() }.judge(program, input, None),
        }
    }

    /// Any output is accepted if there is neither `expected` nor a checker.
    pub(crate) fn judge(
        &self,
        program: &Program,
        input: &Path,
        expected: Option<&Path>,
    ) -> Result<Outcome> {
        let input = PlainFile::of(input)?;
        let run = program.run(&input.path, &self.limits())?;
        let fault = run.fault().unwrap_or_default();
        let (verdict, detail) = match (run.ending, &self.checker, expected) {
            (Ending::TimeLimit, ..) => (Verdict::TimeLimit, fault),
            (Ending::MemoryLimit, ..) => (Verdict::MemoryLimit, fault),
            (Ending::Failure(_) | Ending::OutputLimit, ..) => (Verdict::RuntimeError, fault),
            (Ending::Success, Some(checker), _) => {
                checker::check(checker, &input.path, &run.stdout, expected)?
            }
            (Ending::Success, None, Some(expected)) => {
                match self.comparison().describe(&run.stdout, &text::read(expected)?) {
                    Some(difference) => (Verdict::WrongAnswer, difference),
                    None => (Verdict::Accepted, fault),
                }
            }
            (Ending::Success, None, None) => (Verdict::Accepted, fault),
        };
        Ok(Outcome { verdict, detail, run })
    }

    /// A sentence on what is likely a slip, since it lets wrong answers pass.
    pub fn warning(&self) -> Option<String> {
        let error =
            self.tolerance.filter(|error| error.relative >= 1.0 && self.checker.is_none())?;
        Some(format!(
            "a tolerance of {error} accepts 0 for any number; did you mean one like 1e-6?"
        ))
    }

    pub(crate) fn comparison(&self) -> Comparison {
        let spacing = self.spacing.unwrap_or_default();
        Comparison { tolerance: self.tolerance, ignore_case: self.ignore_case, spacing }
    }
}
