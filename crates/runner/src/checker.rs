//! Asks a testlib checker about an output, and whether its rejection can be believed.

use std::path::Path;
use std::process::Stdio;

use anyhow::Result;

use crate::excerpt::excerpt;
use crate::process::{Ending, Limits, Program, Run};
use crate::text::{self, PlainFile};
use crate::verdict::Verdict;

/// The extension of an empty file that stands for an expected output which was never given.
pub const NO_ANSWER: &str = "no-answer";

/// The verdict on `output`, and its reason. An empty file stands in for a missing `expected`, unless
/// the checker can do without one.
///
/// A script that crashes or cannot start exits as one that rejects does. So a rejection counts only
/// if the checker accepts the expected output. With none, a verdict counts only if the checker
/// starts, and does not go by the answer.
pub fn check(
    checker: &Program,
    input: &Path,
    output: &[u8],
    expected: Option<&Path>,
) -> Result<(Verdict, String)> {
    let is_missing = expected.is_none_or(|file| text::has_extension(file, NO_ANSWER));
    let count = if is_missing && checker.may_lack_answer { 2 } else { 3 };
    let ask = |files: [&Path; 3]| {
        checker.with_args(&files[..count]).run_on(Stdio::null(), &Limits::GENEROUS)
    };
    let accepts = |output: &Path, answer: &Path| {
        ask([input, output, answer]).map(|run| run.fault().is_none())
    };
    let output_file = PlainFile::holding(&text::plain(output))?;
    let answer_file = expected.map_or_else(|| PlainFile::holding(b""), PlainFile::of)?;
    let (output, answer) = (&*output_file.path, &*answer_file.path);
    let run = ask([input, output, answer])?;
    let Some(fault) = run.fault() else {
        // One that compares finds no fault with an empty answer. The input serves as another.
        if expected.is_none() && accepts(answer, answer)? && !accepts(output, input)? {
            return Ok((Verdict::JudgeFailure, "the checker needs an expected output".to_owned()));
        }
        return Ok((Verdict::Accepted, String::new()));
    };

    let has_answer = !text::read(answer)?.trim_ascii().is_empty();
    let absent = &*output.with_extension("absent");
    let blame = match rejection(&run) {
        None if has_answer => "failed",
        None => "failed, with no expected output to go by",
        Some(reason) if expected.is_some() && accepts(answer, answer)? => {
            return Ok((Verdict::WrongAnswer, reason))
        }
        Some(_) if has_answer => "fails on the expected output too",
        Some(_) if accepts(output, output)? => "needs an expected output",
        // An interpreter names the script that it cannot load, and says the same given no files.
        Some(_) if checker.is_named_in(&run.stderr) && ask([absent; 3])?.stderr == run.stderr => {
            "does not start"
        }
        Some(reason) => return Ok((Verdict::WrongAnswer, reason)),
    };
    let detail = format!("the checker {blame}: {fault}\n{}", printed(&run));
    Ok((Verdict::JudgeFailure, detail.trim_end().to_owned()))
}

/// Why the checker rejects, unless it has failed.
fn rejection(run: &Run) -> Option<String> {
    // testlib gives its reason as error output, but a script often just prints it.
    let reason = [run.stderr.clone(), printed(run)].into_iter().find(|text| !text.is_empty());
    // Wrong answer, presentation error, extra output, and output that ends too soon.
    matches!(run.ending, Ending::Failure(status) if matches!(status.code(), Some(1 | 2 | 4 | 8)))
        .then(|| format!("checker: {}", reason.as_deref().unwrap_or("rejected")))
}

fn printed(run: &Run) -> String {
    excerpt(run.stdout.trim_ascii(), 0)
}
