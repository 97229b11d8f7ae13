//! The commands in a Cargo project that is not a checkout.

use std::fs;

use crate::support::{package_table, printing, subject, Place, Said};

#[test]
fn a_package_with_no_dependencies_goes_from_new_to_a_bundle() {
    let place = Place::package("");
    place.write("problems/notes.md", "This folder makes no checkout.");
    let manifest = place.read("Cargo.toml");
    place.cart(&["new", "a"]).is(0, &["src/bin/a.rs", "samples/a/1.in", "cart test a"]);
    assert_eq!(place.read("Cargo.toml"), manifest);
    assert_eq!(place.cart(&["list"]).is(0, &[]).out, "  a\n  mine\n");
    place.cart(&["test", "a"]).is(1, &["FAIL", "no cases in samples"]);
    place.add_case("samples/a/1", "3\n5 2 7\n", "2\n");
    place.below("src/bin").unhurried(&["test", "a.rs"]).is(0, &["1 of 1"]);
    place.cart(&["bundle", "a"]).is(0, &["passes the sample"]);

    place.write("src/bin/broken.rs", "fn main() { undefined() }");
    place.add_case("samples/broken/1", "", "");
    let all = place.unhurried(&["test", "--json"]).is(1, &["`undefined`", "left out", ": mine"]);
    assert_eq!(all.column("verdict"), ["AC", "CE"]);
    place.cart(&["test", "brokn"]).is(2, &["did you mean `broken`?"]);

    place.cart(&["stress", "a"]).is(2, &["give --gen CMD and --brute CMD"]);
    place.write("src/bin/slow.rs", printing("1"));
    let said = place.unhurried(&["stress", "a", "--gen", &subject("generate"), "--brute", "slow"]);
    said.is(1, &["input\n2 7 7 0\n", "expected `1`, found `7`", "the brute force itself gives"]);
    assert_eq!(place.read("failures/a/1.out"), "7\n");
}

#[test]
fn new_overwrites_nothing() {
    let place = Place::package("[[bin]]\nname = 'c'\npath = 'other.rs'");
    for file in ["src/bin/a.rs", "src/bin/b/main.rs", "other.rs", "samples/1850d/1.in"] {
        place.write(file, "my work");
    }
    for name in ["a", "A", "b", "c", "mine", "../up", "deps"] {
        place.cart(&["new", name]).is(2, &[]);
    }
    place.cart(&["new", "1850d"]).is(0, &[]);
    assert_eq!([place.read("src/bin/a.rs"), place.read("samples/1850d/1.in")], ["my work"; 2]);
    assert_eq!(fs::read_dir(place.dir.join("src/bin")).unwrap().count(), 3);
}

#[test]
fn what_new_writes_builds_with_what_the_package_has() {
    let place = Place::package("autobins = false\n[dependencies]\nproconio = '0.5'\n");
    place.edit("Cargo.toml", "[dependencies]", "[[bin]]\nname = 'mine'\n[dependencies]");
    place.cart(&["new", "a"]).is(0, &[]);
    assert!(place.read("src/bin/a.rs").contains("input!"));
    place.add_case("samples/a/1", "2 4 3", "3");
    place.unhurried(&["test", "a"]).is(0, &["1 of 1"]);
}

#[test]
fn a_package_that_is_one_problem_stays_one() {
    let place = Place::package("[package.metadata.problem]\nignore-case = true\n");
    place.write("src/main.rs", printing("\"Yes\""));
    place.add_case("samples/1", "", "YES");
    place.cart(&["new", "b"]).is(0, &[]);
    place.add_case("samples/b/1", "1 5", "5");
    let said = place.unhurried(&["test", "--json"]).is(0, &[]);
    assert_eq!(said.column("problem"), ["b", "mine"]);
}

#[test]
fn samples_are_found_where_oj_and_atcoder_cli_leave_them() {
    let place = Place::package("[[bin]]\nname = 'a'\npath = 'a/main.rs'");
    for file in ["a/main.rs", "src/bin/b.rs", "tests/cargos.rs", "tests/data/1.in"] {
        place.write(file, "fn main() {}");
    }
    for (id, case) in [("mine", "test/sample-1"), ("a", "a/tests/sample-2"), ("b", "test/b/3")] {
        place.add_case(case, "", "1");
        place.unhurried(&["test", id, "--command", &subject("echo")]).is(1, &["WA", "0 of 1"]);
    }
    let cases = place.unhurried(&["test", "--json"]).column("case");
    assert_eq!(cases, ["sample-2", "3", "sample-1"]);
    place.write("test/sample-1.out", "");
    place.write("test/extra.in", "");
    place.cart(&["bundle", "mine"]).is(0, &["passes the sample", "extra.in has no expected"]);
}

#[test]
fn packages_of_a_workspace_may_name_their_binaries_alike() {
    let place = Place::empty();
    place.write("Cargo.toml", "[workspace]\nresolver = '2'\nmembers = ['problems/*']");
    for (package, answer) in [("abc1", "1"), ("abc2", "2")] {
        place.write(&format!("problems/{package}/Cargo.toml"), package_table(package));
        place.write(&format!("problems/{package}/src/bin/a.rs"), printing(answer));
        place.add_case(&format!("problems/{package}/samples/a/1"), "", answer);
    }
    let all = place.unhurried(&["test", "--json"]).is(0, &[]);
    assert_eq!(all.column("problem"), ["abc1/a", "abc2/a"]);
    place.cart(&["test", "a"]).is(2, &["could mean several problems: abc1/a, abc2/a"]);
    place.cart(&["new", "b"]).is(2, &["go into one of its packages"]);

    let second = place.below("problems/abc2");
    assert_eq!(second.unhurried(&["test", "--json"]).is(0, &[]).column("problem"), ["a"]);
    second.unhurried(&["test", "a", "--solution", "../abc1/src/bin/a.rs"]).is(1, &["found `1`"]);
    second.unhurried(&["test", "abc1/a"]).is(0, &["1 of 1"]);
}

#[test]
fn a_problem_is_found_by_its_path_from_above_its_package() {
    let place = Place::package("");
    place.write("src/bin/a.rs", "fn main() {}");
    place.add_case("samples/a/1", "", "1");
    let test = |path| place.below("..").unhurried(&["test", path, "--command", "echo 1"]);
    test("my solutions/src/bin/a.rs").is(0, &["1 of 1"]);
    test("my solutions/src/bin/b.rs").is(2, &["not inside a checkout"]);
    let bundle = ["bundle", "my solutions/src/bin/a.rs", "--no-samples"];
    place.below("..").cart(&bundle).is(0, &["fn main() {}"]);
}

#[test]
#[cfg(target_os = "linux")]
fn memory_is_measured_among_a_thousand_binaries() {
    let place = Place::package("");
    (0..1000).for_each(|number| place.write(&format!("src/bin/p{number}.rs"), ""));
    place.add_case("samples/p1/1", "", "");
    let said = place.unhurried(&["test", "p1", "--command", "true", "--json"]).is(0, &[]);
    assert!(said.column("peak_memory_bytes")[0].as_u64().unwrap() < 8 * runner::MB);
}

#[test]
fn another_proconio_gets_the_command_that_mends_it() {
    // Just enough of each crate, in folders that are named as Cargo names them.
    let place = Place::package("[dependencies]\nproconio.path = 'proconio-0.6.0'\n");
    place.write("proconio-0.6.0/Cargo.toml", package_table("proconio"));
    let proconio = "pub trait Source<R> {}\npub fn read<R>(_: impl Source<R>) {}";
    place.write("proconio-0.6.0/src/lib.rs", proconio);
    place.write("src/main.rs", "struct Io;\nfn main() { proconio::read::<u8>(Io) }");
    let advice = "cargo add judge-io --features proconio06";
    place.cart(&["test", "mine"]).is(1, &["CE", "E0277", advice]);
    place.cart(&["bundle", "mine"]).is(2, &["E0277", advice]);
    place.write("src/main.rs", "fn main() { proconio::read::<u8>(1_u8) }");
    place.cart(&["test", "mine"]).is(1, &["CE", "E0277"]).lacks(&["cargo add"]);
}

#[test]
#[cfg(target_os = "linux")]
#[ignore = "needs util-linux's `script`"]
fn a_terminal_is_shown_how_far_a_build_is() {
    let place = Place::package("");
    // This Cargo draws its bar, and waits until that has reached the terminal.
    let cargo = r#"[ "$1" = build ] || exec "$REAL_CARGO" "$@"
        printf '   Compiling syn\n    Building [=> ] 12/127: syn\r' >&2
        for _ in $(seq 600); do grep -q 12/127 screen && break; sleep 0.05; done
        echo 'error: no more' >&2"#;
    let mut script = place.command("script".as_ref());
    script.env("CARGO", place.install_script("slow-cargo", cargo)).env("REAL_CARGO", env!("CARGO"));
    script.env("CART", tests::cart_path()).env("TERM", "xterm").env("NO_COLOR", "1");
    let said =
        Said::from(script.args(["-qefc", "\"$CART\" test mine", "screen"]).output().unwrap());
    said.is(1, &["Building [=> ] 12/127: syn", "does not build: error: no more"]);
}

#[test]
#[cfg(unix)]
fn a_cargo_that_cannot_keep_going_still_builds_every_binary() {
    let place = Place::package("");
    for (name, source) in [("a", "fn main() { undefined() }".to_owned()), ("b", printing("1"))] {
        place.write(&format!("src/bin/{name}.rs"), source);
        place.add_case(&format!("samples/{name}/1"), "", "1");
    }
    let old_cargo = r#"case "$*" in *--keep-going*) exit 101; esac; exec "$REAL_CARGO" "$@""#;
    let mut cart = place.command(tests::cart_path());
    cart.env("CARGO", place.install_script("old-cargo", old_cargo))
        .env("REAL_CARGO", env!("CARGO"));
    let said = Said::from(cart.args(["test", "--json", "--time-limit", "100"]).output().unwrap());
    assert_eq!(said.column("verdict"), ["CE", "AC"]);
}

#[test]
fn a_solution_file_has_the_packages_library_and_dependencies() {
    let place = Place::package("[dependencies]\ntwo = { path = 'two' }\n");
    place.write("two/Cargo.toml", package_table("two"));
    place.write("two/src/lib.rs", "pub const TWO: u32 = 2;");
    place.write("src/lib.rs", "pub const THREE: u32 = 3;");
    place.write("a try.rs", printing("two::TWO * mine::THREE"));
    place.add_case("samples/1", "", "6");
    place.unhurried(&["test", "mine", "--solution", "a try.rs"]).is(0, &["1 of 1"]);
}

#[test]
fn debug_names_the_line_that_overflows() {
    let place = Place::package("");
    place.write("src/main.rs", printing("std::hint::black_box(1_000_000_000_u32) * 5"));
    place.add_case("samples/1", "", "5000000000");
    place.unhurried(&["test", "mine"]).is(1, &["WA", "found `705032704`"]);
    place.unhurried(&["test", "mine", "--debug"]).is(1, &["RE", "main.rs:2:", "overflow"]);
    place.write("other.rs", "fn main() {\n\n    debug_assert!(false);\n}");
    let said = place.unhurried(&["test", "mine", "--debug", "--solution", "other.rs"]);
    said.is(1, &["RE", "other.rs:3:"]);
    place.cart(&["test", "mine", "--debug", "--command", "x"]).is(2, &["cannot be used with"]);
}

#[test]
fn a_manifests_rules_hold_for_test_and_for_the_check_of_a_bundle() {
    let place = Place::package("[package.metadata.problems.a]\n# rules\n");
    place.write("src/bin/a.rs", printing("\"Yes 0.3333333\""));
    place.add_case("samples/a/1", "", "YES 0.3333334\n");
    let ways_out = ["--tolerance", "--ignore-case", "--checker", "--no-samples"];
    place.cart(&["bundle", "a"]).is(2, &["fails sample 1: WA"]).is(2, &ways_out);

    let checker = format!("checker = {}", toml::Value::from(subject("check reason")));
    let mut rules = "# rules";
    for next in ["tolerance = 1e-6\nignore-case = true", &checker] {
        place.edit("Cargo.toml", rules, next);
        rules = next;
        place.unhurried(&["test", "a"]).is(0, &["1 of 1"]);
        place.cart(&["bundle", "a"]).is(0, &["passes the sample"]);
    }
    place.edit("Cargo.toml", rules, "tolerance = -1");
    place.cart(&["test", "a"]).is(1, &["tolerance: expected an error of at least 0"]);
}

#[test]
fn a_project_inside_a_checkout_has_its_own_problems_and_the_checkouts() {
    let checkout = Place::checkout("around");
    checkout.add_histogram("outer");
    let place = checkout.below("inner");
    place.write("Cargo.toml", package_table("inner") + "[workspace]");
    place.write("src/main.rs", "fn main() {}");
    place.cart(&["new", "a"]).is(0, &["src/bin/a.rs"]);
    place.unhurried(&["test", "outer", "--command", &subject("no-bug")]).is(0, &["1 of 1"]);
}

#[test]
fn an_error_in_a_build_script_is_the_compilers() {
    let place = Place::package("");
    place.write("build.rs", "fn main() {\n    let _: u8 = \"\";\n}\n");
    place.add_case("samples/1", "", "");
    place.cart(&["test", "mine"]).is(1, &["CE", "mismatched types", "build.rs:2"]);
    place.cart(&["bundle", "mine"]).is(2, &["mismatched types", "build.rs:2"]);
}
