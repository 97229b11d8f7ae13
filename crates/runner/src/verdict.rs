//! What is said of a judged run.

use std::fmt;

use crate::process::Run;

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
