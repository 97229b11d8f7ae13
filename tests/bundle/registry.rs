//! Solutions over the crates that contest templates import.

use std::sync::LazyLock;

use crate::support::{assert_has, assert_lacks, Project};

static PROJECT: LazyLock<Project> = LazyLock::new(|| Project::fixture("registry"));

fn a_seeded_generator_gives_the_same_numbers() {
    PROJECT.faithful_bundle(&["seeded", "--judge=library-checker"], "2024", "");
}

fn a_templates_imports_cost_nothing() {
    assert_lacks(&PROJECT.faithful_bundle(&["template"], "2021", ""), &["use ", "mod "]);
}

fn gcd_and_sqrt_fit_codeforces() {
    PROJECT.faithful_bundle(&["integers", "--judge=codeforces"], "2021", "");
}

fn proconios_attributes_act_as_under_cargo() {
    let input = "1 2 -3\n2 1 4\n";
    assert_lacks(&PROJECT.faithful_bundle(&["attributes"], "2021", input), &["proconio_derive"]);
}

fn a_namesake_in_an_imported_trait_causes_no_refusal() {
    assert_lacks(&PROJECT.faithful_bundle(&["namesake"], "2021", ""), &["getrandom", "loop {}"]);
}

/// Its traits have a `sqrt`, and are written by a procedural macro.
fn an_unused_import_of_simba_causes_no_refusal() {
    let main = "#[allow(unused_imports)]\nuse simba::scalar::*;\n\nfn main() {\n    println!(\"{}\", 4f64.sqrt());\n}\n";
    let project = Project::new("simba", "simba = \"=0.9.1\"", main);
    assert_has(&project.warnings(&["solution", "-o", "out.rs"]), &["`sqrt`", "src/main.rs:5"]);
    assert_lacks(&project.read("out.rs"), &["simba"]);
}

fn a_refusal_starts_from_the_users_line() {
    let error = PROJECT.refusal(&["unseeded", "--judge=codeforces"]);
    let chain = [
        "src/bin/unseeded.rs:4: `let mut rng = rand::rng();`",
        "needs rand 0.9.2 -> ",
        "-> getrandom",
    ];
    assert_has(&error, &chain);
    assert_has(&error, &["SmallRng::seed_from_u64", "`--judge atcoder` has rand"]);
}

fn a_hopeless_generator_is_refused_after_one_trial() {
    let error = PROJECT.refusal(&["seeded", "--judge=codeforces"]);
    assert_has(&error, &["gave up early", "SmallRng", "this size: atcoder, library-checker."]);
}

crate::trials! {
    ; slow:
    a_seeded_generator_gives_the_same_numbers,
    a_hopeless_generator_is_refused_after_one_trial,
    a_templates_imports_cost_nothing,
    gcd_and_sqrt_fit_codeforces,
    an_unused_import_of_simba_causes_no_refusal,
    a_namesake_in_an_imported_trait_causes_no_refusal,
    proconios_attributes_act_as_under_cargo,
    a_refusal_starts_from_the_users_line,
}
