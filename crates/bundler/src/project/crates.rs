//! Loads the solution and the crates that it names, directly or not.

use std::collections::{BTreeMap, HashSet};
use std::path::PathBuf;

use anyhow::{anyhow, Context, Result};
use cargo_metadata::{DependencyKind, Edition, Message, Package, Target, TargetKind};

use super::Project;
use crate::flatten::{flatten, Settings};
use crate::text::Tokens;
use crate::Judge;

/// A position in the list of crates.
pub type CrateId = usize;
pub const SOLUTION: CrateId = 0;

/// What a crate's name stands for in the code that depends on it.
#[derive(Clone, PartialEq)]
pub enum Extern {
    Inlined(CrateId),
    /// A crate that the judge's compiler finds under this name.
    Installed(String),
}

pub struct Crate {
    pub package: Package,
    pub name: String,
    pub edition: Edition,
    pub is_proc_macro: bool,
    pub tokens: Tokens,
    pub syntax: syn::File,
    /// The root comes first.
    pub files: Vec<PathBuf>,
    pub externs: BTreeMap<String, Extern>,
}

#[derive(Default)]
pub struct Crates {
    pub list: Vec<Crate>,
    /// The judge's own crates that the code names.
    pub installed: Vec<Package>,
    is_portable: bool,
}

impl Crates {
    pub fn load(project: &Project, judge: &Judge, is_portable: bool) -> Result<Self> {
        let mut crates = Self { is_portable, ..Self::default() };
        crates.add(project, judge, &project.package, &project.binary)?;
        Ok(crates)
    }

    fn add(
        &mut self,
        project: &Project,
        judge: &Judge,
        package: &Package,
        target: &Target,
    ) -> Result<CrateId> {
        let is_it =
            |krate: &Crate| krate.package.id == package.id && krate.files[0] == target.src_path;
        if let Some(id) = self.list.iter().position(is_it) {
            return Ok(id);
        }
        let id = self.list.len();
        let krate = read(project, package, target, self.is_portable).or_else(|error| {
            // If the fault is the code's, the compiler explains it best.
            project.build()?;
            Err(error.context(format!("cannot bundle {} {}", package.name, package.version)))
        })?;
        let words: HashSet<_> = (0..krate.tokens.len()).map(|at| krate.tokens.name(at)).collect();
        let mut named = dependencies(project, package, target);
        named.retain(|(name, ..)| !krate.is_proc_macro && words.contains(name.as_str()));
        self.list.push(krate);
        for (name, package, library) in named {
            let found = if judge.provides(package) {
                if self.installed.iter().all(|known| known.id != package.id) {
                    self.installed.push(package.clone());
                }
                Extern::Installed(library.name.clone())
            } else {
                Extern::Inlined(self.add(project, judge, package, library)?)
            };
            self.list[id].externs.insert(name, found);
        }
        Ok(id)
    }

    /// The flags that let `rustc` link the judge's own crates, from Cargo's build of them.
    pub fn link_flags(&self, project: &Project) -> Result<Vec<String>> {
        let mut flags = Vec::new();
        for package in &self.installed {
            let built = project.build()?.iter().find_map(|message| match message {
                Message::CompilerArtifact(artifact) if artifact.package_id == package.id => {
                    let rlib = artifact.filenames.iter().find(|f| f.extension() == Some("rlib"))?;
                    Some((&artifact.target.name, rlib, rlib.parent()?))
                }
                _ => None,
            });
            let (name, rlib, folder) =
                built.with_context(|| format!("Cargo built no library for {}", package.name))?;
            flags.extend([format!("--extern={name}={rlib}"), format!("-Ldependency={folder}")]);
        }
        Ok(flags)
    }
}

fn read(project: &Project, package: &Package, target: &Target, is_portable: bool) -> Result<Crate> {
    let is_proc_macro = target.is_proc_macro();
    let is_solution = *target == project.binary;
    let settings =
        Settings { is_portable: is_portable && !is_solution, ..settings(project, package)? };
    let (text, files) = flatten(target.src_path.as_std_path(), &settings, is_solution)?;
    let (tokens, syntax) = Tokens::parse(text)?;
    let syntax = syntax.map_err(|error| {
        let line = tokens.text.lines().nth(error.span().start().line.saturating_sub(1));
        anyhow!("{error} in `{}`", line.unwrap_or_default().trim())
    })?;
    // All of `alloc` is in `std` too, which needs no `extern crate`.
    let standard = [("std", "std"), ("core", "core"), ("alloc", "std")];
    let externs = standard.map(|(name, real)| (name.into(), Extern::Installed(real.into()))).into();
    let (package, name, edition) = (package.clone(), target.name.clone(), target.edition);
    Ok(Crate { package, name, edition, is_proc_macro, tokens, syntax, files, externs })
}

fn library(package: &Package) -> Option<&Target> {
    let is_library =
        |target: &&Target| target.is_lib() || target.is_rlib() || target.is_proc_macro();
    package.targets.iter().find(is_library)
}

/// The libraries that a target can name, each with the name that it has there.
fn dependencies<'a>(
    project: &'a Project,
    package: &'a Package,
    target: &Target,
) -> Vec<(String, &'a Package, &'a Target)> {
    let nodes = project.metadata.resolve.iter().flat_map(|resolve| &resolve.nodes);
    let edges = nodes.filter(|node| node.id == package.id).flat_map(|node| &node.deps);
    let own =
        library(package).filter(|_| *target == project.binary).map(|own| (&own.name, package));
    edges
        .filter(|edge| {
            edge.dep_kinds.iter().any(|info| {
                info.kind == DependencyKind::Normal
                    || info.kind == DependencyKind::Development && target.is_example()
            })
        })
        .map(|edge| (&edge.name, &project.metadata[&edge.pkg]))
        .chain(own)
        .filter(|(_, package)| project.features.get(package).is_some())
        .filter_map(|(name, package)| Some((name.clone(), package, library(package)?)))
        .collect()
}

fn settings(project: &Project, package: &Package) -> Result<Settings> {
    let mut settings = Settings::default();
    let features = project.features.get(package).into_iter().flatten();
    settings.options.extend(features.map(|feature| format!("feature={feature:?}")));
    let variables = [
        ("CARGO_PKG_NAME", package.name.to_string()),
        ("CARGO_PKG_VERSION", package.version.to_string()),
        (
            "CARGO_MANIFEST_DIR",
            package.manifest_path.parent().map(|p| p.to_string()).unwrap_or_default(),
        ),
    ];
    settings.variables.extend(variables.map(|(name, value)| (name.to_owned(), value)));
    if package.targets.iter().any(|target| target.is_kind(TargetKind::CustomBuild)) {
        for message in project.build()? {
            match message {
                Message::BuildScriptExecuted(script) if script.package_id == package.id => {
                    settings.options.extend(script.cfgs.iter().cloned());
                    settings.variables.extend(script.env.iter().cloned());
                    settings.variables.insert("OUT_DIR".to_owned(), script.out_dir.to_string());
                }
                _ => {}
            }
        }
    }
    Ok(settings)
}
