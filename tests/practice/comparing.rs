//! Which outputs are right, and what is said of the others.

use runner::first_difference;
use serde_json::Value;

use crate::support::Place;

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(bytes).collect()
}

#[test]
fn how_a_file_was_saved_does_not_matter() {
    let forms = [
        "1 2\r\n3\r\n".into(),
        "1 2\r3\r".into(),
        "\u{feff}1 2\n3\n".into(),
        " 1 \t2  \n3".into(),
        "1\u{a0}2\n3\n\n \n\x1a".into(),
        utf16("1 2\r\n3\r\n", u16::to_le_bytes),
        utf16("1 2\n3\n", u16::to_be_bytes),
    ];
    for form in forms {
        assert_eq!(first_difference(&form, b"1 2\n3\n"), None, "{form:?}");
        assert_eq!(first_difference(b"1 2\n3\n", &form), None, "{form:?}");
    }
}

#[test]
fn the_first_difference_is_named() {
    for (output, message) in [
        ("1 2\n4\n", "line 2, token 1: expected `3`, found `4`"),
        ("1 2 3\n", "line 1, token 3: expected the end of the line, found `3`"),
        ("1\n2\n3\n", "line 1, token 2: expected `2`, found the end of the line"),
        ("1 2\n\n3\n", "line 2, token 1: expected `3`, found the end of the line"),
        ("1 2\n3\n0\n", "line 3, token 1: expected the end of the output, found `0`"),
        ("1 02\n3\n", "line 1, token 2: expected `2`, found `02`"),
        ("", "line 1, token 1: expected `1`, found the end of the output"),
    ] {
        assert_eq!(first_difference(output.as_bytes(), b"1 2\n3\n").as_deref(), Some(message));
    }
}

#[test]
fn a_long_token_is_shown_where_it_differs() {
    let word = |middle| format!("{0}{middle}{0}", "a".repeat(1000));
    let message = first_difference(word("x").as_bytes(), word("y").as_bytes()).unwrap();
    assert!(message.contains("axa") && message.contains("aya") && message.len() < 200, "{message}");
}

#[test]
fn a_solution_gets_its_input_as_plain_text() {
    let place = Place::with_case(utf16("2 3 3\r\n0\r\n", u16::to_le_bytes), "\u{feff}6\r\n");
    place.judge("no-bug", &[]).is(0, &["AC", "1 of 1 accepted"]);
}

#[test]
fn a_line_break_is_not_a_blank() {
    Place::with_case("1\n2\n", "1 2\n").judge("echo", &[]).is(1, &["WA", "line 1, token 2"]);
}

/// One field of the report on each pair of an output and the expected one.
fn compared(pairs: &[(&str, &str)], options: &[&str], field: &str) -> Vec<Value> {
    let place = Place::empty();
    for (number, (output, expected)) in pairs.iter().enumerate() {
        place.add_case(&number.to_string(), output, expected);
    }
    place.judge("echo", &[options, &["--json"]].concat()).column(field)
}

#[test]
fn a_tolerance_is_absolute_or_relative_and_only_for_numbers() {
    let near = [
        ("0.500001", "0.5"),
        ("-0.0000005", "0"),
        ("1000000900", "1e9"),
        ("x 2.0\n-3", "x 2\n-3.000002"),
    ];
    assert_eq!(compared(&near, &["--tolerance", "1e-6"], "verdict"), ["AC"; 4]);
    let far = [
        ("0.5000011", "0.5"),
        ("1000001100", "1e9"),
        ("NaN", "0.5"),
        ("0.5", "nan"),
        ("1", "inf"),
        ("1e999", "2e999"),
        ("0.5\n1", "0.5 1"),
        ("0.5", "0.5 0"),
        ("Yes", "YES"),
    ];
    assert_eq!(compared(&far, &["--tolerance", "1e-6"], "verdict"), ["WA"; 9]);
    for bad in ["--tolerance=nan", "--tolerance=-1", "--tolerance=inf", "--tolerance=x"] {
        Place::empty().cart(&["test", bad]).is(2, &["invalid value"]);
    }
}

#[test]
fn case_can_be_ignored_in_any_script() {
    let pairs = [("Yes", "YES"), ("да", "ДА"), ("No", "YES"), ("1.0", "1")];
    assert_eq!(compared(&pairs, &["--ignore-case"], "verdict"), ["AC", "AC", "WA", "WA"]);
}

#[test]
fn a_near_miss_names_the_option_that_accepts_it() {
    let near = [("Yes", "YES"), ("0.3333333", "0.333333333"), ("yes 1.0 2.00001", "YES 1 2")];
    let options = ["--ignore-case", "--tolerance 1e-6", "--ignore-case --tolerance 1e-4"];
    let hints = options.map(|options| format!("`{options}` would accept this output"));
    assert_eq!(compared(&near, &[], "hint"), hints);
    let far = [("1000000008", "1000000007"), ("0.4", "0.5"), ("Yes 1", "YES 2"), ("Yes", "YES 1")];
    assert!(compared(&far, &[], "hint").iter().all(Value::is_null));
    Place::with_case("Yes", "YES").judge("echo", &[]).is(1, &["hint: `--ignore-case`"]);
    let hints =
        compared(&[("0.50001", "0.5"), ("y 0.5000001", "Y 0.5")], &["--tolerance=1e-6"], "hint");
    assert_eq!(hints, [Value::Null, "`--ignore-case` would accept this output".into()]);
}

#[test]
fn a_tolerance_that_accepts_nearly_anything_is_pointed_out() {
    let place = Place::with_case("5.0", "0.25");
    place.judge("echo", &["--tolerance", "1e6"]).is(0, &["warning: a tolerance of 1e6", "1e-6"]);
    place.judge("echo", &["--tolerance", "0.5"]).is(1, &["WA"]).lacks(&["warning"]);
}

#[test]
fn nothing_that_a_program_prints_reaches_the_terminal_raw() {
    let place = Place::with_case("", "1\n");
    let wrong = place.judge("binary", &[]).is(1, &["WA", r"found `\xff\x1b[2J`"]);
    let crashed = place.judge("print-then-exit 3", &[]).is(1, &["RE", r"giving up \u{1b}[2J"]);
    assert!(!wrong.out.contains('\x1b') && !crashed.out.contains('\x1b'));
    assert_eq!(place.judge("binary", &["--json"]).column("verdict"), ["WA"]);
}

#[test]
fn a_large_input_and_output_do_not_deadlock() {
    let text = "123456789\n".repeat(1_000_000);
    Place::with_case(&text, &text).judge("echo", &[]).is(0, &["AC"]);
}
