//! The questions that the bundler asks Cargo.

use std::collections::{HashMap, HashSet};
use std::env;
use std::path::Path;
use std::process::Command;

use anyhow::{ensure, Context, Result};
use cargo_metadata::{Message, Metadata, MetadataCommand, Package, Target};

use super::Project;
use crate::Options;

/// Runs Cargo and returns what it prints; a failure carries Cargo's own words.
fn run(folder: &Path, arguments: &[&str], more: &[String]) -> Result<String> {
    let cargo = env::var_os("CARGO").unwrap_or_else(|| "cargo".into());
    let output = Command::new(cargo).args(arguments).args(more).current_dir(folder).output();
    let output = output.context("cannot run cargo")?;
    let complaint = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "`cargo {}` failed:\n{}", arguments[0], complaint.trim_end());
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

pub fn metadata(folder: &Path, flags: &[String]) -> Result<Metadata> {
    let output = run(folder, &["metadata", "--quiet", "--format-version=1"], flags)?;
    Ok(MetadataCommand::parse(output)?)
}

/// The user's choice of features, and those that the binary requires.
pub fn feature_flags(options: &Options, binary: &Target) -> Vec<String> {
    let features = options.features.iter().chain(&binary.required_features);
    let mut flags: Vec<_> = features.map(|feature| format!("--features={feature}")).collect();
    flags.extend(options.all_features.then(|| "--all-features".to_owned()));
    flags.extend(options.no_default_features.then(|| "--no-default-features".to_owned()));
    flags
}

/// The packages that a build of one package uses, and their features. `cargo metadata` knows only
/// the union over the whole workspace, tests included.
pub struct Features(HashMap<String, HashSet<String>>);

impl Features {
    pub fn of_build(
        folder: &Path,
        package: &Package,
        binary: &Target,
        flags: &[String],
    ) -> Result<Self> {
        let edges = if binary.is_example() { "--edges=normal,dev" } else { "--edges=normal" };
        let shape = [edges, "--target=all", "--prefix=none", "--format={p}|{f}|"];
        let select = ["tree", "--quiet", "--color=never", "-p", &package.id.repr];
        let mut features = HashMap::<_, HashSet<_>>::new();
        for line in run(folder, &[&select[..], &shape].concat(), flags)?.lines() {
            let name_and_version: Vec<_> = line.split([' ', '|']).take(2).collect();
            let enabled = line.rsplit('|').nth(1).unwrap_or_default().split_terminator(',');
            features.entry(name_and_version.join(" ")).or_default().extend(enabled.map(Into::into));
        }
        Ok(Self(features))
    }

    pub fn get(&self, package: &Package) -> Option<&HashSet<String>> {
        self.0.get(&format!("{} v{}", package.name, package.version))
    }
}

impl Project {
    /// Builds the binary as Cargo would for a release. Slow, so it is asked for only to learn what
    /// build scripts say, to link a judge's own crates, or to tell whose fault an error is.
    pub fn build(&self) -> Result<&[Message]> {
        if let Some(messages) = self.build.get() {
            return Ok(messages);
        }
        let name = &self.binary.name;
        let kind = if self.binary.is_example() { "--example" } else { "--bin" };
        let select = ["-p", &self.package.id.repr, kind, name];
        let build = ["build", "--quiet", "--release", "--message-format=json-render-diagnostics"];
        let output = run(&self.folder, &[&build[..], &select].concat(), &self.feature_flags)
            .with_context(|| format!("{name} does not compile"))?;
        let messages = Message::parse_stream(output.as_bytes()).collect::<Result<_, _>>()?;
        Ok(self.build.get_or_init(|| messages))
    }
}
