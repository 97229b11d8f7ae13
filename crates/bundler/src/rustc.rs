//! Compiles a text the way a judge would, in a folder of its own.

use std::collections::HashSet;
use std::env;
use std::ffi::OsString;
use std::fs;
use std::iter::successors;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{ensure, Context, Result};
use cargo_metadata::diagnostic::{Diagnostic, DiagnosticLevel, DiagnosticSpan};
use cargo_metadata::Edition;

pub struct Rustc<'a> {
    /// Where `rustc` is started, so that rustup picks the project's toolchain.
    pub project: &'a Path,
    pub scratch: &'a Path,
    pub flags: Vec<String>,
    pub progress: fn(&str),
}

/// What the compiler said.
pub struct Report {
    pub errors: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
}

impl Report {
    /// The first few errors, as the compiler prints them.
    pub fn complaint(&self) -> String {
        let rendered = self.errors.iter().take(3).filter_map(|error| error.rendered.as_deref());
        rendered.collect::<String>().trim_end().to_owned()
    }
}

/// A lint's name or an error's number.
pub fn code(diagnostic: &Diagnostic) -> &str {
    diagnostic.code.as_ref().map_or("", |code| &code.code)
}

/// Where a diagnostic points, and the calls of the macros that led there.
pub fn primary_spans(diagnostic: &Diagnostic) -> impl Iterator<Item = &DiagnosticSpan> {
    let spans = diagnostic.spans.iter().filter(|span| span.is_primary);
    spans.flat_map(|span| successors(Some(span), |span| Some(&span.expansion.as_ref()?.span)))
}

/// The names that an error quotes, without those that it only offers as alternatives.
pub fn quoted_words(error: &Diagnostic) -> HashSet<&str> {
    let notes = error.children.iter().filter(|note| !note.message.contains("other types"));
    let labels = error.spans.iter().filter_map(|span| span.label.as_deref());
    let texts = notes.chain([error]).map(|said| said.message.as_str()).chain(labels);
    let quoted = texts.flat_map(|text| text.split('`').skip(1).step_by(2));
    quoted.flat_map(|code| code.split(|c: char| !c.is_alphanumeric() && c != '_')).collect()
}

impl Rustc<'_> {
    fn compiler(&self) -> Command {
        self.command(env::var_os("RUSTC").unwrap_or_else(|| "rustc".into()))
    }

    fn command(&self, program: OsString) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.project).args(&self.flags);
        // `cargo run` sets these, and `env!` must not find here what a judge would not have.
        for (name, _) in env::vars_os() {
            if name.to_str().is_some_and(|name| name.starts_with("CARGO_") && name != "CARGO_HOME")
            {
                command.env_remove(name);
            }
        }
        command
    }

    /// The `cfg` options that are set when compiling here.
    pub fn options(&self) -> Result<HashSet<String>> {
        let output = self.compiler().arg("--print=cfg").output().context("cannot run rustc")?;
        ensure!(output.status.success(), "rustc: {}", String::from_utf8_lossy(&output.stderr));
        Ok(String::from_utf8_lossy(&output.stdout).lines().map(Into::into).collect())
    }

    /// Checks types and lints, and generates no code.
    pub fn check(&self, text: &str, edition: Edition, flags: &[&str]) -> Result<Report> {
        let folder = self.scratch.join(edition.as_str());
        self.run(self.compiler().arg("--emit=metadata").args(flags), &folder, text, edition)
    }

    /// Clippy's findings of what the standard library of Rust `version` lacks. `None` without Clippy.
    pub fn too_new(&self, text: &str, edition: Edition, version: &str) -> Option<Vec<Diagnostic>> {
        const LINT: &str = "clippy::incompatible_msrv";
        let folder = self.scratch.join("clippy");
        let mut clippy = self.command("clippy-driver".into());
        // The project's own `clippy.toml` may name another version.
        clippy.env("CARGO_PKG_RUST_VERSION", version).env("CLIPPY_CONF_DIR", &folder);
        clippy.args(["--emit=metadata", "--cap-lints=allow", "--force-warn", LINT]);
        let report = self.run(&mut clippy, &folder, text, edition).ok();
        let report = report.filter(|report| report.errors.is_empty())?;
        Some(report.warnings.into_iter().filter(|said| code(said) == LINT).collect())
    }

    /// Builds the program at `executable()`.
    pub fn build(&self, text: &str, edition: Edition) -> Result<Report> {
        self.run(&mut self.compiler(), self.scratch, text, edition)
    }

    pub fn executable(&self) -> PathBuf {
        self.scratch.join("bundle").with_extension(env::consts::EXE_EXTENSION)
    }

    fn run(
        &self,
        command: &mut Command,
        folder: &Path,
        text: &str,
        edition: Edition,
    ) -> Result<Report> {
        (self.progress)(&format!("compiling {} KB", text.len().div_ceil(1000)));
        let source = folder.join("bundle.rs");
        fs::create_dir_all(folder)
            .and_then(|()| fs::write(&source, text))
            .with_context(|| format!("cannot write {}", source.display()))?;
        let output = command
            .args(["--error-format=json", "--edition", edition.as_str()])
            .arg(format!("--remap-path-prefix={}=", folder.display()))
            .args(["--out-dir".as_ref(), folder, &source])
            .output()
            .context("cannot run rustc")?;
        let stderr = String::from_utf8_lossy(&output.stderr);
        let (warnings, errors): (Vec<_>, Vec<_>) = stderr
            .lines()
            .filter_map(|line| serde_json::from_str::<Diagnostic>(line).ok())
            .filter(|said| matches!(said.level, DiagnosticLevel::Error | DiagnosticLevel::Warning))
            .filter(|said| !said.message.starts_with("aborting due to"))
            .partition(|said| said.level == DiagnosticLevel::Warning);
        ensure!(output.status.success() || !errors.is_empty(), "rustc failed: {stderr}");
        Ok(Report { errors, warnings })
    }
}
