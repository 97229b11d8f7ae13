//! `cart draw`, run as a user runs it.

#[test]
fn draws_text_by_default() {
    let output = tests::cart().args(["draw", "9", "3", "7"]).assert().success();
    assert!(String::from_utf8_lossy(&output.get_output().stdout).contains("┌─ 3 ─┐"));
}
