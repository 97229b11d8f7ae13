//! The projects in `projects/faults`, each a kind of fault. `EXPECT` is what Cargo's build prints.

use bundler::Judge;

use crate::support::{assert_has, assert_lacks, Compiled, Project};

const JUDGE: &str = "--judge=library-checker";

fn open(name: &str) -> (Project, String) {
    (Project::fixture(&format!("faults/{name}")), format!("p-{name}"))
}

/// The bundle of a project, which must print `EXPECT` and come without a warning.
fn right(name: &str, args: &[&str]) -> String {
    let (project, binary) = open(name);
    project.expected_bundle(&[&[binary.as_str(), JUDGE], args].concat())
}

fn warnings(name: &str) -> String {
    let (project, binary) = open(name);
    project.warnings(&[&binary, JUDGE])
}

fn costs_nothing(name: &str) {
    assert_lacks(&right(name, &[]), &["mod ", "use "]);
}

fn unused_glob_bloat() {
    costs_nothing("unused-glob-bloat");
}

fn unused_proc_macro_import() {
    costs_nothing("unused-proc-macro-import");
}

fn rand_libc_hang() {
    costs_nothing("rand-libc-hang");
}

fn unreached_target_path_module() {
    assert_lacks(&right("unreached-target-path-module", &[]), &["deep"]);
}

fn rand_libc_target_path() {
    let (project, binary) = open("rand-libc-target-path");
    assert_lacks(
        &project.expected_bundle(&[&binary, "--judge=codeforces"]),
        &["getrandom", "mod libc"],
    );
    let on_atcoder = project.bundle(&[&binary, "--judge=atcoder"]);
    assert_has(&on_atcoder, &["use rand::"]);
    assert_lacks(&on_atcoder, &["mod "]);
}

fn fastout() {
    let (project, binary) = open("fastout");
    for judge in Judge::all().iter().map(Judge::name) {
        let args = [&binary, "--judge", judge];
        match judge {
            "atcoder" => assert_has(&project.bundle(&args), &["#[proconio::fastout]"]),
            _ => assert_has(&project.expected_bundle(&args), &["BufWriter"]),
        }
    }
}

fn fastout_old_proconio_on_atcoder() {
    let (project, binary) = open("fastout-old-proconio-on-atcoder");
    assert_has(&project.expected_bundle(&[&binary, "--judge=atcoder"]), &["BufWriter"]);
}

fn example_target() {
    open("example-target").0.expected_bundle(&["demo"]);
}

fn default_local_feature() {
    let (project, binary) = open("default-local-feature");
    project.expected_bundle(&[&binary, "--no-default-features"]);
    let warnings = project.warnings(&[&binary]);
    assert_has(&warnings, &["warning: the default feature `local` chose", "--no-default-features"]);
    assert_lacks(&warnings, &["`unasked`", "`default`"]);
    for features in ["--features=local", "--all-features"] {
        assert_has(&project.quiet_bundle(&[&binary, features]), &["local harness"]);
    }
}

fn cfg_atcoder() {
    let (project, binary) = open("cfg-atcoder");
    // `cart` itself must pass the option when it runs the sample.
    project.write("samples/1.in", "");
    project.write("samples/1.out", &project.read("EXPECT"));
    let bundle = project.bundle(&[&binary, "--judge=atcoder"]);
    assert_eq!(
        Compiled::new(&bundle, "2024", &["--cfg=atcoder"]).output(""),
        project.read("EXPECT")
    );
}

fn edition_2015_anonymous_parameter() {
    right("edition-2015-anonymous-parameter", &[]);
}

fn edition_impl_trait_capture() {
    right("edition-impl-trait-capture", &[]);
}

fn silent_macro_capture() {
    right("silent-macro-capture", &[]);
}

fn silent_drop_in_fn() {
    right("silent-drop-in-fn", &[]);
}

fn silent_tail_temporary() {
    assert_has(&warnings("silent-tail-temporary"), &["src/main.rs:5: `BufWriter::new(stdout())"]);
}

fn silent_overflow_checks() {
    assert_has(&warnings("silent-overflow-checks"), &["profile.release.overflow-checks = true"]);
}

crate::trials! {
    example_target,
    default_local_feature,
    silent_macro_capture,
    silent_tail_temporary;
    slow:
    unused_glob_bloat,
    unused_proc_macro_import,
    rand_libc_hang,
    unreached_target_path_module,
    rand_libc_target_path,
    fastout,
    fastout_old_proconio_on_atcoder,
    cfg_atcoder,
    edition_2015_anonymous_parameter,
    edition_impl_trait_capture,
    silent_drop_in_fn,
    silent_overflow_checks,
}
