//! `cart stress`, `cart gen` and `cart test --max`.

use std::sync::LazyLock;

use runner::{
    Counterexample, Judge, Limits, Oracle, Program, Progress, Stress, Targets, Verdict, Workspace,
};

use crate::support::{subject, Place, Said};

/// `hdu1506` with a judge's maximum of 300 bars, so that `--max` is quick.
fn checkout(id: &str) -> Place {
    let place = Place::checkout(id);
    place.add_histogram(id);
    place.edit(&format!("problems/{id}/kit.rs"), "500_000", "500");
    place.edit(&format!("problems/{id}/kit.rs"), "usize = 100_000;", "usize = 300;");
    place
}

/// Shared by the tests that save nothing in it.
static BARS: LazyLock<Place> = LazyLock::new(|| checkout("bars"));

static REAL_KIT: LazyLock<runner::Kit> = LazyLock::new(|| {
    let workspace = Workspace::find(tests::root()).unwrap();
    let problem = workspace.problem("hdu1506").unwrap();
    workspace
        .build_in(runner::Profile::Dev, &[problem], Targets::Kit)
        .unwrap()
        .remove(0)
        .kit
        .unwrap()
});

fn stress(
    bug: &str,
    seed: u64,
    runs: usize,
    report: impl FnMut(Progress),
) -> Option<Counterexample> {
    let oracle = Oracle::Kit { kit: &REAL_KIT, brute_force: None };
    let program = Program::shell(&subject(bug));
    oracle.stress(&program, &Limits::GENEROUS.into(), seed, runs, report).unwrap().failure
}

/// The numbers of the input that exposes `bug`, which must be a valid one for HDU 1506.
fn counterexample(bug: &str, seed: u64) -> Vec<u64> {
    let failure = stress(bug, seed, 1000, |_| {}).expect("the bug is found");
    assert_eq!(failure.outcome.verdict, Verdict::WrongAnswer);
    let numbers: Vec<u64> = failure.input.split_whitespace().map(|n| n.parse().unwrap()).collect();
    let mut rest = &numbers[..];
    while let [n @ (1..), after @ ..] = rest {
        assert!(after[..*n as usize].iter().all(|&height| height <= 1_000_000_000));
        rest = &after[*n as usize..];
    }
    assert_eq!(rest, [0]);
    numbers
}

fn assert_planted_bugs_are_shrunk(seed: u64) {
    // 2^32 needs five bars of at most 10^9.
    assert_eq!(counterexample("32-bit-area", seed).len(), 7);
    assert_eq!(counterexample("equal-heights", seed), [2, 1, 1, 0]);
    assert_eq!(counterexample("kept-state", seed), [1, 1, 1, 0, 0]);
}

#[test]
fn planted_bugs_are_shrunk_to_a_few_numbers() {
    assert_planted_bugs_are_shrunk(1);
}

#[test]
#[ignore = "slow"]
fn planted_bugs_are_shrunk_from_other_seeds() {
    (2..=3).for_each(assert_planted_bugs_are_shrunk);
}

#[test]
#[ignore = "slow"]
fn a_bug_that_needs_many_values_is_found() {
    assert!(counterexample("narrow-window", 1).len() > 65);
}

#[test]
fn a_quick_test_starts_tiny_and_reaches_a_hundred_values() {
    let mut sizes = Vec::new();
    let failure = stress("no-bug", 1, 120, |progress| match progress {
        Progress::Passed { size } => sizes.push(size),
        Progress::Shrinking { .. } => {}
    });
    assert!(failure.is_none());
    assert!(sizes[..20].iter().all(|&size| size < 6) && sizes.iter().any(|&size| size >= 100));
}

#[test]
fn judge_and_stress_pass_on_their_limits_and_checker() {
    let (program, limits) = (Program::shell("echo 7"), Limits::GENEROUS);
    let stress = Stress { kit: &REAL_KIT, program: &program, limits, seed: 1, runs: 1 };
    assert_eq!(stress.run(|_| {}).unwrap().unwrap().input, "1 0\n0\n");

    let place = Place::with_case("1", "2");
    let verdict = |judge: Judge, behaviour: &str| {
        let (input, expected) = (place.dir.join("1.in"), place.dir.join("1.out"));
        judge.test(&Program::shell(&subject(behaviour)), &input, Some(&expected)).unwrap().verdict
    };
    let checker = Some(Program::shell(&subject("check reason")));
    assert_eq!(verdict(Judge { limits, checker }, "echo"), Verdict::Accepted);
    if cfg!(target_os = "linux") {
        let limits = Limits { stack: Some(runner::MB), ..limits };
        assert_eq!(verdict(Judge { limits, checker: None }, "recurse 2"), Verdict::RuntimeError);
    }
}

#[test]
fn the_solver_is_the_default() {
    BARS.unhurried(&["stress", "bars", "--runs", "30"]).is(0, &["AC 30 inputs"]);
}

#[test]
#[cfg(unix)]
fn a_failure_is_saved_and_the_printed_commands_repeat_it() {
    let place = checkout("saved");
    place.write("problems/saved/failures/1.out", "the user's own");
    let command = subject("equal-heights \"it's $HOME \x1b[2J\"");
    let said = place.unhurried(&["stress", "saved", "--seed", "5", "--command", &command]);
    let said = said.is(1, &["WA", "input\n2 1 1\n0\n\nbrute force\n2\n\noutput\n1\n"]);
    assert!(!said.out.contains('\x1b'));

    let paste = |label: &str| place.paste(&said, label);
    assert_eq!(paste("repeat: ").is(1, &[]).out, said.out);
    paste("retest: ").is(1, &["WA", "expected `2`, found `1`", "0 of 1"]);
    let saved = ["1.out", "2.in", "2.ans", "2.out"]
        .map(|file| place.read(&format!("problems/saved/failures/{file}")));
    assert_eq!(saved, ["the user's own", "2 1 1\n0\n", "2\n", "1\n"]);
}

#[test]
fn a_solution_file_may_use_the_workspaces_crates() {
    let place = checkout("own");
    let file = "my \"best\" try.rs".replace('"', if cfg!(windows) { "'" } else { "\"" });
    place.write(
        &file,
        place.read("problems/own/main.rs") + "#[allow(unused)] use itertools::Itertools;",
    );
    place.unhurried(&["test", "own", "--solution", &file]).is(0, &["1 of 1"]);
    place.write(&file, "fn main() { println!(\"8\\n4000\") }");
    place.unhurried(&["stress", "own", "--solution", &file]).is(1, &["WA", "input\n1 0\n0\n"]);
    place.write(&file, "fn main() { undefined() }");
    for action in ["test", "stress"] {
        place.cart(&[action, "own", "--solution", &file]).is(1, &["CE", "`undefined`"]);
    }
    place.cart(&["test", "own", "--solution", "mine.py"]).is(2, &["--command"]);
    place.cart(&["test", "own", "--solution", "absent.rs"]).is(2, &["cannot read absent.rs"]);
}

#[test]
#[ignore = "builds proconio's macros, which may have to be downloaded"]
fn a_solution_file_may_use_proconios_macros() {
    let place = checkout("macros");
    let source = r#"use proconio::{derive_readable, fastout, input};
        #[derive_readable]
        struct Pair(u32, u32);
        #[fastout]
        fn main() {
            input! { pair: Pair }
            println!("{}", pair.0 + pair.1);
        }"#;
    place.write("mine.rs", source);
    place.add_case("cases/1", "3 4", "7");
    let args = ["test", "--cases", "cases", "--solution", "mine.rs", "--time-limit", "100"];
    let mut online = place.command(tests::cart_path());
    Said::from(online.env_remove("CARGO_NET_OFFLINE").args(args).output().unwrap()).is(0, &[]);
    place.cart(&args).is(0, &["1 of 1"]);
}

#[test]
#[ignore = "builds the libraries once more, with checks"]
fn debug_checks_a_problems_solver_and_a_solution_file() {
    let place = checkout("checked");
    let source = "fn main() { debug_assert!(false) }";
    place.write("problems/checked/main.rs", source);
    place.write("mine.rs", source);
    place.unhurried(&["stress", "checked", "--debug"]).is(1, &["RE", "main.rs:1:", " --debug"]);
    let said = place.unhurried(&["test", "checked", "--debug", "--solution", "mine.rs"]);
    said.is(1, &["RE", "mine.rs:1:"]);
}

#[test]
fn either_half_of_a_kit_can_be_replaced() {
    let place = checkout("halved");
    let stress = |args: &[&str]| place.unhurried(&[&["stress", "halved"], args].concat());
    let [generator, right, wrong] = ["generate", "no-bug", "equal-heights"].map(subject);
    stress(&["--gen", &generator, "--runs", "9"]).is(0, &["AC 9 inputs"]);
    stress(&["--gen", &generator, "--command", &wrong]).is(1, &["2 7 7 0\n\nbrute force\n14\n"]);

    place.edit("problems/halved/kit.rs", "let mut best = 0;", "let mut best: u64 = panic!();");
    stress(&["--brute", &right, "--command", &wrong])
        .is(1, &["input\n2 1 1\n0\n"])
        .lacks(&["note"]);
    stress(&["--brute", &subject("panic")]).is(2, &["the brute force failed", "on purpose"]);
}

#[test]
fn gen_follows_its_seed_size_and_shape() {
    let input = |args: &[&str]| BARS.cart(&[&["gen", "bars"], args].concat()).is(0, &[]).out;
    assert_eq!(input(&["--seed", "3"]), input(&["--seed", "3"]));
    assert_ne!(input(&["--seed", "3"]), input(&["--seed", "4"]));
    for (size, n) in [("200", 200), ("max", 300), ("3000", 3000)] {
        let text = input(&["--size", size, "--shape", "sorted"]);
        let case: Vec<u64> =
            text.lines().next().unwrap().split(' ').map(|n| n.parse().unwrap()).collect();
        assert!(case[0] == n && case.len() as u64 == n + 1 && case[1..].is_sorted());
        assert_eq!(text.lines().count(), 31);
    }
    BARS.cart(&["gen", "bars", "--shape", "round"]).is(2, &["no shape `round`", "all-equal"]);
    BARS.cart(&["gen", "bars", "--size", "big"]).is(2, &["whole number"]);
}

#[test]
fn max_says_what_it_checked() {
    let max = |args: &[&str]| BARS.unhurried(&[&["test", "bars", "--max"], args].concat());
    max(&[]).is(0, &["all-equal  (limits only", "many-tiny-cases"]);
    max(&["--command", &subject("no-bug")]).is(0, &["compared with the problem's solver"]);
    max(&["--command", &subject("32-bit-area")]).is(1, &["WA", "expected `300000000000`"]);
}
