//! What is shown of a case.

use serde_json::Value;

use crate::support::{Place, Said};

fn text(said: &Said, field: &str) -> String {
    said.column(field)[0].as_str().unwrap().to_owned()
}

#[test]
fn a_failed_case_shows_its_texts_in_any_script() {
    let place = Place::with_case("Нет\u{202e}\u{9b}\n", "Да\n");
    let shown = r"Нет\u{202e}\u{9b}";
    let sections = format!(
        "input:\n         {shown}\n       expected:\n         Да\n       output:\n         {shown}\n"
    );
    place.judge("echo", &[]).is(1, &["expected `Да`", &sections]).lacks(&["\u{202e}", "\u{9b}"]);
    let said = place.judge("echo", &["--json"]);
    let texts = ["input", "expected", "output", "stderr"].map(|field| text(&said, field));
    assert_eq!(texts, [shown, "Да", shown, ""]);
}

#[test]
fn outputs_are_clipped_around_their_difference() {
    let lines = |odd: &str| -> String {
        let line = |n| {
            if n == 500 {
                format!("{0}{odd}{0}\n", "я".repeat(900))
            } else {
                format!("{n}\n")
            }
        };
        (1..=1000).map(line).collect()
    };
    let said = Place::with_case(lines("x"), lines("y")).judge("echo", &["--json"]);
    assert_eq!(text(&said, "input"), "1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n... (990 lines)");
    for (field, odd) in [("output", "яxя"), ("expected", "яyя")] {
        let shown = text(&said, field);
        assert!(shown.starts_with("... (494 lines)\n495\n"), "{shown}");
        assert!(shown.ends_with("\n504\n... (496 lines)"), "{shown}");
        assert!(shown.contains(odd) && !shown.contains('\\') && shown.len() < 300, "{shown}");
    }
    said.is(1, &["line 500, token 1, from byte"]).lacks(&["\\x"]);
}

#[test]
fn an_output_that_stops_early_is_shown_at_its_end() {
    let numbers = |last: u32| (1..=last).map(|n| format!("{n}\n")).collect::<String>();
    let said = Place::with_case(numbers(50), numbers(99)).judge("echo", &["--json"]);
    assert!(text(&said, "output").ends_with("\n50") && text(&said, "expected").contains("\n51\n"));
}

#[test]
fn an_accepted_case_shows_them_only_when_asked() {
    let place = Place::with_case("the input", "1");
    place.judge("print-then-exit 0", &[]).is(0, &[]).lacks(&["the input", "giving up"]);
    place.judge("print-then-exit 0", &["--verbose"]).is(0, &["the input", "giving up"]);
    assert_eq!(place.judge("print-then-exit 0", &["--json"]).column("stderr"), [Value::Null]);
    let said = place.judge("print-then-exit 0", &["--json", "--verbose"]);
    assert_eq!(said.column("stderr"), [r"giving up \u{1b}[2J"]);
}

#[test]
fn stderr_is_bounded_in_lines_and_in_bytes() {
    let place = Place::with_case("", "1");
    for last in ["40", "1990"] {
        let stderr = text(&place.judge(&format!("chatter {last}"), &["--json"]), "stderr");
        assert!(stderr.lines().count() == 21 && stderr.len() < 7000, "{stderr}");
        assert!(stderr.starts_with("...\n") && stderr.contains(&format!("\n{last} x")), "{stderr}");
    }
}

#[test]
fn an_input_alone_is_run_but_not_accepted() {
    let place = Place::empty();
    place.write("mine.in", "2 3 3 0");
    place.judge("no-bug", &[]).is(2, &["FAIL", "output:\n         6\n", "0 of 1"]);
    place.add_case("1", "1 5 0", "5");
    let said = place.judge("no-bug", &["--json"]).is(1, &[]);
    assert_eq!(said.column("verdict"), ["AC", "FAIL"]);
    assert_eq!(said.column("output")[1], "6");
    assert_eq!(place.judge("panic", &["--json"]).column("verdict"), ["RE", "RE"]);
}
