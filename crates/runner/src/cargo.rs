//! Calls Cargo, and reads what it says.

use std::io::{BufRead, BufReader, Seek};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::Mutex;

use anyhow::{anyhow, ensure, Context, Result};
use cargo_metadata::diagnostic::DiagnosticLevel;
use cargo_metadata::{Message, Metadata, Target};

use crate::process::{interrupted, scratch_file};

static PROGRESS: Mutex<String> = Mutex::new(String::new());

/// What Cargo last said of the build that is running, such as `Building [==>  ] 12/127: syn`; or
/// nothing. Another thread may ask at any time.
pub fn build_progress() -> String {
    PROGRESS.lock().map(|line| line.clone()).unwrap_or_default()
}

/// How a solution is built.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Profile {
    /// The project's release profile.
    Release,
    /// The same with overflow checks and debug assertions. It is still optimised, so that a time
    /// limit keeps its meaning.
    Checked,
    /// The project's dev profile, which is quick to build and too slow for a time limit.
    Dev,
}

/// `cargo build` from the folder `dir`, whose settings and toolchain then apply.
pub fn build(dir: &Path, profile: Profile) -> Command {
    let mut command = cargo(dir);
    command.args(["build", "--message-format=json", "--color=never"]);
    command.env("CARGO_TERM_PROGRESS_WHEN", "always").env("CARGO_TERM_PROGRESS_WIDTH", "70");
    match profile {
        Profile::Release => command.arg("--release"),
        Profile::Dev => &mut command,
        // A profile of its own has a folder of its own, so neither build undoes the other.
        Profile::Checked => command.args([
            "--profile=checked-by-cart",
            "--config=profile.checked-by-cart.inherits='release'",
            "--config=profile.checked-by-cart.overflow-checks=true",
            "--config=profile.checked-by-cart.debug-assertions=true",
            "--config=profile.checked-by-cart.debug=1",
            "--config=profile.checked-by-cart.strip=false",
        ]),
    };
    command
}

/// The members of the workspace that `dir` lies in. This needs no network.
pub fn members(dir: &Path) -> Result<Metadata> {
    let (succeeded, stdout, stderr) =
        finish(cargo(dir).args(["metadata", "--no-deps", "--format-version=1"]))?;
    let reason = stderr.trim().trim_start_matches("error: ");
    ensure!(succeeded, "Cargo cannot load this project: {reason}");
    serde_json::from_reader(stdout).context("cannot read what `cargo metadata` printed")
}

fn cargo(dir: &Path) -> Command {
    let mut command = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    command.current_dir(dir);
    command
}

/// Whether it succeeded, its output, and its error output without the lines of progress.
fn finish(command: &mut Command) -> Result<(bool, impl BufRead, String)> {
    let mut stdout = scratch_file()?;
    command.stdin(Stdio::null()).stdout(stdout.try_clone()?).stderr(Stdio::piped());
    let mut cargo =
        command.spawn().context("cannot start cargo; is Rust installed and on PATH?")?;
    let show = |line: &str| drop(PROGRESS.lock().map(|mut shown| *shown = line.trim().to_owned()));
    let mut stderr = String::new();
    // Cargo ends each drawing of its bar with a carriage return.
    for piece in BufReader::new(cargo.stderr.take().context("no pipe")?).split(b'\r') {
        for line in String::from_utf8_lossy(&piece?).lines() {
            match line.split_whitespace().next() {
                Some("Building" | "Downloading" | "Fetch") => show(line),
                Some(
                    "Blocking" | "Updating" | "Locking" | "Adding" | "Downloaded" | "Compiling"
                    | "Finished",
                )
                | None => {}
                Some(_) => stderr.extend([line, "\n"]),
            }
        }
    }
    show("");
    let succeeded = cargo.wait()?.success();
    ensure!(!interrupted(), "interrupted");
    stdout.rewind()?;
    Ok((succeeded, BufReader::new(stdout), stderr))
}

/// What a build said.
#[derive(Default)]
pub struct Report {
    /// Whether it got as far as compiling.
    pub started: bool,
    executables: Vec<(Target, PathBuf)>,
    errors: Vec<(Target, String)>,
    stderr: String,
}

impl Report {
    pub fn of(command: &mut Command) -> Result<Self> {
        let (_, stdout, stderr) = finish(command)?;
        let mut report = Self { stderr, ..Self::default() };
        for message in Message::parse_stream(stdout) {
            match message? {
                Message::CompilerArtifact(artifact) => {
                    let path = artifact.executable.map(PathBuf::from);
                    report.executables.extend(path.map(|path| (artifact.target, path)));
                }
                Message::CompilerMessage(said) if said.message.level == DiagnosticLevel::Error => {
                    report.errors.push((said.target, said.message.to_string()));
                }
                Message::BuildFinished(_) => report.started = true,
                _ => {}
            }
        }
        Ok(report)
    }

    /// One call for each of the `flags`, since Cargo builds nothing if one target is not there.
    pub fn one_by_one(command: impl Fn() -> Command, flags: &[String]) -> Result<Self> {
        let mut all = Self::default();
        for flag in flags {
            let one = Self::of(command().arg(flag))?;
            all.executables.extend(one.executables);
            all.errors.extend(one.errors);
            if !all.stderr.contains(&one.stderr) {
                all.stderr += &one.stderr;
            }
        }
        Ok(all)
    }

    /// The error is the compiler's, or else Cargo's.
    pub fn executable(&self, is_wanted: impl Fn(&Target) -> bool) -> Result<&Path> {
        if let Some((_, path)) = self.executables.iter().find(|(target, _)| is_wanted(target)) {
            return Ok(path);
        }
        // Any target that is no program may be what it needs: a library, a macro, a build script.
        let may_be_needed = |target: &Target| !target.is_bin() && !target.is_example();
        let errors =
            self.errors.iter().filter(|(target, _)| is_wanted(target) || may_be_needed(target));
        let errors: String = errors.map(|(_, text)| text.as_str()).collect();
        let reason = [errors.trim(), self.stderr.trim()].into_iter().find(|text| !text.is_empty());
        Err(anyhow!("{}", reason.unwrap_or("it was not among the targets to build")))
    }
}
