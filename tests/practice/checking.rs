//! Checkers: how they are named, when they are believed, and what they can judge alone.

use crate::support::{subject, Place};

#[test]
fn a_checker_may_be_a_command_with_arguments() {
    let checker = subject("check \"other length\"");
    let place = Place::with_case("abc", "xyz");
    place.add_case("2", "ab", "xyz");
    let details = place.judge("echo", &["--checker", &checker, "--json"]).column("detail");
    assert_eq!(details, ["", "checker: other length"]);
}

#[test]
#[cfg(unix)]
fn a_testlib_checker_decides() {
    let place = Place::with_case("in\n", "answer\r\n");
    for (code, verdict) in [(0, "AC"), (1, "WA"), (2, "WA"), (3, "FAIL")] {
        let script = format!(
            "cmp -s \"$2\" \"$3\" && exit; echo $(cat \"$1\" \"$2\" \"$3\") >&2; exit {code}"
        );
        place.install_script("my checker", &script);
        let said = place.judge("print-then-sleep 0 out", &["--checker", "my checker", "--json"]);
        assert_eq!(said.column("verdict"), [verdict]);
        said.is(i32::from(code != 0), if code == 0 { &[] } else { &["in out answer"] });
    }
    place.judge("echo", &["--checker", "./absent"]).is(2, &["no checker at ./absent"]);
}

#[cfg(unix)]
mod scripts {
    use super::*;
    use crate::support::Said;

    /// Accepts an output that starts with 1, and reads no answer.
    const STARTS_WITH_ONE: &str = "grep -q ^1 \"$2\" || { echo not one; exit 1; }";

    fn stress(place: &Place, solution: &str, checker: &str) -> Said {
        // The generator runs out at seed 10, which ends the search for a shorter input.
        let helpers = ["--gen", &subject("generate"), "--checker", checker, "--seed", "8"];
        place.unhurried(&[&["stress", "--command", solution, "--runs", "2"][..], &helpers].concat())
    }

    #[test]
    fn a_checker_that_does_not_work_blames_no_solution() {
        let place = Place::with_case("1", "1");
        place.write("alone.in", "1");
        place.write("typo.sh", "if then");
        let verdicts =
            |checker| place.judge("echo", &["--checker", checker, "--json"]).column("verdict");
        assert_eq!([verdicts("python3 chekc.py"), verdicts("sh typo.sh")], [["FAIL"; 2]; 2]);
        stress(&place, "echo 1", "sh typo.sh").is(2, &["the checker does not start"]);
        let helpers = ["--gen", "echo", "--brute", "cat", "--checker", "sh typo.sh"];
        let said = place.unhurried(&[&["stress", "--command", "cat"][..], &helpers].concat());
        said.is(2, &["the checker fails on the expected output too"]);
        assert!(!place.dir.join("failures").exists());
    }

    #[test]
    fn a_checker_judges_an_input_with_no_expected_output() {
        let place = Place::empty();
        place.install_script("check", STARTS_WITH_ONE);
        place.write("1.in", "1");
        place.judge("echo", &["--checker", "check"]).is(0, &["by the checker alone", "1 of 1"]);
        place.write("2.in", "2");
        let said = place.judge("echo", &["--checker", "check", "--json"]).is(1, &["not one"]);
        assert_eq!(said.column("verdict"), ["AC", "WA"]);
        assert_eq!(said.column("compared_with"), ["checker"; 2]);

        place.install_script("compare", "cmp \"$2\" \"$3\"");
        for behaviour in ["echo", "echo >/dev/null"] {
            let said = place.judge(behaviour, &["--checker", "compare"]);
            said.is(2, &["the checker needs an expected output"]).lacks(&["WA", "AC"]);
        }
    }

    #[test]
    fn a_checker_stands_in_for_a_brute_force() {
        let place = Place::empty();
        place.install_script("check", STARTS_WITH_ONE);
        stress(&place, "echo 1", "check").is(0, &["AC 2 inputs", "pass the checker"]);
        let said = stress(&place, "echo 2", "check").lacks(&["brute force"]);
        let said = said.is(1, &["WA checker: not one", "an empty .ans"]);
        place.paste(&said, "retest: ").is(1, &["WA", "not one"]);
    }

    #[test]
    #[ignore = "needs Python and g++"]
    fn python_is_run_and_cpp_is_built() {
        let place = Place::package("[package.metadata.problem]\nchecker = 'my check.cpp'");
        place.write("gen.py", "print(7)");
        place.write(
            "my check.cpp",
            "extern \"C\" int puts(const char*); int main() { return puts(\"no\") >= 0; }",
        );
        let args = ["stress", "mine", "--command", "cat", "--gen", "gen.py", "--runs", "1"];
        place.unhurried(&[&args[..], &["--checker", "true"]].concat()).is(0, &["pass the checker"]);
        place.write("1.in", "1");
        let said = place.unhurried(&["test", "mine", "--cases", "1.in", "--command", "cat"]);
        said.is(1, &["WA", "checker: no"]);
    }

    #[test]
    fn testlib_is_found_where_its_package_keeps_it() {
        let place = Place::with_case("1", "1");
        let test = |checker: &str| {
            place.write(checker, "#include \"testlib.h\"\n");
            let mut cart = place.command(tests::cart_path());
            cart.args(["test", "--cases", "1.in", "--command", "cat", "--checker", checker]);
            // Rust links with `cc`, so that is sure to be there.
            Said::from(cart.env("CXX", "cc -w -x c").output().unwrap())
        };
        for (checker, header) in [
            ("library/tree/lca/checker.cpp", "library/common/testlib.h"),
            ("polygon/check.cpp", "polygon/files/testlib.h"),
            ("own/checkers/a.cpp", "own/testlib.h"),
        ] {
            place.write(header, "int main(void) { return 0; }");
            test(checker).is(0, &["1 of 1"]);
        }
        test("alone.cpp").is(1, &["testlib.h", "set CXX to `g++ -I FOLDER`"]);
    }

    #[test]
    fn a_file_that_cannot_be_run_says_what_is_missing() {
        let place = Place::with_case("1", "1");
        let without_path = |checker| {
            let mut cart = place.command(tests::cart_path());
            cart.args(["test", "--cases", ".", "--command", "echo", "--checker", checker]);
            Said::from(cart.env("PATH", "/nowhere").env_remove("CXX").output().unwrap())
        };
        for (checker, cause) in [
            ("check.py", "cannot start python3"),
            ("check.cpp", "check.cpp does not build: cannot start g++"),
            ("check.rb", "give the command that runs it"),
        ] {
            place.write(checker, "");
            without_path(checker).is(1, &["FAIL", cause]);
        }
        place.install_script("itself.py", "true");
        without_path("itself.py").is(0, &["1 of 1"]);
    }
}
