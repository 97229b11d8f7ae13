//! The folders and zips of cases that people have.

use std::fs::File;
use std::io::Write;

use crate::support::{subject, Place, Said};

/// An input's path, its expected output's, and the case's name.
const LAYOUTS: [[&str; 3]; 25] = [
    ["2.in", "2.out", "2"],
    ["10.in", "10.ans", "10"],
    ["In_Line_input0.txt", "In_Line_output0.txt", "In_Line_0"],
    ["Out_Line_input0.txt", "Out_Line_output0.txt", "Out_Line_0"],
    ["a.b.IN", "a.b.OUT", "a.b"],
    ["a_input0.txt", "a_output0.txt", "a_0"],
    ["atcoder/in/x.txt", "atcoder/out/x.txt", "atcoder/x"],
    ["data/sample/1.in", "data/sample/1.ans", "data/sample/1"],
    ["data/secret/1.in", "data/secret/1.ans", "data/secret/1"],
    ["hackerrank/input/input00.txt", "hackerrank/output/output00.txt", "hackerrank/00"],
    ["input.txt", "output.txt", "input"],
    ["inputs/7", "inputs/7.a", "inputs/7"],
    ["max_input.in", "max_input.out", "max_input"],
    ["max_output.in", "max_output.out", "max_output"],
    ["numbered/1/Input.txt", "numbered/1/expected_output.txt", "numbered/1"],
    ["sampleInput.dat", "sampleOutput.dat", "sample"],
    ["in/small.in", "out/small.out", "small"],
    ["t.in.1a", "t.out.1a", "t.1a"],
    ["t.dummy.in.1", "t.dummy.out.1", "t.dummy.1"],
    ["task.in.3", "task.out.3", "task.3"],
    ["tests/01", "tests/01.a", "tests/01"],
    ["in_time_out.txt", "out_time_out.txt", "time"],
    ["x/in_1.txt", "x/out_1.txt", "x/1"],
    ["y/1.input", "y/1.output", "y/1"],
    ["z/in/1.in", "z/in/1.out", "z/1"],
];

/// Each case holds its own name twice, so `echo` passes only if they are paired rightly.
fn files() -> Vec<(&'static str, &'static str)> {
    let cases =
        LAYOUTS.into_iter().flat_map(|[input, answer, name]| [(input, name), (answer, name)]);
    let clutter = [
        "10.out",
        "a.out",
        "notes.txt",
        "input.rs",
        "numbered/1/output.txt",
        "__MACOSX/._2.in",
        ".hidden/3.in",
    ];
    cases.chain(clutter.map(|file| (file, "clutter"))).collect()
}

fn test_zip(place: &Place, files: &[(&str, &str)]) -> Said {
    let mut zip = zip::ZipWriter::new(File::create(place.dir.join("cases.zip")).unwrap());
    for (name, text) in files {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap();
    place.unhurried(&["test", "--cases", "cases.zip", "--command", &subject("echo"), "--json"])
}

#[test]
fn every_layout_is_found_in_a_folder_and_in_a_zip() {
    let place = Place::empty();
    files().iter().for_each(|(file, text)| place.write(file, text));
    for said in [place.judge("echo", &["--json"]), test_zip(&place, &files())] {
        assert_eq!(said.is(0, &[]).column("case"), LAYOUTS.map(|[_, _, name]| name));
    }
}

#[test]
fn a_setters_own_files_are_not_cases() {
    let polygon = [
        ("problem.xml", ""),
        ("check.cpp", ""),
        ("files/tests/checker-tests/01", "1"),
        ("files/tests/checker-tests/01.a", "wrong"),
        ("files/tests/checker-tests/01.o", "1"),
        ("files/tests/validator-tests/01", "invalid"),
        ("statement-sections/english/input.tex", ""),
        ("statements/english/example.01", "1"),
        ("stresses/001", "gen 1"),
        ("tests/01", "1"),
        ("tests/01.a", "1"),
    ];
    let library_checker = [
        ("info.toml", ""),
        ("gen/example_00.in", "1"),
        ("gen/random.cpp", ""),
        ("in/example_00.in", "1"),
        ("out/example_00.out", "1"),
    ];
    let kattis = [
        ("problem.yaml", ""),
        ("data/invalid_input/1.in", "invalid"),
        ("data/invalid_output/1.in", "1"),
        ("data/invalid_output/1.ans", "wrong"),
        ("data/secret/1.in", "1"),
        ("data/secret/1.ans", "1"),
        ("data/valid_output/1.in", "1"),
        ("data/valid_output/1.ans", "wrong"),
        ("attachments/1.in", "1"),
        ("input_validators/input_validator.py", ""),
        ("data/fuzz/1.in", "1"),
        ("generators/manual/1.in", "1"),
    ];
    let packages = [
        (&polygon[..], "tests/01"),
        (&library_checker, "example_00"),
        (&kattis, "data/secret/1"),
        // Without its settings, only the folders that the format names are known.
        (&kattis[1..kattis.len() - 2], "data/secret/1"),
    ];
    for (files, case) in packages {
        let place = Place::empty();
        files.iter().for_each(|(file, text)| place.write(file, text));
        for said in [place.judge("echo", &["--json"]), test_zip(&place, files)] {
            assert_eq!(said.is(0, &[]).lacks(&["note"]).column("case"), [case]);
        }
    }
}

#[test]
fn folders_that_are_only_named_like_a_tools_are_judged() {
    let place = Place::empty();
    // Other judges' packages have a file of this name too.
    place.write("problem.yaml", "");
    for case in ["gen/2", "in/1", "invalid_moves/3", "target/4"] {
        place.add_case(case, "1", "1");
    }
    let cases = place.judge("echo", &["--json"]).column("case");
    assert_eq!(cases, ["1", "gen/2", "invalid_moves/3", "target/4"]);
}

#[test]
fn whatever_looks_like_an_input_is_judged_or_named() {
    let strays = ["2.in.gz", "input.csv", "in/easy/1.txt", "t.in.b", "input.txt", "7"];
    let files: Vec<_> = ["1.in", "1.out"].iter().chain(&strays).map(|file| (*file, "1")).collect();
    let place = Place::empty();
    files.iter().for_each(|(file, text)| place.write(file, text));
    for said in [place.judge("echo", &[]), test_zip(&place, &files)] {
        let notes: Vec<_> = said.err.lines().filter(|line| line.ends_with("not judged")).collect();
        let is_named = |file| notes.iter().any(|line| line.starts_with(&format!("note: {file} ")));
        assert!(strays.into_iter().all(is_named) && notes.len() == strays.len(), "{said:?}");
    }
    test_zip(&place, &[files[0], files[1], ("a.yml", "type: Batch")]).is(0, &["a.yml is not read"]);
}

#[test]
#[cfg(unix)]
fn a_link_that_leads_nowhere_stops_no_other_case() {
    let place = Place::with_case("1", "1");
    for (link, target) in [(".#1.in", "editor.4242"), ("2.in", "gone"), ("again", ".")] {
        std::os::unix::fs::symlink(target, place.dir.join(link)).unwrap();
    }
    let said = place.judge("echo", &[]).lacks(&[".#1.in"]);
    said.is(0, &["2.in is a broken link", "again is a broken link", "1 of 1"]);
}

#[test]
fn one_file_of_a_case_runs_that_case() {
    let place = Place::with_case("1", "wrong");
    place.add_case("2", "2", "2");
    for file in ["in/x.txt", "out/x.txt", "input.txt", "notes.txt", "broken.zip"] {
        place.write(file, "x");
    }
    place.write("A.YML", "cases: [{ name: first, in: 1, out: 1 }]");
    let echo = subject("echo");
    let test = |file| place.unhurried(&["test", "--cases", file, "--command", &echo, "--json"]);
    for (file, case) in [("2.in", "2"), ("2.out", "2"), ("in/x.txt", "x"), ("A.YML", "first")] {
        assert_eq!(test(file).is(0, &[]).lacks(&["note"]).column("case"), [case]);
    }
    test("input.txt").is(2, &["input.txt has no expected output"]);
    test("notes.txt").is(2, &["notes.txt is no folder, zip or input"]);
    test("broken.zip").is(2, &["cannot read broken.zip as a zip"]);
}

#[test]
fn a_zip_cannot_write_outside_its_folder() {
    let place = Place::empty();
    let absolute = place.dir.join("escaped.in");
    for name in ["../escaped.in", "..\\escaped.in", absolute.to_str().unwrap()] {
        test_zip(&place, &[(name, "1")]).is(2, &["points outside the zip"]);
    }
    assert!(!absolute.exists());
}

#[test]
fn no_cases_is_not_a_pass() {
    let place = Place::empty();
    place.judge("echo", &[]).is(2, &["no cases in .", "NAME.in"]);
    place.cart(&["test", "--cases", "absent", "--command", "x"]).is(2, &["no cases in absent"]);
    place.write("1.in", "1");
    place.judge("echo", &[]).is(2, &["1.in has no expected output"]);
}

#[test]
fn half_a_case_is_not_passed_over() {
    let place = Place::with_case("1", "1");
    place.write("1", "a compiled solution");
    place.write("input.txt", "a scratch file");
    place.write("3.out", "3");
    place.judge("echo", &[]).is(0, &["3.out has no input", "1 of 1"]);
    place.write("2.in", "2");
    place.judge("echo", &[]).is(1, &["FAIL", "2.in has no expected output", "1 of 2"]);
    place.write("output.txt", "a scratch file");
    place.write("input2.txt", "");
    place.judge("echo", &[]).is(1, &["input2.txt has no expected output", "2 of 4"]);
}
