//! A stress test on the inputs of any program that takes a seed.

use std::process::Stdio;
use std::time::{Duration, Instant};

use anyhow::{ensure, Context, Result};

use super::bench::{output_of, tokens, Bench, HELPER_LIMITS};
use super::finding::{Counterexample, Progress};
use crate::process::Program;

/// How long later seeds are tried after a failure. Only the generator knows which inputs are
/// valid, so a failing one cannot be cut down.
const SEARCH_TIME: Duration = Duration::from_secs(3);

pub fn run(
    bench: &mut Bench,
    generator: &Program,
    brute_force: Option<&Program>,
    first_seed: u64,
    runs: usize,
) -> Result<Option<Counterexample>> {
    let input_of = |run: usize| generate(generator, first_seed.wrapping_add(run as u64 - 1));
    let mut first = None;
    for run in 1..=runs {
        let input = input_of(run)?;
        first = bench.test_against(brute_force, run, &input)?;
        if first.is_some() {
            break;
        }
        bench.report(Progress::Passed { size: tokens(&input) });
    }
    let Some(mut best) = first else { return Ok(None) };

    bench.report_shrinking(&best);
    let deadline = Instant::now() + SEARCH_TIME;
    for run in (best.run + 1..).take_while(|_| Instant::now() < deadline) {
        // A helper that fails now must not cost the user the failure already found.
        let Ok(input) = input_of(run) else { break };
        if bench.is_worth_trying(&input, &best) {
            if let Ok(Some(smaller)) = bench.test_against(brute_force, run, &input) {
                bench.improve(&mut best, smaller);
            }
        }
    }
    Ok(Some(best))
}

fn generate(generator: &Program, seed: u64) -> Result<String> {
    let run = generator.with_args([seed.to_string()]).run_on(Stdio::null(), &HELPER_LIMITS);
    let input = output_of(run).with_context(|| format!("the generator failed on seed {seed}"))?;
    ensure!(!input.is_empty(), "the generator printed nothing on seed {seed}");
    Ok(input)
}
