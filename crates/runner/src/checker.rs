//! Asks a testlib checker about an output.

use std::path::Path;
use std::process::Stdio;

use anyhow::Result;

use crate::excerpt::excerpt;
use crate::process::{Ending, Limits, Program};
use crate::text::{self, PlainFile};
use crate::verdict::Verdict;

/// The verdict on `output`, and its reason.
pub fn check(
    checker: &Program,
    input: &Path,
    output: &[u8],
    expected: &Path,
) -> Result<(Verdict, String)> {
    let (output, expected) = (PlainFile::holding(&text::plain(output))?, PlainFile::of(expected)?);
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
