//! `docs/learn.md`: its pictures, its programs, and what its exercises' commands say.
//!
//! A program is a block of the page or a file in `course/`. If its first line is a comment, that
//! starts with the problem it solves, and has in backticks any function to paste from the page.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use runner::{Counterexample, Kit, Limits, Oracle, Program, Rules, Statement, Targets, Workspace};

/// Enough to climb to eight values.
const RUNS: usize = 36;

/// Each exercise's usual mistake, as a replacement in our answer to it.
const MISTAKES: [(&str, &str, &str); 7] = [
    ("lc-cartesian-tree", "{ v - 1 }", "{ 0 }"),
    ("cses1645", ">= a[v]", "> a[v]"),
    ("poj2796", "score >= best", "score > best"),
    ("abc435-f", "child == 0", "false"),
    ("lc-lca", "place[u].min(place[v]) + 1", "place[u].min(place[v])"),
    ("lc-ordered-set", "equal = single(x)", "equal = merge(equal, single(x))"),
    ("cses2416", "(r + 1 - root)", "((root..=n).take_while(|&i| a[i] <= a[root]).count())"),
];

static PAGE: LazyLock<String> = LazyLock::new(|| read("docs/learn.md"));

/// A file of the checkout, with the line ends that Git may have changed.
fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(tests::root().join(path)).unwrap().replace("\r\n", "\n")
}

/// The text of each fenced block in `language`.
fn blocks<'a>(page: &'a str, language: &'a str) -> impl Iterator<Item = &'a str> {
    let fenced = page.split("```").skip(1).step_by(2);
    fenced.filter_map(move |block| block.strip_prefix(language)?.strip_prefix('\n'))
}

/// Each command's arguments to `cart`, and as much of its output as is shown.
fn commands(page: &str) -> impl Iterator<Item = (Vec<&str>, &str)> {
    let silent = blocks(page, "sh").flat_map(str::lines).map(|line| (line, ""));
    let sessions = blocks(page, "console").flat_map(|block| block.split("$ ").skip(1));
    silent.chain(sessions.map(|session| session.split_once('\n').unwrap())).map(|(line, shown)| {
        (line.strip_prefix("cargo cart ").expect(line).split(' ').collect(), shown)
    })
}

/// The problem that `source` says it solves.
fn problem_of(source: &str) -> Option<&str> {
    source.strip_prefix("// ")?.split([',', '.']).next()
}

/// `source`, and below it the blocks that its first line asks for.
fn pasted(source: &str) -> String {
    let names = source.lines().next().unwrap().split('`').skip(1).step_by(2);
    let defining = |name| {
        blocks(&PAGE, "rust").find(|block| block.contains(&format!("fn {name}("))).expect(name)
    };
    [source].into_iter().chain(names.map(defining)).collect()
}

/// The arguments that give rustc the checkout's `cartesian` and proconio, as `cargo test` built them.
fn libraries() -> Vec<String> {
    let build = Command::new(env!("CARGO"))
        .args(["build", "--quiet", "--message-format=json", "-p", "cartesian", "-p", "judge-io"])
        .current_dir(tests::root())
        .output()
        .unwrap();
    assert!(build.status.success(), "{}", String::from_utf8_lossy(&build.stderr));
    let mut arguments = Vec::new();
    for message in serde_json::Deserializer::from_slice(&build.stdout).into_iter() {
        let message: serde_json::Value = message.unwrap();
        let (name, file) = (message["target"]["name"].as_str(), message["filenames"][0].as_str());
        if let (Some(name @ ("cartesian" | "proconio")), Some(file)) = (name, file) {
            let folder = Path::new(file).parent().unwrap().display();
            arguments.extend([format!("--extern={name}={file}"), format!("-Ldependency={folder}")]);
        }
    }
    arguments
}

/// Builds all `sources` as modules of one executable, since linking each would take far longer.
fn compile(sources: &[String], folder: &Path) -> Vec<PathBuf> {
    let (mut modules, mut mains) = (String::new(), String::new());
    for (i, source) in sources.iter().enumerate() {
        modules += &format!("mod p{i} {{\n{source}\npub fn run() {{ main() }}\n}}\n");
        mains += &format!("p{i}::run, ");
    }
    // The name of a link to the executable says which to run.
    let main = format!(
        "fn main() {{
            let path = std::path::PathBuf::from(std::env::args_os().next().unwrap());
            [{mains}][path.file_stem().unwrap().to_str().unwrap().parse::<usize>().unwrap()]()
        }}"
    );
    let executable = |name: &str| folder.join(format!("{name}{}", std::env::consts::EXE_SUFFIX));
    let (file, all) = (folder.join("all.rs"), executable("all"));
    fs::write(&file, modules + &main).unwrap();
    let mut rustc = Command::new("rustc");
    rustc.args(["--edition=2021", "-Dwarnings"]).args(libraries()).arg(file).arg("-o").arg(&all);
    let said = rustc.output().unwrap();
    assert!(said.status.success(), "{}", String::from_utf8_lossy(&said.stderr));
    let link = |i: usize| {
        let path = executable(&i.to_string());
        fs::hard_link(&all, &path).unwrap();
        path
    };
    (0..sources.len()).map(link).collect()
}

/// Runs the `lesson`'s two commands, briefly, and with our built `answer` in place of `mine.rs`.
fn follow(lesson: &str, id: &str, answer: &Path) {
    let typed = commands(lesson).map(|(args, _)| args).filter(|args| args[0] != "draw");
    let command = |action| vec![action, id, "--solution", "mine.rs"];
    assert_eq!(Vec::from_iter(typed), ["test", "stress"].map(command));
    let answer = format!("\"{}\"", answer.display());
    let args = [id, "--command", &answer, "--time-limit", "100"];
    let cart = |action: &str| {
        let mut cart = tests::cart();
        // The kit is built unoptimised, and so apart from the checkout's own release builds.
        cart.env("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0");
        cart.env(
            "CARGO_TARGET_DIR",
            Path::new(env!("CARGO_TARGET_TMPDIR")).join("practice/target"),
        );
        cart.arg(action).args(args);
        cart
    };
    cart("test").assert().success();
    cart("stress").args(["--runs", "1"]).assert().success();
}

/// How `cart stress` starts if `program` fails. The command itself would ask Cargo for the kit each
/// time, and save the input among the reader's own failures.
fn stress(kit: &Kit, program: &Path, runs: usize) -> Option<String> {
    let mut rules = Rules::from(Limits::GENEROUS);
    rules.checker = kit.checker();
    let oracle = Oracle::Kit { kit, brute_force: None };
    let findings = oracle.stress(&Program::new(program), &rules, 1, runs, |_| {}).unwrap();
    let Counterexample { input, outcome, .. } = findings.failure?;
    Some(format!("{} {}\n\ninput\n{input}", outcome.verdict, outcome.detail))
}

/// The kit of each problem that one of the `sources` solves, as the golden tests built it.
fn kits(sources: &[String]) -> HashMap<String, Kit> {
    let workspace = Workspace::find(tests::root()).unwrap();
    let mut problems = workspace.problems().unwrap();
    problems.retain(|problem| sources.iter().any(|source| problem_of(source) == Some(&problem.id)));
    let builds = workspace.build_in(runner::Profile::Dev, &problems, Targets::Kit).unwrap();
    let kits = builds.into_iter().map(|build| build.kit.unwrap());
    problems.into_iter().map(|problem| problem.id).zip(kits).collect()
}

#[test]
fn programs_pass_and_mistakes_fail_as_shown() {
    let folder = Path::new("tests/practice/course");
    let files = fs::read_dir(tests::root().join(folder)).unwrap();
    let answers: Vec<_> = files.map(|file| read(file.unwrap().path())).collect();
    let whole = blocks(&PAGE, "rust").filter(|block| block.contains("fn main()"));
    let right: Vec<_> = whole.chain(answers.iter().map(String::as_str)).map(pasted).collect();
    for block in blocks(&PAGE, "rust") {
        assert!(right.iter().any(|source| source.contains(block)), "nothing compiles\n{block}");
    }
    let answer = |id| pasted(&read(folder.join(format!("{id}.rs"))));
    let wrong = MISTAKES.map(|(id, good, bad)| answer(id).replacen(good, bad, 1));

    let scratch = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let sources = [&right[..], &wrong].concat();
    let programs: HashMap<_, _> = sources.iter().zip(compile(&sources, scratch.path())).collect();
    let kits = kits(&right);
    for source in &right {
        match problem_of(source) {
            Some(id) => assert_eq!(stress(&kits[id], &programs[source], RUNS), None, "{source}"),
            None => assert!(!source.contains("print"), "this names no problem:\n{source}"),
        }
    }

    let lessons: Vec<_> = PAGE.split("\n## ").skip(1).collect();
    assert_eq!(lessons.len(), MISTAKES.len());
    for ((lesson, (id, ..)), wrong) in lessons.into_iter().zip(MISTAKES).zip(&wrong) {
        follow(lesson, id, &programs[&answer(id)]);
        let said = stress(&kits[id], &programs[wrong], 1000).expect(id);
        assert!(blocks(lesson, "text").eq([&said]), "for {id}, stress says\n{said}");
    }
}

#[test]
fn pictures_are_what_their_commands_make() {
    let scratch = tempfile::tempdir().unwrap();
    let mut saved = 0;
    for (args, shown) in commands(&PAGE).filter(|(args, _)| args[0] == "draw") {
        let run = tests::cart().current_dir(&scratch).args(&args).assert().success();
        let printed = String::from_utf8_lossy(&run.get_output().stdout);
        match args[..] {
            [.., "-o", file] => {
                let is_fresh =
                    read(scratch.path().join(file)) == read(format!("docs/learn/{file}"));
                assert!(is_fresh, "in docs/learn, run `cargo cart {}`", args.join(" "));
                saved += 1;
            }
            _ => {
                let (tree, _arrays) = printed.split_once("\n\n").unwrap();
                assert!(shown.starts_with(tree) && printed.starts_with(shown), "\n{printed}");
            }
        }
    }
    assert_eq!(saved, fs::read_dir(tests::root().join("docs/learn")).unwrap().count());
}

/// The task is in view; one or two hints and then the idea are folded, and nothing follows them.
fn assert_gives_nothing_away(id: &str, page: &str) {
    let mut parts = page.split("<details>\n");
    let in_view = parts.next().unwrap();
    for label in ["**Task.**", "**Input.**", "**Output.**"] {
        assert!(in_view.contains(label), "{id} lacks {label}");
    }
    let mut titles = Vec::new();
    for part in parts {
        // Without the empty line, the Markdown within is shown as it is typed.
        let fold =
            part.strip_prefix("<summary>").and_then(|rest| rest.split_once("</summary>\n\n"));
        let (title, text) = fold.expect(id);
        assert!(text.trim_end().ends_with("\n\n</details>"), "{id} has text outside its folds");
        assert!(title == "Idea" || text.contains('?'), "{id}: {title} asks nothing");
        titles.push(title);
    }
    assert!(matches!(titles[..], ["Hint", "Idea"] | ["Hint 1", "Hint 2", "Idea"]), "{id}");
}

#[test]
fn problems_fold_their_hints_and_ideas() {
    for problem in Workspace::find(tests::root()).unwrap().problems().unwrap() {
        let path = problem.dir.join("README.md");
        let page = if path.exists() { read(path) } else { String::new() };
        // A problem that someone has added may have a page of any form, or none.
        if page.contains("<details>") || PAGE.contains(&format!("[{}]", problem.id)) {
            assert_gives_nothing_away(&problem.id, &page);
        }
    }
}

#[test]
fn a_new_problem_gets_a_page_of_that_form() {
    let checkout = tempfile::tempdir().unwrap();
    fs::create_dir(checkout.path().join("problems")).unwrap();
    fs::write(checkout.path().join("Cargo.toml"), "[workspace]").unwrap();
    let workspace = Workspace::find(checkout.path()).unwrap();
    let titled = Statement { name: Some("A. Two\n{Sums}".into()), ..Statement::default() };
    let blank = Statement::default();
    for (id, statement, heading) in [("a", blank, "# a\n\n"), ("b", titled, "# A. Two {Sums}\n\n")]
    {
        let page = read(workspace.create(id, &statement).unwrap().dir.join("README.md"));
        assert!(page.starts_with(heading), "{page}");
        assert_gives_nothing_away(id, &page);
    }
}
