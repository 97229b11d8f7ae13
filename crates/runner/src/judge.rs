//! Turns a run into a verdict.

use std::fmt;
use std::path::{Path, PathBuf};
use std::process::Stdio;

use anyhow::Result;
use tempfile::TempPath;

use crate::compare::Comparison;
use crate::excerpt::excerpt;
use crate::{text, Ending, Limits, Program, Run};

/// What a judge says of a case. It displays as its usual letters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// `AC`
    Accepted,
    /// `WA`, which includes a checker's presentation error.
    WrongAnswer,
    /// `TLE`
    TimeLimit,
    /// `MLE`
    MemoryLimit,
    /// `RE`
    RuntimeError,
    /// `CE`
    CompileError,
    /// `FAIL`: the case could not be judged, through no fault of the solution.
    JudgeFailure,
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Accepted => "AC",
            Self::WrongAnswer => "WA",
            Self::TimeLimit => "TLE",
            Self::MemoryLimit => "MLE",
            Self::RuntimeError => "RE",
            Self::CompileError => "CE",
            Self::JudgeFailure => "FAIL",
        })
    }
}

/// A judged run.
#[derive(Clone, Debug)]
pub struct Outcome {
    /// The verdict.
    pub verdict: Verdict,
    /// Why it is not accepted, or nothing. It may quote the program, control characters and all.
    pub detail: String,
    /// The run itself.
    pub run: Run,
}

/// The terms on which cases are judged.
#[derive(Clone, Debug)]
pub struct Judge {
    /// What each run may use.
    pub limits: Limits,
    /// A testlib checker. Without one, outputs go through [`first_difference`](crate::first_difference).
    pub checker: Option<Program>,
}

impl Judge {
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
        self.test_by(Comparison::default(), program, input, expected)
    }

    pub(crate) fn test_by(
        &self,
        comparison: Comparison,
        program: &Program,
        input: &Path,
        expected: Option<&Path>,
    ) -> Result<Outcome> {
        let input = PlainFile::of(input)?;
        let run = program.run(&input.path, &self.limits)?;
        let fault = run.fault().unwrap_or_default();
        let (verdict, detail) = match (run.ending, expected) {
            (Ending::TimeLimit, _) => (Verdict::TimeLimit, fault),
            (Ending::MemoryLimit, _) => (Verdict::MemoryLimit, fault),
            (Ending::Failure(_) | Ending::OutputLimit, _) => (Verdict::RuntimeError, fault),
            (Ending::Success, Some(expected)) => {
                self.check(comparison, &input.path, &run.stdout, expected)?
            }
            (Ending::Success, None) => (Verdict::Accepted, fault),
        };
        Ok(Outcome { verdict, detail, run })
    }

    fn check(
        &self,
        comparison: Comparison,
        input: &Path,
        output: &[u8],
        expected: &Path,
    ) -> Result<(Verdict, String)> {
        let Some(checker) = &self.checker else {
            return Ok(match comparison.describe(output, &text::read(expected)?) {
                Some(difference) => (Verdict::WrongAnswer, difference),
                None => (Verdict::Accepted, String::new()),
            });
        };
        let (output, expected) =
            (PlainFile::holding(&text::plain(output))?, PlainFile::of(expected)?);
        let checker = checker.with_args([input, &output.path, &expected.path]);
        let run = checker.run_on(Stdio::null(), &Limits::GENEROUS)?;
        Ok(match (run.fault(), run.ending) {
            (None, _) => (Verdict::Accepted, String::new()),
            // Wrong answer, presentation error, extra output, and output that ends too soon.
            (_, Ending::Failure(status)) if matches!(status.code(), Some(1 | 2 | 4 | 8)) => {
                // testlib gives its reason as error output, but a script often just prints it.
                let printed = excerpt(run.stdout.trim_ascii(), 0);
                let reason = [&run.stderr, &printed].into_iter().find(|text| !text.is_empty());
                let reason = reason.map_or("rejected", String::as_str);
                (Verdict::WrongAnswer, format!("checker: {reason}"))
            }
            (Some(fault), _) => (Verdict::JudgeFailure, format!("the checker failed: {fault}")),
        })
    }
}

/// A file of [plain](text::plain) text: the original if that is plain, or else a passing copy.
struct PlainFile {
    path: PathBuf,
    _copy: Option<TempPath>,
}

impl PlainFile {
    fn of(path: &Path) -> Result<Self> {
        let bytes = text::read(path)?;
        let plain = text::plain(&bytes);
        if plain == bytes {
            return Ok(Self { path: std::path::absolute(path)?, _copy: None });
        }
        Self::holding(&plain)
    }

    fn holding(bytes: &[u8]) -> Result<Self> {
        let copy = tempfile::NamedTempFile::new()?.into_temp_path();
        text::write(&copy, bytes)?;
        Ok(Self { path: copy.to_path_buf(), _copy: Some(copy) })
    }
}
