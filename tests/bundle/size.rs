//! What a bundle gives up to fit its judge, in what order, and that it means the same afterwards.

use crate::support::{assert_has, assert_lacks, pasted_size, text, Project};

const RULE: &str = "codeforces bars obfuscation in contests";
const PORTABLE: &str = "note: the vector paths are left out";

/// A project whose `main` prints `expression`, with a library `lib` that is yet to be written.
fn project(name: &str, expression: &str) -> Project {
    let main =
        format!("#![allow(non_upper_case_globals)]\nuse lib::*;\n\nfn main() {{\n    println!(\"{{:?}}\", {expression});\n}}\n");
    let mut project = Project::new(name, "lib = { path = \"lib\" }", &main);
    // In a shared folder Cargo would take these packages for one another.
    project.target = project.folder.join("target");
    project.write("lib/Cargo.toml", "[package]\nname = \"lib\"\nedition = \"2021\"");
    project
}

/// How many bytes of each kind a library has.
#[derive(Clone, Copy)]
struct Bulk {
    needed: usize,
    explanations: usize,
    vector_paths: usize,
    spaces: usize,
    names: usize,
}

impl Bulk {
    fn write(self, project: &Project) {
        let filler = |word: &str, bytes| format!("let _ = \"{word}{}\";", "x".repeat(bytes));
        let (name, half) = ("n".repeat(1 + self.names / 2), self.explanations / 2);
        let library = format!(
            "pub fn two() -> u8 {{
                {}
                #[cfg(not(cart_terse))]
                {}
                #[cfg(target_arch = \"x86_64\")]
                {}
                let _ = [{}0];
                let {name} = 2;
                assert!(1 < 2, \"message{}\");
                {name}
            }}",
            filler("needed", self.needed),
            filler("explanation", half),
            filler("vector", self.vector_paths),
            "0 , ".repeat(self.spaces / 2),
            "x".repeat(half),
        );
        project.write("lib/src/lib.rs", &library);
    }

    /// The bundle, and what was said of it.
    fn bundle(self, project: &Project, args: &[&str]) -> (String, String) {
        self.write(project);
        let run = project.cart_bundle(&[&["solution"], args].concat()).assert().success();
        (text(&run.get_output().stdout), text(&run.get_output().stderr))
    }
}

const SOME: Bulk =
    Bulk { needed: 0, explanations: 4000, vector_paths: 4000, spaces: 2000, names: 0 };

fn explanations_go_first_then_spaces_then_vector_paths() {
    let project = project("order", "two()");
    let (bundle, said) = Bulk { needed: 40_000, ..SOME }.bundle(&project, &[]);
    assert_has(&bundle, &["\"vector", "\tlet n = 2;", "assert!(1 < 2);"]);
    assert_lacks(&bundle, &["\"explanation", "cart_terse"]);
    assert_has(&said, &["note: the libraries lose what no judge needs"]);

    let (bundle, said) = Bulk { needed: 43_000, ..SOME }.bundle(&project, &[]);
    assert_has(&bundle, &["\"vector", "let n=2;"]);
    assert_lacks(&said, &["warning", PORTABLE]);

    let (bundle, said) = Bulk { needed: 45_000, ..SOME }.bundle(&project, &[]);
    assert_lacks(&bundle, &["\"vector"]);
    assert_has(&said, &[PORTABLE]);
}

fn a_judge_that_bars_obfuscation_gets_spaces_while_it_can() {
    let (project, judge) = (project("obfuscation", "two()"), ["--judge=codeforces"]);
    let (bundle, said) = Bulk { needed: 57_000, ..SOME }.bundle(&project, &judge);
    assert_has(&bundle, &["let n = 2;"]);
    assert_has(&said, &[PORTABLE]);
    assert_lacks(&said, &["warning"]);

    let squeezed = Bulk { needed: 49_000, vector_paths: 2000, spaces: 10_000, ..SOME };
    let (bundle, said) = squeezed.bundle(&project, &judge);
    assert_has(&bundle, &["let n=2;", "\"vector"]);
    assert_has(&said, &[&format!("warning: {RULE}")]);

    Bulk { needed: 60_000, names: 5000, ..SOME }.write(&project);
    let error = project.refusal(&["solution", judge[0]]);
    assert_has(&error, &["  lib\n", &format!("With `--minify` it fits, but {RULE}")]);
}

fn a_line_break_counts_twice_unless_the_file_is_uploaded() {
    let project = project("line-breaks", "two()");
    let lines = "let _ = 0;\n".repeat(100);
    project.write("lib/src/lib.rs", &format!("pub fn two() -> u8 {{\n{lines}2\n}}"));
    let main = project.read("src/main.rs");
    let bundle_with = |comments: usize| {
        project.write("src/main.rs", &("// 4567 9\n".repeat(comments) + &main));
        let said = project.warnings(&["solution", "-o", "out.rs"]);
        (project.read("out.rs"), said)
    };
    let (bundle, said) = bundle_with(4420);
    assert!(pasted_size(&bundle) <= 50_000, "{said}");
    assert_has(&said, &["note: the libraries lose most spaces"]);
    assert_lacks(&said, &["warning"]);

    let (bundle, said) = bundle_with(4700);
    assert_has(&said, &["warning: upload the file", &format!("{} bytes", pasted_size(&bundle))]);
    assert_has(&bundle, &["\tlet _ = 0;"]);
}

fn variables_lose_their_names_last_and_keep_their_meaning() {
    let expression = "(tricky(3, 4), borrowed(7), deep::called(5), long(0), \
                      match 7 { stamped => stamped.abs(), _ => 0 })";
    let project = project("lettered", expression);
    let package = |name: &str| format!("[package]\nname = \"{name}\"\nedition = \"2021\"\n");
    project.write("lib/Cargo.toml", &(package("lib") + "[dependencies]\nbase.path = \"../base\""));
    project.write("base/Cargo.toml", &package("base"));
    let base = "#![allow(warnings)]
        pub const inf: i8 = 9;
        pub const a: i8 = 8;
        #[macro_export]
        macro_rules! define { () => { pub const stamped: i8 = 6; } }";
    project.write("base/src/lib.rs", base);
    let tricky = r#"#![allow(warnings)]
        #[derive(Debug)]
        struct Point { across: u8, up: u8 }
        fn double(plain: u8) -> u8 { 2 * plain }
        const zero: u8 = 0;
        pub fn tricky(across: u8, plain: u8) -> String {
            let (b, width, shown, summed) = (1, 4, plain + 1, 2);
            let double = |plain| double(plain) + b;
            let point = Point { across, up: match plain { zero => 9, other => double(other) } };
            let Point { up, .. } = point;
            let rest = vec![summed, up];
            format!("{shown:0width$} {:?} {:?}", rest, point)
        }
        mod globbed {
            use base::*;
            base::define!();
            pub fn borrowed(distance: i8) -> i8 {
                match distance { inf => -1, stamped => -2, other => other + eight() }
            }
            fn eight() -> i8 { a }
        }
        pub use globbed::borrowed;
        base::define!();
        pub mod deep {
            use std::cmp::*;
            pub fn called(plain: u8) -> u8 {
                let max = max(plain, 1);
                if let Some(min) = max.checked_sub(9) { min } else { min(max, 2) }
            }
        }"#;
    let long = "a_name_that_takes_up_much_room".repeat(20);
    let steps = format!("let {long} = {long} + 1;\n").repeat(50);
    let library = format!("{tricky}\npub fn long({long}: u32) -> u32 {{\n{steps}{long}\n}}\n");
    project.write("lib/src/lib.rs", &library);
    let bundle = project.faithful_bundle(&["solution", "--minify"], "2021", "");
    assert_lacks(&bundle, &[&long, "plain", "distance"]);
    assert_has(&project.bundle(&["solution", "--minify", "--judge=cses"]), &[&long, "plain"]);
}

fn a_message_stays_if_the_program_could_tell() {
    let project = project("messages", "(inferred(), caught())");
    let library = |caught: &str| {
        format!(
            "fn wide(value: u64) -> u64 {{ value }}
            pub fn inferred() -> usize {{
                let number = 1;
                assert!(number > 0, \"{{}}\", wide(number));
                #[cfg(not(cart_terse))]
                let _ = \"{}\";
                std::mem::size_of_val(&number)
            }}
            pub fn caught() -> Option<&'static str> {{ {caught} }}",
            "x".repeat(50_000)
        )
    };
    let reads_it = "std::panic::catch_unwind(|| panic!(\"why\")).err()?.downcast_ref().copied()";
    for caught in ["None", reads_it] {
        project.write("lib/src/lib.rs", &library(caught));
        project.faithful_bundle(&["solution"], "2021", "");
    }
}

fn deep_modules_get_short_paths_and_stay_private() {
    let project = project("deep", "(outer::sum(), drop(String::new()))");
    let library = "pub use self::outer::inner::*;
        pub mod outer {
            mod numbers { pub(crate) fn one() -> u8 { 1 } }
            pub(crate) mod inner {
                use crate::outer::numbers::one;
                use crate::outer::{self as above};
                pub(crate) fn drop(_: u8) -> u8 { one() + above::TWO }
                pub fn unused() {}
            }
            const TWO: u8 = 2;
            pub fn sum() -> u8 { crate::drop(0) }
        }";
    project.write("lib/src/lib.rs", library);
    let bundle = project.faithful_bundle(&["solution", "--judge=spoj"], "2015", "");
    assert_has(&bundle, &["use super::numbers::one;", "pub(crate) fn one"]);
}

fn code_for_another_target_keeps_only_the_impls_that_it_could_use() {
    let project = project("twins", "twin(Key).0");
    project.write("lib/src/lib.rs", "#[derive(Hash)]\npub struct Key;");
    let main = project.read("src/main.rs");
    for (signature, body, is_kept) in [
        ("<T>(key: T) -> (u8, T)", "", false),
        ("<T: std::hash::Hash>(key: T) -> (u8, T)", "", true),
        ("(key: Key) -> (u8, Key)", "std::collections::HashSet::<Key>::new();", true),
    ] {
        let twins = format!(
            "#[cfg(not(target_arch = \"avr\"))]\nfn twin<T>(key: T) -> (u8, T) {{ (1, key) }}
            #[cfg(target_arch = \"avr\")]\nfn twin{signature} {{ {body} (2, key) }}"
        );
        project.write("src/main.rs", &(main.clone() + &twins));
        let bundle = project.bundle(&["solution"]);
        assert_eq!(bundle.contains("#[derive(Hash)]"), is_kept, "{bundle}");
    }
}

/// The error for the impl that is withheld quotes `iter::Iter`.
fn a_missing_impl_brings_back_no_namesake_of_its_module() {
    let project = project("namesake", "(Bag.all().next(), [1].iter().count())");
    let library = "mod iter {
            pub struct Iter;
            impl Iterator for Iter {
                type Item = u8;
                fn next(&mut self) -> Option<u8> { self.next_back() }
            }
            impl DoubleEndedIterator for Iter {
                fn next_back(&mut self) -> Option<u8> { None }
            }
        }
        pub struct Bag;
        impl Bag {
            pub fn all(&self) -> iter::Iter { iter::Iter }
            pub fn iter(&self) {}
        }";
    project.write("lib/src/lib.rs", library);
    assert_lacks(&project.faithful_bundle(&["solution"], "2021", ""), &["fn iter"]);
}

crate::trials! {
    explanations_go_first_then_spaces_then_vector_paths,
    a_line_break_counts_twice_unless_the_file_is_uploaded,
    variables_lose_their_names_last_and_keep_their_meaning;
    slow:
    a_judge_that_bars_obfuscation_gets_spaces_while_it_can,
    a_message_stays_if_the_program_could_tell,
    a_missing_impl_brings_back_no_namesake_of_its_module,
    code_for_another_target_keeps_only_the_impls_that_it_could_use,
    deep_modules_get_short_paths_and_stay_private,
}
