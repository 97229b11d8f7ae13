//! A user's own project over proconio, itertools, ac-library-rs and `cartesian`.

use std::sync::LazyLock;

use assert_cmd::Command;

use crate::support::{assert_has, assert_lacks, pasted_size, type_check, Compiled, Project};

static PROJECT: LazyLock<Project> = LazyLock::new(|| Project::fixture("contest"));

const INPUT: &str = "3\n5 1 5\n1 2\n2 3\nabc xy\n";

fn everyday_solution_fits_and_reads_well() {
    let bundle = PROJECT.faithful_bundle(&["everyday"], "2021", INPUT);
    assert!(pasted_size(&bundle) <= 50_000, "{} bytes", bundle.len());
    type_check(&bundle, "2024");
    let (header, rest) = bundle.split_once(&PROJECT.read("src/bin/everyday.rs")).unwrap();
    assert!(header.lines().all(|line| line.is_empty() || line.starts_with("// ")));
    assert_has(header, &["itertools 0.14.0 (MIT OR Apache-2.0)", "proconio 0.5.0", "cartesian"]);
    assert_has(rest, &["\tfn permutations(self, k: usize)", "Permission is hereby granted"]);
    assert_lacks(rest, &["///", "#[test]", "kmerge", "mod either", "impl<I> fmt::Debug"]);
}

fn join_brings_only_join() {
    let bundle = PROJECT.faithful_bundle(&["join"], "2021", "");
    let functions = bundle.split("fn ").skip(1).filter_map(|rest| rest.split('(').next());
    assert_eq!(functions.collect::<Vec<_>>(), ["main", "join"]);
    assert_lacks(&bundle, &["struct ", "macro_rules"]);
}

fn most_of_itertools() {
    let bundle = PROJECT.bundle(&["adaptors", "--judge=library-checker", "--minify"]);
    PROJECT.assert_faithful(&bundle, "adaptors", "2024", "");
}

fn modint_brings_no_other_structure() {
    let bundle = PROJECT.faithful_bundle(&["modint", "--judge=cses"], "2018", "");
    assert_has(&bundle, &["#[cfg(target_pointer_width = \"32\")]"]);
    assert_lacks(&bundle, &["Segtree", "Dsu", "convolution", "DynamicModInt"]);
}

fn structures_of_ac_library() {
    PROJECT.faithful_bundle(&["structures", "--judge=codeforces"], "2021", "");
}

fn unused_code_and_macro_use() {
    assert_has(&PROJECT.faithful_bundle(&["idle"], "2021", INPUT), &["fn combinations"]);
}

fn atcoder_keeps_its_own_crates_as_use_lines() {
    let bundle = PROJECT.bundle(&["everyday", "--judge=atcoder"]);
    assert_has(&bundle, &["edition 2024", "use proconio::input;", "mod cartesian"]);
    assert_lacks(&bundle, &["mod proconio", "mod itertools"]);
}

fn all_of_our_structures_fit_codeforces() {
    let bundle = PROJECT.bundle(&["together", "--judge=codeforces"]);
    PROJECT.assert_faithful(&bundle, "together", "2021", "3\n5 1 6\nbanana\n");
}

fn three_structures_fit_codeforces_with_a_warning_of_its_rule() {
    let said = PROJECT.warnings(&["three-structures", "--judge=codeforces"]);
    assert_has(&said, &["the vector paths are left out", "codeforces bars obfuscation"]);
    assert_lacks(&said, &["lose their names"]);
}

fn three_structures_fit_any_judge_minified_and_still_read_what_a_judge_sends() {
    let args = ["three-structures", "--minify"];
    let bundle = PROJECT.faithful_bundle(&args, "2021", "banana 4\n0 2 4 5\n");
    assert!(pasted_size(&bundle) <= 50_000, "{} bytes", bundle.len());
    assert_lacks(&bundle, &["Utf16", "set_hook"]);

    let built = Compiled::new(&bundle, "2021", &[]);
    for input in
        ["banana 2\r\n0 2\r\n", "\u{feff}banana 2\n0 2\n", "banana 2\n0 2\x1a", "banana 2 0 2"]
    {
        assert_eq!(built.output(input), built.output("banana 2\n0 2\n"), "{input:?}");
    }
    let utf16 = b"\xff\xfea\0 \x000\0";
    for bad in [&b""[..], b"banana x", b"banana 2 0", b"banana 1 -1", "\u{e9} 0".as_bytes(), utf16]
    {
        Command::new(built.program()).write_stdin(bad).assert().failure();
    }
}

fn too_large_names_the_types_to_do_without() {
    let error = PROJECT.refusal(&["together"]);
    let parts = Vec::from_iter(error.lines().filter_map(|line| line.strip_prefix("  cartesian::")));
    let names = Vec::from_iter(parts.iter().filter_map(|part| part.split(',').next()));
    assert!(
        matches!(names[..], ["SuffixTree", "TreapSet", _, _] | ["TreapSet", "SuffixTree", _, _]),
        "{error}"
    );
    assert_has(&error, &["Rmq, about ", "00 bytes, at src/bin/together.rs:12: `io.line(Rmq::max"]);
}

fn too_large_tells_which_crates_take_how_much() {
    let error = PROJECT.refusal(&["adaptors"]);
    assert_has(
        &error,
        &["over the limit of 50000", "  itertools\n", "  either\n", "  the solution\n"],
    );
    let sizes =
        error.lines().filter_map(|line| line.split_whitespace().next()?.parse::<usize>().ok());
    assert_has(&error, &[&format!("the bundle is {} bytes", sizes.sum::<usize>())]);
}

crate::trials! {
    join_brings_only_join;
    slow:
    most_of_itertools,
    three_structures_fit_any_judge_minified_and_still_read_what_a_judge_sends,
    three_structures_fit_codeforces_with_a_warning_of_its_rule,
    too_large_names_the_types_to_do_without,
    all_of_our_structures_fit_codeforces,
    everyday_solution_fits_and_reads_well,
    modint_brings_no_other_structure,
    structures_of_ac_library,
    unused_code_and_macro_use,
    atcoder_keeps_its_own_crates_as_use_lines,
    too_large_tells_which_crates_take_how_much,
}
