//! What could change when crates of several editions become the modules of one.

use std::sync::LazyLock;

use crate::support::{assert_has, assert_lacks, type_check, Compiled, Project};

static PROJECT: LazyLock<Project> = LazyLock::new(|| Project::fixture("boundary"));

fn in_2024(binary: &str) -> String {
    PROJECT.faithful_bundle(&[binary, "--judge=library-checker"], "2024", "")
}

fn syntax_of_2015() {
    in_2024("ancient");
}

fn old_code_is_migrated() {
    in_2024("migrated");
}

fn nothing_is_captured() {
    assert_has(&in_2024("captures"), &["Above the solution"]);
    PROJECT.faithful_bundle(&["captures", "--minify"], "2021", "");
}

fn impls_in_unused_functions_hold() {
    assert_lacks(&in_2024("hidden"), &["only_local_impls"]);
}

fn what_no_path_names() {
    let bundle = in_2024("inferred");
    assert_has(&bundle, &["IS_WIDE: bool = true", "IS_WIDE: bool = false"]);
    assert_lacks(&bundle, &["never_cubed"]);
}

fn unused_imports_go_and_the_rest_compiles_as_2015() {
    let bundle = PROJECT.faithful_bundle(&["imports", "--judge=spoj"], "2015", "");
    assert_has(&bundle, &["use e2021::three;"]);
    assert_lacks(&bundle, &["e2015", "e2018", "Cube", "Graph", "Safe", "hidden_impls"]);
    type_check(&bundle, "2021");
}

fn a_newer_library_raises_the_edition() {
    assert_has(&PROJECT.bundle(&["newer", "--judge=codeforces"]), &["Rust, edition 2024"]);
    let error = PROJECT.refusal(&["newer", "--judge=cses"]);
    assert_has(&error, &["let chains", "src/bin/newer.rs:2", "needs e2024 0.1.0"]);
}

fn each_difference_names_its_line() {
    let warnings = PROJECT.warnings(&["warned"]);
    assert_has(
        &warnings,
        &["e2024/src/lib.rs:11", "e2018/src/lib.rs:2", "`module_path!()`", "warned.rs:5"],
    );
    assert_lacks(&warnings, &["warned.rs:4"]);
    assert_has(&PROJECT.warnings(&["reserved", "--judge=luogu"]), &["reserved.rs:2", "stringify!"]);
}

fn giving_up_is_said() {
    let warnings = PROJECT.warnings(&["unprunable"]);
    assert_has(&warnings, &["warning: pruning gave up on e2018 0.1.0, of which all is kept"]);
}

fn an_example_has_development_and_optional_dependencies() {
    let bundle = PROJECT.bundle(&["shown", "--features", "optional"]);
    let output = Compiled::new(&bundle, "2021", &[]).output("");
    assert_eq!(output, "a development dependency\nan optional dependency\n");
}

crate::trials! {
    unused_imports_go_and_the_rest_compiles_as_2015;
    slow:
    syntax_of_2015,
    old_code_is_migrated,
    nothing_is_captured,
    impls_in_unused_functions_hold,
    what_no_path_names,
    giving_up_is_said,
    a_newer_library_raises_the_edition,
    each_difference_names_its_line,
    an_example_has_development_and_optional_dependencies,
}
