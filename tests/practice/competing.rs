//! Packages and cases as cargo-compete leaves them.

use crate::support::{printing, subject, Place, Said};

const SUITE: &str = r#"---
type: Batch
timelimit: 1m 40s 500ms
match:
  Float:
    relative_error: ~
    absolute_error: 1e-3

cases:
  - name: sample1
    in: |
      0.5005
    out: |
      0.5

extend:
  - type: Text
    path: "./a"
    in: /in/*.txt
    out: /out/*.txt
"#;

/// Runs the subject's `behaviour` on the file `a.yml`.
fn judge(suite: &str, behaviour: &str) -> Said {
    let place = Place::empty();
    place.write("a.yml", suite);
    place.cart(&["test", "--cases", "a.yml", "--command", &subject(behaviour), "--json"])
}

#[test]
fn a_package_is_known_by_its_aliases() {
    let bins =
        "[[bin]]\nname = 'abc1-a'\npath = 'src/bin/a.rs'\n[package.metadata.cargo-compete.bin]\n";
    let new = "abc1-a = { alias = 'a', problem = 'its-link' }";
    let old = "a = { name = 'abc1-a', problem = { index = 'A', url = 'its-link' } }";
    let place = Place::package(&format!("{bins}{old}"));
    place.write("src/bin/a.rs", printing("0.5005"));
    place.write("testcases/a.yml", SUITE);
    place.cart(&["list"]).is(0, &["  a   ", "its-link"]);
    place.edit("Cargo.toml", old, new);
    place.cart(&["list"]).is(0, &["  a   ", "its-link"]);
    place.cart(&["test", "a"]).is(0, &["a  100.5 s, 256 MB (default), tolerance 1e-3", "1 of 1"]);
    place.cart(&["bundle", "abc1-a"]).is(0, &["passes the sample"]);
    place.cart(&["bundle", "a"]).is(0, &["abc1-a: ", "passes the sample"]);
    place.cart(&["test", "abc1-a", "--tolerance", "1e-9"]).is(1, &["WA"]);
    place.add_case("more/1", "", "0.5");
    place.cart(&["test", "a", "--cases", "more"]).is(0, &["1 of 1"]);
    place.cart(&["new", "a"]).is(2, &["exists already"]);
}

#[test]
fn a_file_is_read_alone_or_in_a_folder_with_the_cases_that_extend_it() {
    let place = Place::empty();
    place.write("testcases/a.yml", SUITE.replace('\n', "\r\n"));
    place.write("testcases/a/in/x.txt", "1.0005");
    place.write("testcases/a/out/x.txt", "1");
    place.write("testcases/config.yml", "cases:\n  - input: 1.in\n");
    let alone = ["test", "--cases", "testcases/a.yml", "--command", &subject("echo"), "--json"];
    assert_eq!(place.cart(&alone).is(0, &[]).column("case"), ["sample1", "x"]);
    let said = place.judge("echo", &["--json"]).is(0, &[]);
    assert_eq!(said.column("case"), ["testcases/a/sample1", "testcases/a/x"]);
}

#[test]
fn the_globs_of_extend_choose_and_pair_its_files() {
    let place = Place::empty();
    let extend = "extend: [{ type: Text, path: ./more, in: /q/*.question, out: '*.out' }]";
    place.write("a.yml", format!("type: Batch\n{extend}"));
    for (file, text) in [("q/1.question", "1"), ("a/1.out", "2"), ("other.in", "3")] {
        place.write(&format!("more/{file}"), text);
    }
    let said = place.cart(&["test", "--cases", "a.yml", "--command", &subject("echo")]);
    said.is(1, &["expected `2`, found `1`", "0 of 1", "other.in fits no glob"]);
    place.judge("echo", &[]).is(1, &["0 of 2"]).lacks(&["note"]);
}

#[test]
fn globs_are_those_of_gitignore() {
    let place = Place::empty();
    for file in ["1.txt", "2.dat", "_3.dat", ".4.dat"] {
        place.write(&format!("more/q/{file}"), "1");
        place.write(&format!("more/a/{file}"), "1");
    }
    for (glob, cases) in [
        ("*.{txt,dat}", &[".4", "1", "2", "_3"][..]),
        ("[^_]*.dat", &[".4", "2"]),
        ("[!_.]*", &["1", "2"]),
    ] {
        let extend = format!("extend: [{{ path: ./more, in: '/q/{glob}', out: '/a/{glob}' }}]");
        place.write("a.yml", extend);
        let said =
            place.cart(&["test", "--cases", "a.yml", "--command", &subject("echo"), "--json"]);
        let mut found = said.is(0, &[]).column("case");
        found.sort_by_key(ToString::to_string);
        assert_eq!(found, cases, "{glob}");
    }
}

/// A package whose binary has the `alias` and is AtCoder's abc1_a.
fn contest(alias: &str) -> Place {
    let link = "https://atcoder.jp/contests/abc1/tasks/abc1_a";
    let entry = format!("mine = {{ alias = '{alias}', problem = '{link}' }}");
    Place::package(&format!("[package.metadata.cargo-compete.bin]\n{entry}"))
}

#[test]
fn compete_toml_says_where_the_cases_are() {
    let place = contest("Ex");
    let test = |template: &str| {
        place.write("../compete.toml", format!("test-suite = '{template}'"));
        place.cart(&["test", "Ex", "--command", &subject("echo")])
    };
    for (template, file) in [
        ("./all/{{ contest }}/{{ problem | kebabcase }}.yml", "../all/abc1/ex.yml"),
        ("{{manifest_dir}}/{{ bin_name }}-{{ bin_alias }}.yml", "mine-Ex.yml"),
        ("{{ manifest_dir }}/testcases/{{ bin_alias }}.yml", "testcases/Ex.yml"),
    ] {
        place.write(file, "cases: [{ in: 1, out: 2 }]");
        test(template).is(1, &["WA", "0 of 1"]);
    }
    test("{{ bin_alias | slice: 0 }}").is(1, &["compete.toml", "`slice: 0` is not known", "WA"]);
    test("{% if contest %}a{% endif %}.yml").is(1, &["compete.toml", "a tag in `{% %}`"]);
}

#[test]
#[cfg(unix)]
fn relative_paths_start_at_the_workspaces_root() {
    let place = contest("a");
    let root = place.below("..");
    root.write("Cargo.toml", "[workspace]\nmembers = ['my solutions']");
    place.write("compete.toml", "test-suite = './suites/{{ bin_alias }}.yml'");
    let suite = "match: { Checker: { cmd: sh ./check.sh } }\ncases: [{ in: 1, out: 1 }]";
    let test = || place.cart(&["test", "a", "--command", &subject("echo")]);
    root.write("suites/a.yml", "cases: [{ in: 1, out: 2 }]");
    test().is(1, &["expected `2`", "0 of 1"]);

    std::fs::remove_dir_all(root.dir.join("suites")).unwrap();
    place.write("suites/a.yml", suite);
    place.write("check.sh", "true");
    test().is(0, &["1 of 1"]);
    root.write("check.sh", r#"[ "$ACTUAL_OUTPUT" = "$EXPECTED_OUTPUT" ]"#);
    test().is(1, &["WA", "0 of 1"]);
}

#[test]
fn an_unsubmittable_problem_has_no_cases_and_is_still_bundled() {
    let place = contest("a");
    place.write("testcases/a.yml", "---\ntype: Unsubmittable\n");
    place.cart(&["bundle", "a"]).is(0, &["the problem is unsubmittable", "no samples to run"]);
}

#[test]
#[cfg(target_os = "linux")]
fn the_judges_own_cases_are_found_in_the_cache() {
    let place = contest("a");
    place.write("testcases/a.yml", "type: Batch\nextend: [{ type: SystemTestCases }]");
    let test = |args: &[&str]| {
        let mut cart = place.command(tests::cart_path());
        cart.env("XDG_CACHE_HOME", place.dir.join("cache"));
        Said::from(cart.args(["test", "--command", &subject("echo")]).args(args).output().unwrap())
    };
    let folder = "cache/cargo-compete/system-test-cases/atcoder.jp/contests/abc1/tasks/abc1_a";
    test(&["a"]).is(1, &["not downloaded to", folder]);
    place.write(&format!("{folder}/in/big.txt"), "1");
    place.write(&format!("{folder}/out/big.txt"), "2");
    for args in [&["a"][..], &["--cases", "testcases/a.yml"]] {
        test(args).is(1, &["big: line 1", "0 of 1"]).lacks(&["note"]);
    }
}

#[test]
fn a_suite_that_states_no_time_limit_has_none() {
    let place = Place::empty();
    place.write("a.yml", "type: Batch\ntimelimit: ~\ncases: [{ in: 1, out: 1, timelimit: ~ }]");
    let cases = runner::Cases::find(&place.dir).unwrap();
    assert_eq!(cases.inputs()[0].rules.limits().time, std::time::Duration::MAX);
    let said = place.cart(&["test", "--cases", "a.yml", "--command", &subject("echo")]);
    said.is(0, &["no time limit, 256 MB"]);
    place.judge("echo", &[]).is(0, &["100 s, 256 MB"]);
}

#[test]
fn each_way_to_match_is_followed() {
    let absolute = "{ Float: { absolute_error: 0.1 } }";
    let relative = "{ Float: { relative_error: 0.1 } }";
    let cases = [
        ("Lines", r"1 2\n", "1 2", "AC"),
        ("Lines", r"1\n2", "1 2", "WA"),
        ("SplitWhitespace", r"1\n2", "1 2", "AC"),
        ("SplitWhitespace", r"1\n3", "1 2", "WA"),
        ("Exact", r"1 2\n", r"1 2\n", "AC"),
        ("Exact", r"1 2 \n", r"1 2\n", "WA"),
        (absolute, "0.05", "0", "AC"),
        (absolute, "105", "100", "WA"),
        (absolute, "0.5 1.5", r"0.5\n1.5", "WA"),
        (absolute, r"0.5 \n1.55\n", r"0.5\n1.5", "AC"),
        (relative, "105", "100", "AC"),
        (relative, "0.05", "0", "WA"),
    ];
    let lines = cases.map(|(method, output, expected, _)| {
        format!("  - {{ match: {method}, in: \"{output}\", out: \"{expected}\" }}\n")
    });
    let said = judge(&format!("timelimit: 100s\ncases:\n{}", lines.concat()), "echo");
    assert_eq!(said.column("verdict"), cases.map(|(.., verdict)| verdict));
}

#[test]
fn a_case_is_text_and_may_lack_its_output_or_have_its_own_limit() {
    let suite = "timelimit: 100s\ncases:\n  - { in: 007, out: '007' }\n  - { in: 1, out: ~ }";
    assert_eq!(judge(suite, "echo").column("verdict"), ["AC", "FAIL"]);
    let suite = "timelimit: 100s\ncases:\n  - { in: 1, out: 1, timelimit: 50ms }";
    assert_eq!(judge(suite, "print-then-sleep 5000 1").column("verdict"), ["TLE"]);
}

#[test]
#[cfg(unix)]
fn its_checker_gets_the_files_in_the_environment() {
    let suite = r#"
timelimit: 100s
match:
  Checker:
    cmd: grep -q "$(cat "$ACTUAL_OUTPUT")" "$INPUT" "$EXPECTED_OUTPUT" || exit 9
    shell: Bash
cases: [{ in: a b, out: c }, { in: c, out: a b }, { in: a }, { in: c, out: c }]"#;
    assert_eq!(judge(suite, "print-then-sleep 0 a").column("verdict"), ["AC", "AC", "AC", "WA"]);
}

#[test]
#[cfg(unix)]
fn its_checker_is_told_of_no_expected_output_that_was_not_given() {
    let place = Place::empty();
    let suite = r#"
match: { Checker: { cmd: '[ "${EXPECTED_OUTPUT+set}" = "$(cat "$INPUT")" ]' } }
cases: [{ in: '' }, { in: set, out: '' }, { in: set }]
extend: [{ path: more, in: '*.in', out: '*.out' }]"#;
    place.write("a.yml", suite);
    place.write("more/4.in", "");
    place.write("more/5.in", "set");
    let said = place.cart(&["test", "--cases", "a.yml", "--command", "cat", "--json"]);
    assert_eq!(said.column("verdict"), ["AC", "AC", "WA", "AC", "WA"]);
}

#[test]
fn a_file_that_cannot_be_followed_says_why() {
    for (suite, cause) in [
        ("type: Interactive", "interactive"),
        ("cases: [", "line 2"),
        ("timelimit: soon", "timelimit"),
        ("match: Close", "`match` is none of"),
        ("cases: [{ name: first, out: 1 }]", "first has no `in`"),
        ("extend: [{ path: a, in: '[' }]", "the glob `[`"),
        ("cases: []", "no cases in a.yml"),
    ] {
        judge(suite, "echo").is(2, &["a.yml", cause]);
    }
}
