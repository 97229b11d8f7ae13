//! Code on which bundlers are known to fail, or on which pruning could change what a program does.

use std::sync::LazyLock;

use crate::support::{assert_has, assert_lacks, type_check, Compiled, Project};

static PROJECT: LazyLock<Project> = LazyLock::new(|| {
    let project = Project::fixture("hazards");
    // As an editor on Windows may save them. Git would not keep these bytes everywhere.
    for file in ["modern/src/text.rs", "src/bin/text.rs"] {
        let lines: Vec<_> = project.read(file).lines().map(|line| format!("{line}\r\n")).collect();
        project.write(file, &format!("\u{feff}{}", lines.concat()));
    }
    project
});

fn faithful(args: &[&str]) -> String {
    PROJECT.faithful_bundle(args, "2024", "")
}

fn macros_exported_shadowed_and_stamping_items() {
    assert_lacks(&faithful(&["macros"]), &["never_matched", "only_for_that_arm", "Furlong"]);
}

fn a_path_that_a_macro_puts_together() {
    assert_lacks(&faithful(&["assembled"]), &["fn reexported", "struct Wrapper"]);
}

fn items_and_tables_inside_macro_calls() {
    assert_lacks(&faithful(&["wrapped"]), &["Pear", "mod methods"]);
}

fn module_files_globs_and_renamed_crates() {
    let bundle = faithful(&["files"]);
    assert_has(&bundle, &["fn f(modern: u8)", "// A comment in the second file.", "modern 0.2.0"]);
    assert_lacks(&bundle, &["a_test_of_the_solution", "mod methods"]);
}

fn features_are_resolved_and_targets_are_not() {
    let bundle = faithful(&["conditions"]);
    assert_lacks(&bundle, &["feature", "only_in_tests", "unwanted"]);
    assert_has(&bundle, &["#[cfg(windows)]"]);
    // What only the other target's code needs must be there too.
    type_check(&bundle.replace("#[cfg(windows)]", ""), "2024");
}

fn what_only_a_debugging_macro_uses_stays() {
    Compiled::new(&faithful(&["traced"]), "2024", &["-Cdebug-assertions=on", "--emit=metadata"]);
}

fn literals_and_operators_survive_layout() {
    let (plain, minified) = (faithful(&["text"]), faithful(&["text", "--minify"]));
    assert!(minified.len() < plain.len());
    assert_has(&minified, &["fn early()->&'static str{"]);
    assert_lacks(&plain, &["\r", "\u{feff}", "木"]);
}

fn methods_that_nobody_names_still_run() {
    assert_lacks(&faithful(&["methods"]), &["never_asked", "Hash", "Debug"]);
}

fn an_impl_that_only_steers_a_call_stays() {
    faithful(&["fallback"]);
}

fn a_new_edition_over_old_libraries() {
    faithful(&["editions", "--judge=library-checker"]);
}

fn a_change_of_meaning_between_editions_is_reported() {
    assert_has(
        &PROJECT.warnings(&["drift"]),
        &["warning: old is written for edition 2018", "old/src/lib.rs:29", "into_iter"],
    );
}

fn a_solution_too_new_for_the_judge_is_refused() {
    assert_has(&PROJECT.refusal(&["editions", "--judge=spoj"]), &["edition 2021", "let chains"]);
}

fn a_procedural_macro_is_named() {
    assert_has(
        &PROJECT.refusal(&["procedural"]),
        &["`unchanged` is a procedural macro of derived"],
    );
}

fn a_method_that_cannot_be_bundled_matters_only_if_called() {
    assert_lacks(&faithful(&["uncalled"]), &["fn new"]);
    assert_has(&PROJECT.refusal(&["called"]), &["called.rs:2", "needs old 0.1.0 -> derived 0.1.0"]);
}

fn the_header_holds_notices_and_only_text() {
    let bundle = PROJECT.bundle(&["fallback"]);
    assert_has(&bundle, &["// fallback: One line\n// fn main() {} /*\n"]);
    assert_has(&bundle, &["modern 0.1.0 (MIT) https://example.com/modern", "// Keep this notice."]);
}

crate::trials! {
    macros_exported_shadowed_and_stamping_items,
    module_files_globs_and_renamed_crates;
    slow:
    a_path_that_a_macro_puts_together,
    items_and_tables_inside_macro_calls,
    features_are_resolved_and_targets_are_not,
    what_only_a_debugging_macro_uses_stays,
    literals_and_operators_survive_layout,
    methods_that_nobody_names_still_run,
    an_impl_that_only_steers_a_call_stays,
    a_new_edition_over_old_libraries,
    a_change_of_meaning_between_editions_is_reported,
    a_solution_too_new_for_the_judge_is_refused,
    a_procedural_macro_is_named,
    a_method_that_cannot_be_bundled_matters_only_if_called,
    the_header_holds_notices_and_only_text,
}
