//! Projects outside the workspace, and a bare compiler to stand in for a judge.

use std::env::consts::EXE_EXTENSION;
use std::fs;
use std::path::{Path, PathBuf};

use assert_cmd::Command;
use tempfile::TempDir;

/// A folder for projects, kept between runs so that Cargo builds their dependencies once.
pub fn scratch() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("bundle")
}

pub fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

/// The bytes of a text as a form sends it.
pub fn pasted_size(text: &str) -> usize {
    text.replace('\n', "\r\n").len()
}

/// A Cargo project of a user.
pub struct Project {
    pub folder: PathBuf,
    /// Where Cargo builds it.
    pub target: PathBuf,
}

impl Project {
    /// A project with one binary, `solution`, that has `dependencies` as its table of them.
    pub fn new(name: &str, dependencies: &str, main: &str) -> Self {
        let project = Self::empty(name);
        let package = "[package]\nname = \"solution\"\nedition = \"2021\"";
        project.write(
            "Cargo.toml",
            &format!("{package}\n[workspace]\n[dependencies]\n{dependencies}"),
        );
        project.write("src/main.rs", main);
        project
    }

    /// A copy of `projects/NAME`. Its manifests have another name there, out of Cargo's sight.
    pub fn fixture(name: &str) -> Self {
        let project = Self::empty(name);
        project.copy(&tests::root().join("tests/bundle/projects").join(name), Path::new(""));
        project
    }

    fn empty(name: &str) -> Self {
        let project = Self { folder: scratch().join(name), target: scratch().join("target") };
        if project.folder.exists() {
            fs::remove_dir_all(&project.folder).unwrap();
        }
        // The workspace's versions, which are fetched already.
        project.write("Cargo.lock", &fs::read_to_string(tests::root().join("Cargo.lock")).unwrap());
        project
    }

    fn copy(&self, from: &Path, to: &Path) {
        for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
            if entry.path().is_dir() {
                self.copy(&entry.path(), &to.join(entry.file_name()));
                continue;
            }
            let contents = fs::read_to_string(entry.path()).unwrap();
            if entry.file_name() == "manifest.toml" {
                let root =
                    toml::Value::from(tests::root().display().to_string().replace('\\', "/"));
                let quoted = root.to_string();
                self.write(
                    to.join("Cargo.toml"),
                    &contents.replace("\"CHECKOUT", &quoted[..quoted.len() - 1]),
                );
            } else {
                self.write(to.join(entry.file_name()), &contents);
            }
        }
    }

    pub fn write(&self, path: impl AsRef<Path>, contents: &str) {
        let path = self.folder.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.folder.join(path)).unwrap()
    }

    fn inside(&self, mut command: Command) -> Command {
        command.current_dir(&self.folder).env("CARGO_TARGET_DIR", &self.target);
        command
    }

    pub fn cart_bundle(&self, args: &[&str]) -> Command {
        let mut command = self.inside(tests::cart());
        command.arg("bundle").args(args);
        command
    }

    pub fn bundle(&self, args: &[&str]) -> String {
        text(&self.cart_bundle(args).assert().success().get_output().stdout)
    }

    /// The bundle, from a run that has nothing to warn of.
    pub fn quiet_bundle(&self, args: &[&str]) -> String {
        let run = self.cart_bundle(args).assert().success();
        assert_lacks(&text(&run.get_output().stderr), &["warning"]);
        text(&run.get_output().stdout)
    }

    /// What a `cart bundle` that succeeds says on standard error.
    pub fn warnings(&self, args: &[&str]) -> String {
        text(&self.cart_bundle(args).assert().success().get_output().stderr)
    }

    /// A quiet bundle that prints the project's `EXPECT` in the edition that its header names.
    pub fn expected_bundle(&self, args: &[&str]) -> String {
        let bundle = self.quiet_bundle(args);
        let edition = &bundle.split_once("Rust, edition ").unwrap().1[.."2021".len()];
        let built = Compiled::new(&bundle, edition, &["-Cdebug-assertions=off"]);
        assert_eq!(built.output(""), self.read("EXPECT"));
        bundle
    }

    /// The error of a `cart bundle` that must fail and print no bundle.
    pub fn refusal(&self, args: &[&str]) -> String {
        text(&self.cart_bundle(args).assert().code(2).stdout("").get_output().stderr)
    }

    /// A quiet bundle of the binary `args[0]` that prints what Cargo's build prints.
    pub fn faithful_bundle(&self, args: &[&str], edition: &str, input: &str) -> String {
        let bundle = self.quiet_bundle(args);
        self.assert_faithful(&bundle, args[0], edition, input);
        bundle
    }

    pub fn assert_faithful(&self, bundle: &str, binary: &str, edition: &str, input: &str) {
        let mut cargo = self.inside(Command::new(env!("CARGO")));
        let run = cargo.args(["run", "--quiet", "--bin", binary]).write_stdin(input).assert();
        let expected = text(&run.success().get_output().stdout);
        assert!(!expected.is_empty());
        let built = Compiled::new(bundle, edition, &["-Cdebug-assertions=off"]);
        assert_eq!(built.output(input), expected);
    }
}

/// A text that `rustc` compiled in an empty folder, without a word of warning.
pub struct Compiled(TempDir);

impl Compiled {
    pub fn new(source: &str, edition: &str, flags: &[&str]) -> Self {
        let (folder, mut rustc) = rustc(source, edition);
        rustc.args(flags).assert().success().stderr("");
        Self(folder)
    }

    pub fn output(&self, input: &str) -> String {
        let run = Command::new(self.program()).write_stdin(input).assert().success();
        text(&run.get_output().stdout)
    }

    pub fn program(&self) -> PathBuf {
        self.0.path().join("main").with_extension(EXE_EXTENSION)
    }
}

pub fn rustc(source: &str, edition: &str) -> (TempDir, Command) {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("main.rs"), source).unwrap();
    let mut command = Command::new("rustc");
    command.args(["--edition", edition, "main.rs"]).current_dir(folder.path());
    (folder, command)
}

pub fn type_check(source: &str, edition: &str) {
    Compiled::new(source, edition, &["-O", "--emit=metadata"]);
}

#[track_caller]
pub fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no `{part}` in:\n{text}");
    }
}

#[track_caller]
pub fn assert_lacks(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(!text.contains(part), "`{part}` is in:\n{text}");
    }
}
