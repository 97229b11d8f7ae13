//! Tests of `cart bundle`: on every problem, on projects outside the workspace, and on bad input.

mod boundary;
mod command;
mod contest;
#[path = "../practice/every_problem.rs"]
mod every_problem;
mod faults;
mod hazards;
mod problems;
mod registry;
mod size;
mod support;
mod versions;

use std::process::ExitCode;

use libtest_mimic::Trial;

/// Makes a trial of each function, named by its path. Those after `slow:` are ignored by default.
macro_rules! trials {
    ($($quick:ident),*; slow: $($slow:ident),* $(,)?) => {
        pub fn trials() -> Vec<libtest_mimic::Trial> {
            let module = module_path!().trim_start_matches("bundle::");
            let trial = |name: &str, test: fn()| {
                libtest_mimic::Trial::test(format!("{module}::{name}"), move || {
                    test();
                    Ok(())
                })
            };
            vec![
                $(trial(stringify!($quick), $quick),)*
                $(trial(stringify!($slow), $slow).with_ignored_flag(true),)*
            ]
        }
    };
}
use trials;

fn main() -> ExitCode {
    let others: [fn() -> Vec<Trial>; 8] = [
        registry::trials,
        contest::trials,
        boundary::trials,
        faults::trials,
        hazards::trials,
        command::trials,
        size::trials,
        versions::trials,
    ];
    let others = std::cell::Cell::new(others.into_iter().flat_map(|trials| trials()).collect());
    every_problem::run(|problem| {
        let once: Vec<Trial> = others.take();
        once.into_iter().chain(problems::trials(problem))
    })
}
