//! Scratch folders and checkouts, and a program to be judged.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use serde_json::Value;
use tempfile::TempDir;

/// The executable built from `fixtures/subject.rs`.
pub static SUBJECT: LazyLock<PathBuf> = LazyLock::new(|| {
    let path = scratch_root().join(format!("subject{}", std::env::consts::EXE_SUFFIX));
    let source = tests::root().join("tests/practice/fixtures/subject.rs");
    let rustc =
        Command::new("rustc").arg("--edition=2021").arg(source).arg("-o").arg(&path).status();
    assert!(rustc.unwrap().success());
    path
});

/// A `--command` that runs the subject.
pub fn subject(args: &str) -> String {
    format!("\"{}\" {args}", SUBJECT.display())
}

/// The start of a manifest.
pub fn package_table(name: &str) -> String {
    format!("[package]\nname = '{name}'\nversion = '0.1.0'\nedition = '2021'\n")
}

/// The source of a program that prints `expression`.
pub fn printing(expression: &str) -> String {
    format!("fn main() {{\n    println!(\"{{}}\", {expression});\n}}\n")
}

fn scratch_root() -> PathBuf {
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("practice");
    fs::create_dir_all(&root).unwrap();
    root
}

/// What one `cart` command did.
#[derive(Debug)]
pub struct Said {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Said {
    /// Asserts the exit code, and that each of `parts` was printed.
    #[track_caller]
    pub fn is(self, code: i32, parts: &[&str]) -> Self {
        let printed = |part: &&str| self.out.contains(part) || self.err.contains(part);
        assert!(
            self.code == code && parts.iter().all(printed),
            "expected exit {code} and {parts:?}, got exit {}\n{}{}",
            self.code,
            self.out,
            self.err
        );
        self
    }

    /// Asserts that none of `parts` was printed.
    #[track_caller]
    pub fn lacks(self, parts: &[&str]) -> Self {
        let printed = |part: &&str| self.out.contains(part) || self.err.contains(part);
        assert!(
            !parts.iter().any(printed),
            "expected none of {parts:?} in\n{}{}",
            self.out,
            self.err
        );
        self
    }

    /// One field of every case in a `--json` report.
    pub fn column(&self, field: &str) -> Vec<Value> {
        let report: Value = serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("{self:?}"));
        assert_eq!(report["accepted"], self.code == 0);
        report["cases"].as_array().unwrap().iter().map(|case| case[field].clone()).collect()
    }
}

/// A folder to run `cart` in.
pub struct Place {
    pub dir: PathBuf,
    _temporary: Option<TempDir>,
}

impl Place {
    /// An empty folder outside any checkout.
    pub fn empty() -> Self {
        let temporary = tempfile::tempdir().unwrap();
        Self { dir: temporary.path().to_owned(), _temporary: Some(temporary) }
    }

    /// A folder with the one case `1`.
    pub fn with_case(input: impl AsRef<[u8]>, expected: impl AsRef<[u8]>) -> Self {
        let place = Self::empty();
        place.write("1.in", input);
        place.write("1.out", expected);
        place
    }

    /// A checkout with no problems, which uses the real one's crates. All of these share a target
    /// folder, to build those crates once; so no two may have a problem of the same id.
    pub fn checkout(name: &str) -> Self {
        let place = Self { dir: scratch_root().join(name), _temporary: None };
        let _ = fs::remove_dir_all(&place.dir);
        fs::create_dir_all(place.dir.join("problems")).unwrap();
        let real = |file: &str| fs::read_to_string(tests::root().join(file)).unwrap();
        let mut manifest: toml::Table = real("Cargo.toml").parse().unwrap();
        manifest["workspace"]["members"] = vec!["problems/*"].into();
        manifest["workspace"].as_table_mut().unwrap().remove("default-members");
        manifest.remove("profile");
        for (_, dependency) in manifest["workspace"]["dependencies"].as_table_mut().unwrap() {
            if let Some(path) = dependency.get_mut("path") {
                *path = tests::root().join(path.as_str().unwrap()).to_str().unwrap().into();
            }
        }
        place.write("Cargo.toml", manifest.to_string());
        place.write("Cargo.lock", real("Cargo.lock"));
        place
    }

    /// Someone's own package, with `more` at the end of its manifest. Its path has a blank.
    pub fn package(more: &str) -> Self {
        let mut place = Self::empty();
        place.dir.push("my solutions");
        place.write("Cargo.toml", format!("{}{more}", package_table("mine")));
        place.write("src/main.rs", "fn main() {}");
        place
    }

    /// The same place, seen from one of its folders.
    pub fn below(&self, folder: &str) -> Self {
        Self { dir: self.dir.join(folder), _temporary: None }
    }

    /// Writes the case `NAME.in` and `NAME.out`.
    pub fn add_case(&self, name: &str, input: &str, expected: &str) {
        self.write(&format!("{name}.in"), input);
        self.write(&format!("{name}.out"), expected);
    }

    /// Copies the problem `hdu1506` here, as `id`.
    pub fn add_histogram(&self, id: &str) {
        for file in ["Cargo.toml", "main.rs", "kit.rs", "samples/1.in", "samples/1.out"] {
            let text =
                fs::read_to_string(tests::root().join("problems/hdu1506").join(file)).unwrap();
            self.write(
                &format!("problems/{id}/{file}"),
                text.replace("\"hdu1506", &format!("\"{id}")),
            );
        }
    }

    pub fn write(&self, file: &str, contents: impl AsRef<[u8]>) {
        let path = self.dir.join(file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    /// Writes a shell script that can be run, and returns its path.
    #[cfg(unix)]
    pub fn install_script(&self, file: &str, script: &str) -> PathBuf {
        self.write("source", format!("#!/bin/sh\n{script}\n"));
        // A script that this process had open for writing could be busy in another test's fork.
        let install = self.command("install".as_ref()).args(["source", file]).status();
        assert!(install.unwrap().success());
        self.dir.join(file)
    }

    pub fn read(&self, file: &str) -> String {
        fs::read_to_string(self.dir.join(file)).unwrap()
    }

    pub fn edit(&self, file: &str, old: &str, new: &str) {
        let text = self.read(file);
        assert!(text.contains(old), "{file} has no {old}");
        self.write(file, text.replace(old, new));
    }

    /// `program`, standing here, with no network for Cargo and no colour forced.
    pub fn command(&self, program: &Path) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.dir).env_remove("CARGO_TARGET_DIR");
        if self.dir.starts_with(scratch_root()) {
            command.env("CARGO_TARGET_DIR", scratch_root().join("target"));
        }
        // Nothing here is timed, and optimising is most of a build.
        command.env("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0");
        command.env("CARGO_NET_OFFLINE", "true").env_remove("CLICOLOR_FORCE");
        command
    }

    pub fn cart(&self, args: &[&str]) -> Said {
        self.command(tests::cart_path()).args(args).output().unwrap().into()
    }

    /// Runs the command that `said` printed after `label`, as a user would paste it.
    #[cfg(unix)]
    pub fn paste(&self, said: &Said, label: &str) -> Said {
        let line = said.out.lines().find_map(|line| line.strip_prefix(label)).unwrap();
        let script = format!("cart() {{ \"$0\" \"$@\"; }}; {line}");
        let mut shell = self.command("sh".as_ref());
        shell.args(["-c", &script]).arg(tests::cart_path()).output().unwrap().into()
    }

    /// `cart test` or `cart stress` with a time limit that a busy machine cannot break.
    pub fn unhurried(&self, args: &[&str]) -> Said {
        self.cart(&[args, &["--time-limit", "100"]].concat())
    }

    /// Runs the subject on the cases here.
    pub fn judge(&self, behaviour: &str, options: &[&str]) -> Said {
        self.unhurried(
            &[&["test", "--cases", ".", "--command", &subject(behaviour)], options].concat(),
        )
    }
}

impl From<std::process::Output> for Said {
    fn from(output: std::process::Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).expect("cart prints UTF-8");
        Self {
            code: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }
}
