//! What must hold for the bundle of every problem.

use std::fs;

use anyhow::{ensure, Result};
use libtest_mimic::Trial;
use runner::{Cases, Kit, Limits, Problem, Program, Rules, Verdict};

use crate::every_problem::{programs, trial};
use crate::support::{assert_has, assert_lacks, rustc, scratch, text, type_check, Compiled};

/// The one problem whose bundles are tried by default.
const SHOWCASE: &str = "hdu1506";

fn bundle(problem: &Problem, args: &[&str]) -> String {
    let run = tests::cart().args(["bundle", &problem.id]).args(args).assert().success();
    assert_lacks(&text(&run.get_output().stderr), &["warning"]);
    text(&run.get_output().stdout)
}

/// `cart` has built the file with `rustc -O` as 2021 and run the samples; this does so as 2024, and
/// checks it as 2018.
fn default_bundle(problem: &Problem) -> Result<()> {
    let source = bundle(problem, &[]);
    ensure!(source.len() <= 50_000, "{} bytes", source.len());
    assert_has(&source, &[&fs::read_to_string(problem.dir.join("main.rs"))?.replace("\r\n", "\n")]);
    assert_lacks(&source, &["OnceLock", "#[test]", "cfg(test)"]);
    type_check(&source, "2018");
    if problem.id == SHOWCASE {
        is_lean(&source);
    }
    // For .ci/bundles, which tries the same file on other compilers.
    let saved = scratch().join("problems");
    fs::create_dir_all(&saved)?;
    fs::write(saved.join(format!("{}.rs", problem.id)), &source)?;

    let compiled = Compiled::new(&source, "2024", &[]);
    let mut rules = Rules::from(Limits::GENEROUS);
    for case in &Cases::find(&problem.samples())? {
        let program = Program::new(compiled.program());
        let mut outcome = rules.test(&program, &case.input, Some(&case.expected))?;
        // Asking for a checker builds every problem.
        if outcome.verdict == Verdict::WrongAnswer {
            rules.checker = programs(problem)?.1.and_then(Kit::checker);
            outcome = rules.test(&program, &case.input, Some(&case.expected))?;
        }
        ensure!(outcome.verdict == Verdict::Accepted, "sample {}: {}", case.name, outcome.detail);
    }
    Ok(())
}

/// `spoj` asks all that `cses` does, and more. Clippy holds each bundle's calls to the judge's Rust.
fn old_edition(problem: &Problem) -> Result<()> {
    let source = bundle(problem, &["--judge", "spoj"]);
    type_check(&source, "2018");
    type_check(&source, "2015");
    Ok(())
}

fn is_lean(source: &str) {
    assert_has(source, &["// hdu1506: Largest Rectangle in a Histogram", "statiolake", "avx2"]);
    assert_lacks(&source.to_lowercase(), &["treap", "suffix", "itertools"]);

    let lints = "#[deny(dead_code, unused_imports, unused_macros, unused_macro_rules)]";
    assert_has(source, &["#[allow(warnings)]"]);
    let (_folder, mut rustc) = rustc(&source.replace("#[allow(warnings)]", lints), "2021");
    rustc.arg("--emit=metadata").assert().success();
}

fn portable(problem: &Problem) -> Result<()> {
    assert_lacks(&bundle(problem, &["--portable"]), &["target_arch", "avx2", "std::arch"]);
    Ok(())
}

pub fn trials(problem: &'static Problem) -> Vec<Trial> {
    let is_showcase = problem.id == SHOWCASE;
    let test = |name: &str, test: fn(&Problem) -> Result<()>| {
        trial(format!("{}::{name}", problem.id), move || test(problem))
    };
    let mut trials = vec![test("default", default_bundle).with_ignored_flag(!is_showcase)];
    // A bundle takes seconds, so SPOJ gets only what is likely to be sent there.
    let is_for_spoj = is_showcase
        || problem.judge.as_deref() == Some("SPOJ")
        || problem.technique.as_deref() == Some("Treap");
    trials.extend(is_for_spoj.then(|| test("old_editions", old_edition).with_ignored_flag(true)));
    trials.extend(is_showcase.then(|| test("portable", portable)));
    trials
}
