//! Values as people type, paste and save them.

use std::io::Write;
use std::process::{Command, Stdio};

use assert_cmd::assert::{Assert, OutputAssertExt};

use crate::{assert_refused, drawn, run};

/// The row of values in a small text drawing.
fn values(run: Assert) -> String {
    let text = drawn(run);
    let row = text.lines().find_map(|line| line.strip_prefix("value")).unwrap();
    row.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn pasted_lists_are_read_from_stdin_and_from_an_argument() {
    for pasted in [
        "-5 3 -12",
        "-5,3,-12",
        "[-5, +3, -12]",
        "{-5,3,-12};",
        "(-5; 3; -12)",
        "\"-5\",\"3\",\"-12\"",
        "['-5', '3', '-12']",
        "\u{feff}-5\r\n3\r\n-12\r\n\r\n",
        "-5\r3\t-12",
        "\u{2212}5\u{a0}3\u{202f}\u{2013}12\u{200b}",
        "【－５，３、－１２】",
    ] {
        assert_eq!(values(run(&[], pasted)), "-5 3 -12", "{pasted:?}");
        assert_eq!(values(run(&[pasted], "")), "-5 3 -12", "{pasted:?}");
    }
    assert_eq!(values(run(&["100,200,300"], "")), "100 200 300");
}

#[test]
fn utf16_is_read_in_both_byte_orders() {
    for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        let file: Vec<u8> = "\u{feff}\u{2212}5 3\r\n".encode_utf16().flat_map(bytes).collect();
        assert_eq!(values(run(&[], file)), "-5 3");
    }
}

#[test]
fn flags_may_stand_anywhere_among_negative_values() {
    for line in [
        "--max --format dot -5 3 -12",
        "-5 3 -12 --max --format dot",
        "-5 --max 3 --format=dot -12",
        "--format dot [-5, 3, -12] --max",
        "-5, 3, --format dot -12, --max",
        "--max --format dot -- -5 3 -12",
    ] {
        let graph = drawn(run(&line.split(' ').collect::<Vec<_>>(), ""));
        for part in ["1 [label=\"-5\"", "3 [label=\"-12\"", "2 -> 1 ", "2 -> 3 "] {
            assert!(graph.contains(part), "{line}: {graph}");
        }
    }
    assert_refused(run(&["1", "2", "--maxx"], ""), "similar argument exists: '--max'");
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    for (input, cause) in [
        ("", "no values"),
        ("[ ]\n", "no values"),
        ("1 2.5", "\"2.5\" is not a whole number"),
        ("1 - 2", "\"-\" is not a whole number"),
        ("1\r\n2\r\n<b>\r\n", "line 3: \"<b>\" is not"),
        ("\u{1b}[2J", "\"\\u{1b}\" is not"),
        ("9223372036854775808", "out of range"),
        ("1,000", "\"1,000\" could be one number or several"),
        ("7 1,234", "\"1,234\" could be"),
        ("7 1\u{a0}234", "could be one number"),
        ("1,5;2,5", "\"1,5\" could be"),
        ("1\0 \x002\0", "save it as UTF-8"),
    ] {
        assert_refused(run(&[], input), cause);
    }
    assert_refused(run(&[], b"1\xa02"), "save it as UTF-8");
    assert_refused(run(&[], b"\xff\xfe1\x002"), "save it as UTF-8");
}

#[test]
fn a_leading_count_is_drawn_and_pointed_out() {
    let counted = run(&[], "3\n7 8 9\n");
    assert!(String::from_utf8_lossy(&counted.get_output().stderr).contains("if it is a count"));
    assert_eq!(values(counted), "3 7 8 9");
    run(&[], "6 7 8 9").success().stderr("");
}

#[test]
fn one_value_past_the_limit_is_refused() {
    run(&["1"; 1000], "").success();
    assert_refused(run(&["1"; 1001], ""), "at most 1000");
}

#[test]
fn too_much_input_is_refused_before_stdin_ends() {
    for (input, cause) in [("1\n".repeat(1001), "at most 1000"), (" ".repeat(300_000), "256 KiB")] {
        let mut child = Command::new(tests::cart_path())
            .arg("draw")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        let mut still_open = child.stdin.take().unwrap();
        // The write fails if `cart` has already left.
        still_open.write_all(input.as_bytes()).ok();
        assert_refused(child.wait_with_output().unwrap().assert(), cause);
    }
}
