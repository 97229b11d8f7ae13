//! Tries the program under test on one input after another.

use std::collections::HashSet;
use std::fs;
use std::hash::BuildHasher;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{bail, ensure, Context, Result};
use tempfile::TempDir;

use super::finding::{Counterexample, Progress};
use crate::excerpt::excerpt;
use crate::process::{Ending, Limits, Program, Run};
use crate::rules::Rules;
use crate::text;
use crate::verdict::Verdict;

/// What a user's generator or brute force may use on one input.
pub const HELPER_LIMITS: Limits = Limits { time: Duration::from_secs(30), ..Limits::GENEROUS };

pub struct Bench<'a> {
    program: &'a Program,
    rules: &'a Rules,
    report: &'a mut dyn FnMut(Progress),
    scratch: TempDir,
    /// The hash of each input so far.
    tried: HashSet<u64>,
}

impl<'a> Bench<'a> {
    pub fn new(
        program: &'a Program,
        rules: &'a Rules,
        report: &'a mut dyn FnMut(Progress),
    ) -> Result<Self> {
        let scratch = tempfile::tempdir()?;
        Ok(Self { program, rules, report, scratch, tried: HashSet::new() })
    }

    pub fn report(&mut self, progress: Progress) {
        (self.report)(progress);
    }

    pub fn report_shrinking(&mut self, best: &Counterexample) {
        self.report(Progress::Shrinking { tokens: tokens(&best.input) });
    }

    pub fn distinct_inputs(&self) -> usize {
        self.tried.len()
    }

    /// [`test`](Self::test), with the answer that `brute_force` gives, if there is one.
    pub fn test_against(
        &mut self,
        brute_force: Option<&Program>,
        run: usize,
        input: &str,
    ) -> Result<Option<Counterexample>> {
        let Some(brute_force) = brute_force else { return self.test(run, input, None) };
        let file = self.write("input", input.as_bytes())?;
        let answer = output_of(brute_force.run(&file, &HELPER_LIMITS)).with_context(|| {
            format!("the brute force failed on the input\n{}\nwith", excerpt(input.as_bytes(), 0))
        })?;
        self.test(run, input, Some(&answer))
    }

    /// The failure, if the program does not give `answer` to the `input` of this `run`.
    pub fn test(
        &mut self,
        run: usize,
        input: &str,
        answer: Option<&str>,
    ) -> Result<Option<Counterexample>> {
        self.tried.insert(self.tried.hasher().hash_one(input));
        let input_file = self.write("input", input.as_bytes())?;
        let answer_file = answer.map(|text| self.write("answer", text.as_bytes())).transpose()?;
        let outcome = self.rules.judge(self.program, &input_file, answer_file.as_deref())?;
        ensure!(
            outcome.verdict != Verdict::JudgeFailure,
            "{}\non the input\n{}",
            outcome.detail,
            excerpt(input.as_bytes(), 0)
        );
        let fails = outcome.verdict != Verdict::Accepted;
        Ok(fails.then(|| Counterexample {
            run,
            input: input.into(),
            expected: answer.unwrap_or_default().into(),
            outcome,
        }))
    }

    /// Whether `input` is new, and smaller than the `best` failure's.
    pub fn is_worth_trying(&self, input: &str, best: &Counterexample) -> bool {
        let bulk = |input| (tokens(input), str::len(input), input);
        bulk(input) < bulk(&best.input)
            && !self.tried.contains(&self.tried.hasher().hash_one(input))
    }

    /// Makes a `smaller` failure the `best` one, and says whether it did.
    pub fn improve(&mut self, best: &mut Counterexample, smaller: Counterexample) -> bool {
        // A busy machine can time out on anything, so a time-out replaces no other failure.
        let timed_out = |failure: &Counterexample| failure.outcome.verdict == Verdict::TimeLimit;
        let counts = !timed_out(&smaller) || timed_out(best);
        if counts {
            *best = smaller;
            self.report_shrinking(best);
        }
        counts
    }

    fn write(&self, name: &str, contents: &[u8]) -> Result<PathBuf> {
        let path = self.scratch.path().join(name);
        // Truncating a file that was just written can make the file system flush it first.
        let _ = fs::remove_file(&path);
        text::write(&path, contents).map(|()| path)
    }
}

pub fn tokens(input: &str) -> usize {
    input.split_whitespace().count()
}

/// What a generator or a brute force printed, as plain text, if it succeeded.
pub fn output_of(run: Result<Run>) -> Result<String> {
    let run = run?;
    match run.fault() {
        None => Ok(String::from_utf8_lossy(&text::plain(&run.stdout)).into_owned()),
        Some(_) if run.ending == Ending::TimeLimit => {
            bail!("it took more than {} s", HELPER_LIMITS.time.as_secs())
        }
        Some(fault) => bail!("{fault}"),
    }
}
