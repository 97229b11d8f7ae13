//! What a whole process says when `input!` panics. Each test runs this binary again as its solver.

use std::io::{Seek, Write};
use std::process::Command;
use std::thread::spawn;

use judge_io::{stdio, Count};
use proconio::input;
use proconio::source::once::OnceSource;

const READ_PAST: &str = "the input was read past the `Io`: every `input!` needs `from &mut io`";

/// In the test's own process, what `solver` says on standard error as it fails on `input`.
fn error_of(solver: fn(), input: &str) -> String {
    if std::env::var_os("IS_SOLVER").is_some() {
        solver();
        std::process::exit(0);
    }
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(input.as_bytes()).and_then(|()| file.rewind()).unwrap();
    let output = Command::new(std::env::current_exe().unwrap())
        .args([std::thread::current().name().unwrap(), "--exact", "--nocapture"])
        .env("IS_SOLVER", "")
        .stdin(file)
        .output()
        .unwrap();
    assert!(!output.status.success(), "{:?}", output);
    String::from_utf8(output.stderr).unwrap().lines().next().unwrap_or_default().to_owned()
}

#[test]
fn a_later_input_without_from() {
    let solver = || {
        let mut io = stdio();
        input! { from &mut io, n: usize }
        input! { _values: [u8; n] }
    };
    assert_eq!(error_of(solver, "2\n3 4\n"), format!("error: line 2: {}", READ_PAST));
}

#[test]
#[cfg(target_os = "linux")]
fn a_first_input_without_from() {
    let solver = || {
        let mut io = stdio();
        input! { n: usize }
        input! { from &mut io, _values: [u8; n] }
    };
    assert_eq!(error_of(solver, "2\n3 4\n"), format!("error: line 1: {}", READ_PAST));
}

#[test]
fn an_input_that_really_ends() {
    let solver = || {
        let mut io = stdio();
        input! { from &mut io, _values: [u8; 4] }
    };
    let error = error_of(solver, "2\n3 4\n");
    assert_eq!(error, "error: line 2: the input ends in the middle of a case");
}

#[test]
fn a_bad_token_on_the_thread_of_the_io() {
    let solver = || {
        let read = || drop(stdio().many::<u8>(2));
        spawn(read).join().unwrap();
    };
    assert_eq!(error_of(solver, "2\nx\n"), "error: line 2: \"x\" is not an integer");
}

#[test]
fn a_bad_token_on_another_thread() {
    let solver = || {
        let mut io = stdio();
        let line = io.rest_of_line().unwrap();
        let read = move || proconio::read_value!(from OnceSource::from(&*line), Count);
        spawn(read).join().unwrap();
    };
    assert_eq!(error_of(solver, "x\n"), "error: \"x\" is not an integer");
}

#[test]
fn a_bad_token_from_another_source() {
    let solver = || {
        let mut io = stdio();
        let line = io.rest_of_line().unwrap();
        input! { from OnceSource::from(&*line), _values: [u8; 3] }
    };
    assert_eq!(error_of(solver, "1 300 2\n"), "error: line 1: \"300\" is too large for u8");
}

#[test]
#[cfg(target_os = "linux")]
fn a_false_count_reserves_no_memory() {
    let solver = || {
        let mut io = stdio();
        let status = std::fs::read_to_string("/proc/self/status").unwrap();
        let size = status.lines().find_map(|line| line.strip_prefix("VmSize:")).unwrap();
        let kilobytes: u64 = size.trim().trim_end_matches(" kB").parse().unwrap();
        // The test's threads have taken address space of their own already.
        let limit = format!("--as={}", (kilobytes << 10) + (32 << 20));
        let pid = format!("--pid={}", std::process::id());
        assert!(Command::new("prlimit").args([limit, pid]).status().unwrap().success());
        input! { from &mut io, n: Count }
        io.permutation(n);
    };
    let error = error_of(solver, "1000000000 1 999999999\n");
    assert_eq!(error, "error: line 1: the input ends in the middle of a case");
}
