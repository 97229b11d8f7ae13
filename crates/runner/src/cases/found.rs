//! One input that was found, and the verdict on it.

use std::path::PathBuf;

use anyhow::Result;

use crate::process::Program;
use crate::rules::Rules;
use crate::verdict::{Outcome, Verdict};

/// An input that was found, with whatever came with it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FoundInput {
    /// As in [`Case`](crate::Case).
    pub name: String,
    /// The input file.
    pub input: PathBuf,
    /// The file of expected output, or a sentence that says that there is none.
    pub expected: Result<PathBuf, String>,
    /// What its cargo-compete file states.
    pub rules: Rules,
}

impl Rules {
    /// [`test`](Self::test) for an input that was found. One with no expected output is judged by
    /// the checker alone; with no checker either, it is run but never accepted.
    pub fn test_found(&self, program: &Program, case: &FoundInput) -> Result<Outcome> {
        let mut outcome = self.judge(program, &case.input, case.expected.as_deref().ok())?;
        if let (Err(missing), None, Verdict::Accepted) =
            (&case.expected, &self.checker, outcome.verdict)
        {
            (outcome.verdict, outcome.detail) = (Verdict::JudgeFailure, missing.clone());
        }
        Ok(outcome)
    }
}
