//! What must hold for the bundle of every problem.

use std::fs;

use anyhow::{ensure, Result};
use libtest_mimic::Trial;
use runner::{Cases, Kit, Limits, Problem, Program, Rules, Verdict};

use crate::every_problem::{programs, trial};
use crate::support::{
    assert_has, assert_lacks, pasted_size, rustc, scratch, text, type_check, Compiled,
};

/// The one problem whose bundles are tried by default.
const SHOWCASE: &str = "hdu1506";

/// The problems whose default bundle has no room for the libraries' vector paths.
const PORTABLE: [&str; 7] = [
    "cf1117g",
    "cf702f",
    "jsc2019-final-h",
    "lc-persistent-range-affine-range-sum",
    "luogu-p10284",
    "luogu-p5654",
    "spoj-periodni",
];

/// The bundle, and what was said of it.
fn bundle(problem: &Problem, args: &[&str]) -> (String, String) {
    let run = tests::cart().args(["bundle", &problem.id]).args(args).assert().success();
    let (source, said) = (text(&run.get_output().stdout), text(&run.get_output().stderr));
    assert_lacks(&said, &["warning"]);
    assert!(pasted_size(&source) <= 50_000, "{said}");
    (source, said)
}

/// `cart` has built the file with `rustc -O` as 2021 and run the samples; this does so as 2024, and
/// checks it as 2018.
fn default_bundle(problem: &Problem) -> Result<()> {
    let (source, said) = bundle(problem, &[]);
    if !PORTABLE.contains(&problem.id.as_str()) {
        assert_lacks(&said, &["the vector paths are left out"]);
    }
    let main = fs::read_to_string(problem.dir.join("main.rs"))?;
    // A module's text takes the place of its declaration.
    let lines = Vec::from_iter(main.lines());
    for part in lines.split(|line| line.starts_with("mod ") && line.ends_with(';')) {
        assert_has(&source, &[&part.join("\n")]);
    }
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
    let (source, _) = bundle(problem, &["--judge", "spoj"]);
    type_check(&source, "2018");
    type_check(&source, "2015");
    Ok(())
}

fn is_lean(source: &str) {
    assert_has(source, &["// hdu1506: Largest Rectangle in a Histogram", "statiolake"]);
    let (_, libraries) = source.split_once("\nmod cartesian {").unwrap();
    let (cartesian, judge_io) = libraries.split_once("\nmod judge_io {").unwrap();
    for library in [cartesian, judge_io] {
        assert_has(library, &["is_x86_feature_detected", "_mm256_"]);
    }
    assert_lacks(&source.to_lowercase(), &["treap", "suffix", "itertools"]);

    let lints = "#[deny(dead_code, unused_imports, unused_macros, unused_macro_rules)]";
    assert_has(source, &["#[allow(warnings)]"]);
    let (_folder, mut rustc) = rustc(&source.replace("#[allow(warnings)]", lints), "2021");
    rustc.arg("--emit=metadata").assert().success();
}

fn portable(problem: &Problem) -> Result<()> {
    assert_lacks(&bundle(problem, &["--portable"]).0, &["target_arch", "avx2", "std::arch"]);
    Ok(())
}

pub fn trials(problem: &'static Problem) -> Vec<Trial> {
    let is_showcase = problem.id == SHOWCASE;
    let test = |name: &str, test: fn(&Problem) -> Result<()>| {
        trial(format!("{}::{name}", problem.id), move || test(problem))
    };
    let mut trials = vec![test("default", default_bundle).with_ignored_flag(!is_showcase)];
    // A bundle takes seconds, so SPOJ gets only what is likely to be sent there. Luogu's treap
    // problems use the same stores as the others.
    let judge = problem.judge.as_deref();
    let is_for_spoj = is_showcase
        || judge == Some("SPOJ")
        || problem.technique.as_deref() == Some("Treap") && judge != Some("Luogu");
    trials.extend(is_for_spoj.then(|| test("old_editions", old_edition).with_ignored_flag(true)));
    trials.extend(is_showcase.then(|| test("portable", portable)));
    trials
}
