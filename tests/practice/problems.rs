//! Finding problems, making them, and living beside half-finished ones.

use std::fs;

use crate::support::{printing, subject, Place};

fn describe(place: &Place, id: &str, metadata: &str) {
    let manifest = format!("[package]\nname = '{id}'\n[package.metadata.problem]\n{metadata}");
    place.write(&format!("problems/{id}/Cargo.toml"), manifest);
}

#[test]
fn list_goes_by_technique_and_then_difficulty() {
    let place = Place::checkout("list");
    describe(&place, "a-bare", "a-later-key = true");
    describe(&place, "b-own", "technique = 'Flows'\ntitle = \"\\u001b[2J\"");
    describe(&place, "c-hard", "technique = 'Spans'\ndifficulty = 4");
    describe(
        &place,
        "d-easy",
        "technique = 'Spans'\ndifficulty = 1\njudge = 'HDU'\nurl = 'its-link'",
    );
    describe(&place, "e-first", "technique = 'The tree itself'\ndifficulty = 5");
    describe(&place, "f-broken", "time-limit-seconds = 0");
    let said = place.cart(&["list"]).is(0, &["HDU  its-link", r"\u{1b}[2J", "missing or broken"]);
    let firsts: Vec<_> =
        said.out.lines().filter_map(|line| line.split_whitespace().next()).collect();
    let order = "The e-first Spans d-easy c-hard Flows b-own Other a-bare f-broken";
    assert_eq!(firsts.join(" "), order);
    place
        .cart(&["test", "f-broken"])
        .is(1, &["CE", "time-limit-seconds: expected seconds above 0"]);
}

#[test]
fn a_mistyped_id_gets_a_suggestion() {
    let mut place = Place::empty();
    place.dir = tests::root().join("problems/hdu1506");
    for (action, typed) in [("test", "hud1506"), ("stress", "HDU1506"), ("gen", "1506")] {
        place.cart(&[action, typed]).is(2, &["did you mean `hdu1506`?"]);
    }
    place.cart(&["test", "zzz"]).is(2, &["`cart list`"]);
    for args in [&["list"][..], &["test"], &["new", "a"], &["stress", "a"]] {
        Place::empty().cart(args).is(2, &["not inside a checkout", "`cargo new practice`"]);
    }
}

#[test]
fn a_new_problem_builds_and_serves_every_command() {
    let place = Place::checkout("new");
    place.cart(&["new", "fresh"]).is(0, &["cart test fresh"]);
    place.cart(&["test", "fresh"]).is(1, &["1 s (default), 256 MB (default)", "no cases in"]);
    let other_task = || place.unhurried(&["stress", "fresh", "--command", "echo 14"]);
    other_task().is(2, &["kit.rs is still the template"]).lacks(&["WA"]);
    place.add_case("problems/fresh/samples/1", "3\n5 2 7\n", "14\n");
    other_task().is(2, &["kit.rs is still the template"]).lacks(&["WA"]);
    assert!(!place.dir.join("problems/fresh/failures").exists());

    // With this sample, the template's task is the problem.
    place.write("problems/fresh/samples/1.in", "3\n5 2 7\n");
    place.write("problems/fresh/samples/1.out", "2\n");
    place.unhurried(&["test", "fresh"]).is(0, &["100 s, 256 MB (default)", "1 of 1"]);
    place.unhurried(&["test", "fresh", "--command", "echo 2"]).is(0, &["1 of 1"]);
    place.unhurried(&["stress", "fresh", "--runs", "20"]).is(0, &["AC", "still the template"]);
    place.unhurried(&["stress", "fresh", "--command", "echo 0"]).is(1, &["input\n1\n1\n"]);

    // Any value at most the least is now right.
    let checker = ".checker(|_, output, answer| match output.read::<i64>() <= answer.read() {
        true => Ok(()), false => Err(\"too great\".into()) }).run()";
    place.edit("problems/fresh/kit.rs", ".run()", checker);
    place
        .unhurried(&["stress", "fresh", "--runs", "20", "--command", "echo 0"])
        .is(0, &["AC"])
        .lacks(&["template"]);
    for (output, code, text) in
        [("1", 0, "AC"), ("3", 1, "too great"), ("x", 1, "`x`"), ("1 1", 1, "goes on")]
    {
        let command = format!("echo {output}");
        let args = ["test", "fresh", "--cases", "problems/fresh/samples", "--command", &command];
        place.unhurried(&args).is(code, &[text, if code == 0 { "AC" } else { "WA" }]);
    }

    place.write("problems/fresh/main.rs", printing("1"));
    place.cart(&["bundle", "fresh"]).is(0, &["passes the sample"]);

    place.edit("problems/fresh/kit.rs", "values.iter().min()", "[values[9]]");
    place.cart(&["stress", "fresh"]).is(2, &["the kit failed", "index out of bounds"]);
}

#[test]
fn new_overwrites_nothing_and_takes_only_safe_names() {
    let place = Place::checkout("names");
    place.write("problems/mine/main.rs", "my work");
    place.cart(&["new", "mine"]).is(2, &["exists already"]);
    let long = "a".repeat(65);
    for name in
        ["../up", "a/b", "a\"b", "a b", "", "1a", &long, "deps", "NUL", "com1", "judge_io", "serde"]
    {
        place.cart(&["new", name]).is(2, &["cannot be an id"]);
    }
    assert_eq!(place.read("problems/mine/main.rs"), "my work");
    assert_eq!(fs::read_dir(place.dir.join("problems")).unwrap().count(), 1);
}

#[test]
fn half_finished_problems_stop_no_other() {
    let place = Place::checkout("halves");
    ["a-whole", "b-typo", "c-no-samples", "d-no-kit"].iter().for_each(|id| place.add_histogram(id));
    place.write("problems/b-typo/main.rs", "fn main() { undefined() }");
    fs::remove_dir_all(place.dir.join("problems/c-no-samples/samples")).unwrap();
    fs::remove_file(place.dir.join("problems/d-no-kit/kit.rs")).unwrap();
    let verdicts =
        || place.unhurried(&["test", "--json"]).is(1, &["`undefined`"]).column("verdict");
    assert_eq!(verdicts(), ["AC", "CE", "FAIL", "AC"]);
    place.cart(&["stress", "d-no-kit"]).is(2, &["has no kit.rs"]);
    place.unhurried(&["test", "b-typo", "--command", &subject("no-bug")]).is(0, &["1 of 1"]);

    // With these, Cargo cannot load the workspace at all.
    place.write("problems/e-no-manifest/main.rs", "");
    place.write("problems/f-not-toml/Cargo.toml", "[package");
    describe(&place, "g-no-target", "");
    assert_eq!(verdicts(), ["AC", "CE", "FAIL", "AC", "CE", "CE", "CE"]);
    place.unhurried(&["stress", "a-whole", "--runs", "5"]).is(0, &["AC"]);
}
