//! A stress test on a kit's inputs, which grow from the least size and can be shrunk.

use std::collections::HashSet;
use std::time::{Duration, Instant};

use anyhow::Result;
use casegen::Choices;
use fastrand::Rng;

use super::bench::Bench;
use super::finding::{Counterexample, Progress};
use crate::kit::{Kit, Request, Trial};
use crate::process::{interrupted, Program};

/// The first runs climb to this size, and half of the later ones stay within it.
const TINY_SIZE: usize = 12;
const RUNS_PER_TINY_SIZE: usize = 4;
/// Shrinking then settles for what it has. A solution that times out gets few attempts.
const SHRINK_TIME: Duration = Duration::from_secs(15);

pub struct WithKit<'a> {
    pub kit: &'a Kit,
    /// In place of the kit's.
    pub brute_force: Option<&'a Program>,
}

impl WithKit<'_> {
    pub fn run(&self, bench: &mut Bench, seed: u64, runs: usize) -> Result<Option<Counterexample>> {
        let mut rng = Rng::with_seed(seed);
        for (index, shape) in (0..runs).zip(self.kit.shapes().iter().cycle()) {
            let size = size_of_run(index, &mut rng).min(self.kit.brute_force_size());
            let request = Request { shape, size, seed: rng.u32(..).into() };
            let trial = self.trial(request, None)?;
            if let Some(first) = self.test(bench, index + 1, &trial)? {
                return Ok(Some(self.shrink(bench, first, trial.choices, request)));
            }
            bench.report(Progress::Passed { size });
        }
        Ok(None)
    }

    fn trial(&self, request: Request, choices: Option<&Choices>) -> Result<Trial> {
        self.kit.trial(request, choices, self.brute_force.is_none())
    }

    fn test(&self, bench: &mut Bench, run: usize, trial: &Trial) -> Result<Option<Counterexample>> {
        match self.brute_force {
            Some(_) => bench.test_against(self.brute_force, run, &trial.input),
            None => bench.test(run, &trial.input, Some(&trial.answer)),
        }
    }

    fn shrink(
        &self,
        bench: &mut Bench,
        mut best: Counterexample,
        choices: Choices,
        request: Request,
    ) -> Counterexample {
        let deadline = Instant::now() + SHRINK_TIME;
        let mut replayed = HashSet::new();
        bench.report_shrinking(&best);
        choices.shrink(|choices| {
            if Instant::now() > deadline || interrupted() || !replayed.insert(choices.clone()) {
                return None;
            }
            // A kit that fails on a candidate must not cost the user the failure already found.
            let trial = self.trial(request, Some(choices)).ok()?;
            if !bench.is_worth_trying(&trial.input, &best) {
                return None;
            }
            let failure = self.test(bench, best.run, &trial).ok()??;
            bench.improve(&mut best, failure).then_some(trial.choices)
        });
        best
    }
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
