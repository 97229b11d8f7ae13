//! What must hold for the bundle of every problem.

use std::fs;

use anyhow::{ensure, Result};
use libtest_mimic::Trial;
use runner::{Cases, Judge, Kit, Limits, Problem, Program, Verdict};

use crate::every_problem::{programs, trial};
use crate::support::{assert_has, assert_lacks, rustc, text, type_check, Compiled};

fn bundle(problem: &Problem, args: &[&str]) -> String {
    let run = tests::cart().args(["bundle", &problem.id]).args(args).assert().success();
    assert_lacks(&text(&run.get_output().stderr), &["warning"]);
    text(&run.get_output().stdout)
}

/// `cart` has built the file with `rustc -O` as 2021 and run the samples; this does so as 2024.
fn default_bundle(problem: &Problem) -> Result<()> {
    let source = bundle(problem, &[]);
    ensure!(source.len() <= 50_000, "{} bytes", source.len());
    assert_has(&source, &[&fs::read_to_string(problem.dir.join("main.rs"))?.replace("\r\n", "\n")]);
    assert_lacks(&source, &["OnceLock", "#[test]", "cfg(test)"]);
    type_check(&source, "2021");

    let compiled = Compiled::new(&source, "2024", &["-O"]);
    let judge =
        Judge { limits: Limits::GENEROUS, checker: programs(problem)?.1.and_then(Kit::checker) };
    for case in &Cases::find(&problem.samples())? {
        let outcome =
            judge.test(&Program::new(compiled.program()), &case.input, Some(&case.expected))?;
        ensure!(outcome.verdict == Verdict::Accepted, "sample {}: {}", case.name, outcome.detail);
    }
    Ok(())
}

/// The two profiles differ only in size, and `spoj` has the lower limit.
fn old_edition(problem: &Problem) -> Result<()> {
    let judge = if problem.id.starts_with("cses") { "cses" } else { "spoj" };
    type_check(&bundle(problem, &["--judge", judge]), "2018");
    Ok(())
}

fn small_and_lean(problem: &Problem) -> Result<()> {
    let source = bundle(problem, &[]);
    ensure!(source.len() <= 30_000, "{} bytes", source.len());
    assert_has(&source, &["// hdu1506: Largest Rectangle in a Histogram", "statiolake"]);
    assert_lacks(&source.to_lowercase(), &["treap", "suffix", "itertools"]);

    let lints = "#[deny(dead_code, unused_imports, unused_macros, unused_macro_rules)]";
    assert_has(&source, &["#[allow(warnings)]"]);
    let (_folder, mut rustc) = rustc(&source.replace("#[allow(warnings)]", lints), "2021");
    rustc.arg("--emit=metadata").assert().success();
    Ok(())
}

pub fn trials(problem: &'static Problem) -> Vec<Trial> {
    let test = |name: &str, test: fn(&Problem) -> Result<()>| {
        trial(format!("{}::{name}", problem.id), move || test(problem))
    };
    let mut trials = vec![test("default", default_bundle), test("edition_2018", old_edition)];
    trials.extend((problem.id == "hdu1506").then(|| test("small_and_lean", small_and_lean)));
    trials
}
