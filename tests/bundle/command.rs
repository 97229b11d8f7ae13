//! The command itself: finding the binary, the samples, the output file, and errors.

use std::sync::Mutex;

use assert_cmd::Command;
use bundler::{Judge, Options};

use crate::support::{assert_has, text, Project};

const PRINTS_TWO: &str = "fn main() {\n    println!(\"2\");\n}\n";

fn a_path_names_a_binary_too() {
    let project = Project::new("by-path", "", PRINTS_TWO);
    let by_name = project.bundle(&["solution"]);
    assert_has(&by_name, &[PRINTS_TWO]);
    assert_eq!(project.bundle(&["src/main.rs"]), by_name);
    let mut below = project.cart_bundle(&["main.rs"]);
    below.current_dir(project.folder.join("src")).assert().success().stdout(by_name);
}

fn wrong_names_are_explained() {
    let project = Project::new("wrong-names", "", PRINTS_TWO);
    project.write("notes.rs", "");
    assert_has(&project.refusal(&["soluton"]), &["no binary `soluton`", "did you mean `solution`"]);
    assert_has(&project.refusal(&["notes.rs"]), &["notes.rs is not the main file of a binary"]);
    assert_has(&project.refusal(&["solution", "--judge=hdu"]), &["'hdu'", "codeforces"]);
    let nowhere = tempfile::tempdir().unwrap();
    let run = tests::cart().args(["bundle", "a"]).current_dir(&nowhere).assert().code(2);
    assert_has(&text(&run.get_output().stderr), &["Cargo.toml"]);
}

fn a_failed_sample_leaves_the_output_file_as_it_was() {
    let project = Project::new("samples", "", PRINTS_TWO);
    project.write("samples/1.in", "");
    project.write("samples/1.out", "3\n");
    project.write("out.rs", "earlier");
    assert_has(&project.refusal(&["solution", "-o", "out.rs"]), &["fails sample 1: WA"]);
    assert_eq!(project.read("out.rs"), "earlier");

    project.write("samples/1.out", "2\r\n");
    assert_eq!(project.bundle(&["solution", "-o", "out.rs"]), "");
    assert_has(&project.read("out.rs"), &[PRINTS_TWO]);
}

fn a_sample_traps_no_right_solution() {
    let project = Project::new("lenient", "", "fn main() {\n    println!(\"Yes 0.5001\");\n}\n");
    project.write("samples/1.in", "");
    project.write("samples/1.out", "YES 0.5\n");
    let ways_out = ["--tolerance", "--ignore-case", "--checker", "--no-samples"];
    assert_has(&project.refusal(&["solution", "--ignore-case"]), &ways_out);
    let lenient = project.warnings(&["solution", "--ignore-case", "--tolerance=1e-3"]);
    assert_has(&lenient, &["passes the sample"]);
    assert_has(&project.warnings(&["solution", "--no-samples"]), &["the samples were not run"]);
    if cfg!(unix) {
        assert_has(
            &project.warnings(&["solution", "--checker=grep -q Yes"]),
            &["passes the sample"],
        );
    }
}

fn a_source_file_is_never_the_output() {
    let project = Project::new("onto-source", "", PRINTS_TWO);
    assert_has(&project.refusal(&["solution", "-o", "src/main.rs"]), &["made from that file"]);
    assert_eq!(project.read("src/main.rs"), PRINTS_TWO);
}

fn only_the_broken_binary_fails() {
    let project = Project::new("half-finished", "", PRINTS_TWO);
    project.write("src/bin/mistyped.rs", "fn main() {\n    let _: u8 = \"\";\n}\n");
    project.write("src/bin/unclosed.rs", "fn main() {\n");
    assert_has(&project.bundle(&["solution"]), &[PRINTS_TWO]);
    assert_has(&project.refusal(&["mistyped"]), &["mistyped does not compile", "mistyped.rs:2"]);
    assert_has(&project.refusal(&["unclosed"]), &["unclosed does not compile", "delimiter"]);
}

fn progress_is_told_and_a_hopeless_file_is_never_compiled() {
    static STEPS: Mutex<Vec<String>> = Mutex::new(Vec::new());
    let main = "fn main() {\n    println!(\"{}\", huge::TEXT);\n}\n";
    let project = Project::new("hopeless", "huge = { path = \"huge\" }", main);
    project.write("huge/Cargo.toml", "[package]\nname = \"huge\"\nedition = \"2021\"");
    let mut options = Options::default();
    options.progress = Some(|step| STEPS.lock().unwrap().push(step.to_owned()));
    let steps_for = |bytes| {
        project
            .write("huge/src/lib.rs", &format!("pub const TEXT: &str = {:?};", "x".repeat(bytes)));
        let error = bundler::bundle_with(&project.folder, "solution", &Judge::all()[0], &options);
        assert_has(&error.unwrap_err().to_string(), &["over the limit", "library-checker."]);
        std::mem::take(&mut *STEPS.lock().unwrap())
    };
    assert_eq!(steps_for(200_500), ["reading huge 0.0.0", "compiling 201 KB"]);
    assert_eq!(steps_for(900_000), ["reading huge 0.0.0"]);
}

fn only_code_that_runs_is_warned_of_and_briefly() {
    let padding = "let _ = 0; ".repeat(40);
    let main = format!(
        "#![allow(unused)]
        macro_rules! never {{ () => {{ line!() }} }}
        fn idle() -> u32 {{ never!() + column!() }}
        macro_rules! called {{ () => {{{{ {padding} let here = line!(); {padding} here }}}} }}
        fn main() {{
            macro_rules! inner {{ () => {{ file!() }} }}
            println!(\"{{}}\", called!());
        }}"
    );
    let said = Project::new("idle-macro", "", &main).warnings(&["solution"]);
    let [warning, _summary] = said.lines().collect::<Vec<_>>()[..] else { panic!("{said}") };
    assert_has(warning, &["`line` may give another result", "main.rs:4: `...", "here = line!();"]);
    assert!(warning.len() < 250, "{warning}");
}

fn a_call_too_new_for_the_judge_is_named() {
    let main =
        "fn main() {\n    proconio::input! { n: u32 }\n    println!(\"{}\", n.ilog2());\n}\n";
    let project = Project::new("too-new", "proconio = \"=0.5.0\"", main);
    // It must not hide the judge's version.
    project.write("clippy.toml", "msrv = \"1.85\"");
    let warnings = project.warnings(&["solution", "--judge=spoj"]);
    assert_has(&warnings, &["has Rust 1.56, but proconio needs 1.70", "OnceLock"]);
    assert_has(&warnings, &["has Rust 1.56, but solution needs 1.67: src/main.rs:3"]);
    project.quiet_bundle(&["solution", "--judge=cses"]);
}

fn cses_lets_the_user_choose_the_edition() {
    let main = "fn main() {\n    println!(\"{:?}\", [1].into_iter().collect::<Vec<i32>>());\n}\n";
    let project = Project::new("cses", "", main);
    assert_has(&project.warnings(&["solution", "--judge=cses"]), &["submit it as edition 2021"]);
    assert_has(&project.refusal(&["solution", "--judge=spoj"]), &["not compile in edition 2018"]);
}

fn a_library_may_come_from_git() {
    let library = Project::new("git-library", "", "");
    library.write("Cargo.toml", "[package]\nname = \"remote\"\nedition = \"2021\"\n[workspace]");
    library.write("src/lib.rs", "pub fn answer() -> u8 {\n    42\n}\n");
    let commit =
        "-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -m test";
    for args in ["init", "add Cargo.toml src/lib.rs", commit] {
        Command::new("git").args(args.split(' ')).current_dir(&library.folder).assert().success();
    }
    let path = library.folder.display().to_string().replace('\\', "/");
    let url = toml::Value::from(format!("file:///{}", path.trim_start_matches('/')));
    let main = "fn main() {\n    println!(\"{}\", remote::answer());\n}\n";
    let project = Project::new("git-user", &format!("remote = {{ git = {url} }}"), main);
    project.write("samples/1.in", "");
    project.write("samples/1.out", "42\n");
    // Cargo keeps its clones in its home, which a test must not fill.
    let home = tempfile::tempdir().unwrap();
    let run = project.cart_bundle(&["solution"]).env("CARGO_HOME", home.path()).assert().success();
    assert_has(&text(&run.get_output().stderr), &["passes the sample"]);
}

fn a_practice_file_may_use_proconios_attributes() {
    let main = "#[proconio::fastout]\nfn main() {\n    println!(\"2\");\n}\n";
    let file = Project::new("practice-file", "", main).folder.join("src/main.rs");
    let run = tests::cart().arg("bundle").arg(file).assert().success();
    assert_has(&text(&run.get_output().stdout), &["BufWriter"]);
}

fn a_checkout_serves_what_cargo_does_not_see() {
    let project = Project::new("checkout", "", "");
    let workspace = "[workspace]\nmembers = ['problems/*']\n[workspace.package]\nedition = '2021'";
    project.write("Cargo.toml", workspace);
    let manifest =
        "[package]\nname = 'two'\nedition = '2021'\n[[bin]]\nname = 'two'\npath = 'main.rs'";
    project.write("problems/two/Cargo.toml", manifest);
    project.write("problems/two/main.rs", PRINTS_TWO);
    project.write("problems/two/samples/1.in", "");
    project.write("problems/two/samples/1.out", "2\n");
    project.write("problems/broken/Cargo.toml", "[package");
    let run = project.cart_bundle(&["two"]).assert().success();
    assert_has(&text(&run.get_output().stderr), &["passes the sample"]);

    project.write("mine.rs", PRINTS_TWO);
    assert_has(&project.bundle(&["mine.rs"]), &[PRINTS_TWO]);
    assert_has(&project.refusal(&["mine.rs", "-o", "mine.rs"]), &["made from that file"]);
}

crate::trials! {
    a_checkout_serves_what_cargo_does_not_see,
    a_path_names_a_binary_too,
    wrong_names_are_explained,
    a_failed_sample_leaves_the_output_file_as_it_was,
    a_sample_traps_no_right_solution,
    a_source_file_is_never_the_output,
    only_the_broken_binary_fails;
    slow:
    a_call_too_new_for_the_judge_is_named,
    only_code_that_runs_is_warned_of_and_briefly,
    progress_is_told_and_a_hopeless_file_is_never_compiled,
    cses_lets_the_user_choose_the_edition,
    a_library_may_come_from_git,
    a_practice_file_may_use_proconios_attributes,
}
