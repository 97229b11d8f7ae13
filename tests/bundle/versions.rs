//! `judge-io` with the versions of proconio that its features serve.

use assert_cmd::Command;

use crate::support::{assert_has, assert_lacks, Compiled, Project};

const MAIN: &str = "use judge_io::{Count, Word};
use proconio::{input, marker::Usize1};

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, word: Word }
    io.line(word.len());
    let positions = io.many::<Usize1>(n);
    io.row(positions);
}
";

const BAD_INPUT: [(&str, &str); 5] = [
    ("x", "line 1: \"x\" is not an integer"),
    ("9999999999", "line 1: the count 9999999999 is too large"),
    ("1 é", "line 1: a word may hold only ASCII characters"),
    ("2 ab\n1 0", "line 2: expected a number from 1 up, found 0"),
    ("2 ab\n1", "line 2: the input ends in the middle of a case"),
];

fn project(version: &str, features: &[&str], main: &str) -> Project {
    let path = toml::Value::from(tests::root().join("crates/judge-io").to_str().unwrap());
    let dependencies = format!(
        "proconio = \"={version}\"\njudge-io = {{ path = {path}, features = {features:?} }}"
    );
    Project::new(&format!("proconio-{version}"), &dependencies, main)
}

fn is_served(version: &str, feature: &str) {
    let project = project(version, &[feature], MAIN);
    let bundle = project.faithful_bundle(&["solution"], "2021", "2 abc\n4 5\n");
    assert_has(&bundle, &[&format!("proconio {version}"), "mod proconio {"]);
    assert_lacks(&bundle, &["proconio 0.5"]);
    let built = Compiled::new(&bundle, "2021", &[]);
    for (input, cause) in BAD_INPUT {
        let run = Command::new(built.program()).write_stdin(input).assert();
        run.code(1).stderr(format!("error: {cause}\n"));
    }
    // That judge has 0.5 installed, under the same name.
    assert_has(&project.quiet_bundle(&["solution", "--judge=atcoder"]), &["mod proconio {"]);
}

fn proconio_0_4() {
    is_served("0.4.5", "proconio04");
}

fn proconio_0_6() {
    is_served("0.6.0", "proconio06");
}

/// Cargo joins the features that the packages of a workspace ask for.
fn the_features_take_nothing_from_0_5() {
    let main =
        MAIN.replace("io.many::<Usize1>(n)", "proconio::read_value!(from &mut io, [Usize1; n])");
    let project = project("0.5.0", &["proconio04", "proconio06"], &main);
    project.faithful_bundle(&["solution"], "2021", "2 abc\n4 5\n");
}

crate::trials! {
    ; slow:
    proconio_0_4,
    proconio_0_6,
    the_features_take_nothing_from_0_5,
}
