//! The questions that the bundler asks Cargo.

use std::collections::{HashMap, HashSet};
use std::env::{self, consts::DLL_EXTENSION};
use std::path::Path;
use std::process::Command;

use anyhow::{ensure, Context, Result};
use cargo_metadata::camino::Utf8PathBuf;
use cargo_metadata::{Message, Metadata, MetadataCommand, Package, Target, TargetKind};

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
        let shape = [edges, "--prefix=none", "--format={p}|{f}|"];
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

/// The release profile, but quick to build, and with libraries that a bare `rustc` can link.
const PROFILE: [&str; 6] = [
    "--profile=bundle",
    "--config=profile.bundle.inherits='release'",
    "--config=profile.bundle.opt-level=0",
    "--config=profile.bundle.debug=false",
    "--config=profile.bundle.lto=false",
    "--config=profile.bundle.panic='unwind'",
];

impl Project {
    /// What the build scripts of some packages say. Those of another target's packages do not run.
    pub fn run_scripts(&self, packages: &[&Package]) -> Result<Vec<Message>> {
        let has_script = |target: &Target| target.is_kind(TargetKind::CustomBuild);
        let mut packages = packages.to_vec();
        packages.retain(|package| package.targets.iter().any(has_script));
        if !packages.is_empty() {
            let here =
                Features::of_build(&self.folder, &self.package, &self.binary, &self.feature_flags)?;
            packages.retain(|package| here.get(package).is_some());
        }
        self.compile("check", &packages)
    }

    /// Whether the binary compiles at all. It costs a check of every dependency, used or not, so it
    /// is asked only to tell whose fault an error is.
    pub fn check(&self) -> Result<()> {
        self.compile_binary("check").map(drop)
    }

    /// Runs `cargo check` or `cargo build` on some packages, and if it can, on no others.
    fn compile(&self, command: &str, packages: &[&Package]) -> Result<Vec<Message>> {
        if packages.is_empty() {
            return Ok(Vec::new());
        }
        // Asked for a dependency, Cargo gives it the features of the whole workspace's defaults.
        let are_outside = packages.iter().all(|package| package.source.is_some());
        if are_outside && self.feature_flags.is_empty() {
            let select: Vec<_> =
                packages.iter().map(|package| format!("-p{}", package.id)).collect();
            if let Ok(messages) = self.messages(command, &select) {
                return Ok(messages);
            }
        }
        self.compile_binary(command)
    }

    fn compile_binary(&self, command: &str) -> Result<Vec<Message>> {
        let name = &self.binary.name;
        let kind = if self.binary.is_example() { "example" } else { "bin" };
        let select = [format!("-p{}", self.package.id), format!("--{kind}={name}")];
        self.messages(command, &[&select, &self.feature_flags[..]].concat())
            .with_context(|| format!("{name} does not compile"))
    }

    fn messages(&self, command: &str, select: &[String]) -> Result<Vec<Message>> {
        let command = [command, "--quiet", "--message-format=json-render-diagnostics"];
        let output = run(&self.folder, &[&command[..], &PROFILE].concat(), select)?;
        Ok(Message::parse_stream(output.as_bytes()).collect::<Result<_, _>>()?)
    }

    /// The flags that let `rustc` link the judge's own crates, from Cargo's build of them.
    pub fn link_flags(&self, packages: &[&Package]) -> Result<Vec<String>> {
        let messages = self.compile("build", packages)?;
        let mut flags = Vec::new();
        for package in packages {
            let built = messages.iter().rev().find_map(|message| match message {
                Message::CompilerArtifact(artifact) if artifact.package_id == package.id => {
                    let is_library = |file: &&Utf8PathBuf| {
                        matches!(file.extension(), Some("rlib" | DLL_EXTENSION))
                    };
                    Some((&artifact.target.name, artifact.filenames.iter().find(is_library)?))
                }
                _ => None,
            });
            let (name, file) =
                built.with_context(|| format!("Cargo built no library for {}", package.name))?;
            // Cargo reports its copy of a library that was asked for, which lies above the rest.
            let folders = [file.with_file_name(""), file.with_file_name("deps")];
            flags.push(format!("--extern={name}={file}"));
            flags.extend(folders.map(|folder| format!("-Ldependency={folder}")));
        }
        Ok(flags)
    }
}
