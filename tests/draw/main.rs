//! `cart draw`, run as a user runs it. `.ci/browser` tests the page in Chromium.

mod formats;
mod input;
mod oracle;
mod output;

use assert_cmd::assert::Assert;

fn run(args: &[&str], stdin: impl Into<Vec<u8>>) -> Assert {
    tests::cart().arg("draw").args(args).write_stdin(stdin).assert()
}

/// The stdout of a run that must succeed.
fn drawn(run: Assert) -> String {
    String::from_utf8(run.success().get_output().stdout.clone()).unwrap()
}

#[track_caller]
fn assert_refused(run: Assert, cause: &str) {
    let run = run.code(2).stdout("");
    let message = String::from_utf8_lossy(&run.get_output().stderr);
    assert!(message.contains(cause), "{message:?} does not name {cause:?}");
}
