//! Compares a program with the brute force, and shrinks an input on which they differ.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{ensure, Context, Result};
use fastrand::Rng;

use crate::kit::{Request, Trial};
use crate::{text, Judge, Kit, Limits, Outcome, Program, Verdict};

/// The first runs climb to this size, and half of the later ones stay within it.
const TINY_SIZE: usize = 12;
const RUNS_PER_TINY_SIZE: usize = 4;
/// Shrinking then settles for what it has. A solution that times out gets few attempts.
const SHRINK_TIME: Duration = Duration::from_secs(15);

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

/// What a stress test has just done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    /// One more input was answered rightly.
    Passed {
        /// The size that the generator was asked for.
        size: usize,
    },
    /// A failing input was found, or a smaller one.
    Shrinking {
        /// Its number of tokens.
        tokens: usize,
    },
}

/// The smallest failing input that was found.
#[derive(Clone, Debug)]
pub struct Counterexample {
    /// The run that first failed, from 1.
    pub run: usize,
    /// The input. It came from the generator, so it is valid.
    pub input: String,
    /// The brute force's answer.
    pub expected: String,
    /// What the program did instead.
    pub outcome: Outcome,
}

impl Counterexample {
    /// Saves it in `dir` as the case `N.in` and `N.ans`, with the program's output as `N.out`, and
    /// returns the path of `N.in`. N is the first free number, or that of the same failure if it
    /// is saved already. No file is overwritten.
    pub fn save(&self, dir: &Path) -> Result<PathBuf> {
        fs::create_dir_all(dir).with_context(|| format!("cannot make {}", dir.display()))?;
        let contents = [self.input.as_bytes(), self.expected.as_bytes(), &self.outcome.run.stdout];
        let mut number = 0;
        loop {
            number += 1;
            let paths =
                ["in", "ans", "out"].map(|extension| dir.join(format!("{number}.{extension}")));
            let mut files = paths.iter().zip(contents);
            if paths.iter().all(|path| path.symlink_metadata().is_err()) {
                files.try_for_each(|(path, bytes)| text::write_new(path, bytes))?;
            } else if !files.all(|(path, bytes)| fs::read(path).is_ok_and(|saved| saved == bytes)) {
                continue;
            }
            return Ok(paths[0].clone());
        }
    }
}

impl Stress<'_> {
    /// Tries small inputs first, in every shape, and stops at the first failure to shrink it.
    pub fn run(&self, mut report: impl FnMut(Progress)) -> Result<Option<Counterexample>> {
        let (scratch, mut rng) = (tempfile::tempdir()?, Rng::with_seed(self.seed));
        for (index, shape) in (0..self.runs).zip(self.kit.shapes().iter().cycle()) {
            let size = size_of_run(index, &mut rng).min(self.kit.brute_force_size());
            let request = Request { shape, size, seed: rng.u32(..).into() };
            let trial = self.kit.trial(request, None)?;
            let outcome = self.test(&trial, scratch.path())?;
            if outcome.verdict != Verdict::Accepted {
                let Trial { choices, input, answer: expected } = trial;
                let first = Counterexample { run: index + 1, input, expected, outcome };
                return self.shrink(first, choices, request, scratch.path(), report).map(Some);
            }
            report(Progress::Passed { size });
        }
        Ok(None)
    }

    fn test(&self, trial: &Trial, scratch: &Path) -> Result<Outcome> {
        let (input, answer) = (scratch.join("input"), scratch.join("answer"));
        // Truncating a file that was just written can make the file system flush it first.
        let _ = (fs::remove_file(&input), fs::remove_file(&answer));
        text::write(&input, &trial.input)?;
        text::write(&answer, &trial.answer)?;
        let judge = Judge { limits: self.limits, checker: self.kit.checker() };
        let outcome = judge.test(self.program, &input, Some(&answer))?;
        ensure!(
            outcome.verdict != Verdict::JudgeFailure,
            "{}\non the input\n{}",
            outcome.detail,
            trial.input
        );
        Ok(outcome)
    }

    fn shrink(
        &self,
        mut best: Counterexample,
        choices: casegen::Choices,
        request: Request,
        scratch: &Path,
        mut report: impl FnMut(Progress),
    ) -> Result<Counterexample> {
        let deadline = Instant::now() + SHRINK_TIME;
        let (mut replayed, mut tested) = (HashSet::new(), HashSet::new());
        report(Progress::Shrinking { tokens: bulk(&best.input).0 });
        choices.shrink(|choices| {
            if Instant::now() > deadline
                || crate::interrupted()
                || !replayed.insert(choices.clone())
            {
                return None;
            }
            // A kit that fails on a candidate must not cost the user the failure already found.
            let trial = self.kit.trial(request, Some(choices)).ok()?;
            if bulk(&trial.input) >= bulk(&best.input) || !tested.insert(trial.input.clone()) {
                return None;
            }
            let outcome = self.test(&trial, scratch).ok()?;
            // A busy machine can time out on anything, so a time-out replaces no other failure.
            let fails = match outcome.verdict {
                Verdict::Accepted => false,
                Verdict::TimeLimit => best.outcome.verdict == Verdict::TimeLimit,
                _ => true,
            };
            fails.then(|| {
                report(Progress::Shrinking { tokens: bulk(&trial.input).0 });
                best = Counterexample {
                    run: best.run,
                    input: trial.input,
                    expected: trial.answer,
                    outcome,
                };
                trial.choices
            })
        });
        Ok(best)
    }
}

/// Orders inputs: fewer tokens first, then shorter ones, then lower ones.
fn bulk(input: &str) -> (usize, usize, &str) {
    (input.split_whitespace().count(), input.len(), input)
}

fn size_of_run(index: usize, rng: &mut Rng) -> usize {
    let Some(later) = index.checked_sub(TINY_SIZE * RUNS_PER_TINY_SIZE) else {
        return index / RUNS_PER_TINY_SIZE;
    };
    let reach = (TINY_SIZE + 3 * later).min(casegen::SMALL_SIZE);
    match rng.u8(..4) {
        0 | 1 => rng.usize(1..=TINY_SIZE),
        2 => rng.usize(TINY_SIZE..=reach),
        _ => rng.usize(reach * 3 / 4..=reach),
    }
}
