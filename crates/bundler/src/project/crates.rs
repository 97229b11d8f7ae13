//! The solution and the crates that it names, directly or not. A library is read on request.

use std::collections::{BTreeMap, HashSet};
use std::path::PathBuf;

use anyhow::Result;
use cargo_metadata::{DependencyKind, Edition, Message, Package, Target};

use super::Project;
use crate::flatten::{flatten, Cuts, Settings};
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

#[derive(PartialEq)]
pub enum State {
    Unread,
    Read,
    /// Why it cannot be inlined. That matters only if the solution turns out to need it.
    Unfit(String),
}

pub struct Crate {
    pub package: Package,
    pub name: String,
    pub edition: Edition,
    pub is_proc_macro: bool,
    pub state: State,
    /// Whether pruning has given up on it.
    pub is_whole: bool,
    /// If set, only calls of these methods reach the traits of registry crates: see `doubt`.
    pub missed_methods: Option<HashSet<String>>,
    /// Empty until it is read.
    pub tokens: Tokens,
    pub syntax: syn::File,
    /// The root comes first.
    pub files: Vec<PathBuf>,
    pub externs: BTreeMap<String, Extern>,
}

impl Crate {
    fn unread(package: &Package, target: &Target) -> Result<Self> {
        let (tokens, syntax) = Tokens::parse(String::new())?;
        // All of `alloc` is in `std` too, which needs no `extern crate`.
        let standard = [("std", "std"), ("core", "core"), ("alloc", "std")];
        Ok(Self {
            package: package.clone(),
            name: target.name.clone(),
            edition: target.edition,
            is_proc_macro: target.is_proc_macro(),
            state: State::Unread,
            is_whole: false,
            missed_methods: None,
            tokens,
            syntax: syntax?,
            files: vec![target.src_path.clone().into()],
            externs: standard
                .map(|(name, real)| (name.into(), Extern::Installed(real.into())))
                .into(),
        })
    }

    pub fn set_text(&mut self, text: String) -> Result<()> {
        let (tokens, syntax) = Tokens::parse(text)?;
        (self.syntax, self.tokens) = (syntax?, tokens);
        Ok(())
    }

    /// Its package's name and version.
    pub fn title(&self) -> String {
        format!("{} {}", self.package.name, self.package.version)
    }
}

pub struct Crates<'a> {
    project: &'a Project,
    judge: &'a Judge,
    cuts: Cuts,
    pub list: Vec<Crate>,
    /// The judge's own crates that the code may name, by that name.
    pub installed: BTreeMap<String, &'a Package>,
}

impl<'a> Crates<'a> {
    /// Reads the solution alone.
    pub fn new(project: &'a Project, judge: &'a Judge, cuts: Cuts) -> Result<Self> {
        let list = vec![Crate::unread(&project.package, &project.binary)?];
        let mut crates = Self { project, judge, cuts, list, installed: BTreeMap::new() };
        let scripts = crates.run_scripts(&[SOLUTION]);
        if let Err(error) = scripts.and_then(|scripts| crates.read_one(SOLUTION, &scripts)) {
            // If the fault is the code's, the compiler explains it best.
            project.check()?;
            return Err(error.context(format!("cannot bundle {}", project.binary.name)));
        }
        Ok(crates)
    }

    pub fn read(&mut self, wanted: &[CrateId]) -> Result<()> {
        let scripts = self.run_scripts(wanted)?;
        for &id in wanted {
            if let Err(error) = self.read_one(id, &scripts) {
                self.list[id].state = State::Unfit(format!("{error:#}"));
            }
        }
        Ok(())
    }

    /// The default features without which the solution would be other code.
    pub fn choosing_features(&self) -> Vec<&'a String> {
        let (defaults, root) = (&self.project.default_features, &self.list[SOLUTION].files[0]);
        let text_without = |is_off: &dyn Fn(&String) -> bool| {
            let mut settings = self.settings(SOLUTION, &[]);
            for feature in defaults.iter().filter(|feature| is_off(feature)) {
                settings.options.remove(&format!("feature={feature:?}"));
            }
            flatten(root, &settings, true).ok().map(|(text, _)| text)
        };
        // Taken away alone it shows under `all(..)`, and left alone under `any(..)`.
        let chooses = |&feature: &&String| {
            text_without(&|other| other == feature) != text_without(&|_| false)
                || text_without(&|other| other != feature) != text_without(&|_| true)
        };
        defaults.iter().filter(chooses).collect()
    }

    /// What the crates' build scripts say.
    fn run_scripts(&self, crates: &[CrateId]) -> Result<Vec<Message>> {
        let crates = crates.iter().map(|&id| &self.list[id]).filter(|krate| !krate.is_proc_macro);
        self.project.run_scripts(&Vec::from_iter(crates.map(|krate| &krate.package)))
    }

    fn read_one(&mut self, id: CrateId, scripts: &[Message]) -> Result<()> {
        let settings = self.settings(id, scripts);
        let krate = &mut self.list[id];
        let (text, files) = flatten(&krate.files[0], &settings, id == SOLUTION)?;
        krate.set_text(text)?;
        krate.files = files;
        krate.state = State::Read;

        let words: HashSet<_> = (0..krate.tokens.len()).map(|at| krate.tokens.name(at)).collect();
        let mut named = dependencies(self.project, &krate.package, id == SOLUTION);
        // What `#[derive_readable]` stands for names proconio, even if nothing else here does.
        named.retain(|(name, ..)| words.contains(name.as_str()) || name == "proconio");
        named.retain(|_| !krate.is_proc_macro);
        for (name, package, library) in named {
            let found = self.find_or_add(package, library)?;
            self.list[id].externs.insert(name, found);
        }
        Ok(())
    }

    fn find_or_add(&mut self, package: &'a Package, library: &Target) -> Result<Extern> {
        if self.judge.provides(package) {
            self.installed.insert(library.name.clone(), package);
            return Ok(Extern::Installed(library.name.clone()));
        }
        let is_it = |krate: &Crate| krate.package.id == package.id;
        if let Some(position) = self.list[SOLUTION + 1..].iter().position(is_it) {
            return Ok(Extern::Inlined(SOLUTION + 1 + position));
        }
        self.list.push(Crate::unread(package, library)?);
        Ok(Extern::Inlined(self.list.len() - 1))
    }

    fn settings(&self, id: CrateId, scripts: &[Message]) -> Settings {
        let Crate { package, edition, .. } = &self.list[id];
        let features = self.project.features.get(package).into_iter().flatten();
        let folder = package.manifest_path.parent().map(ToString::to_string);
        let variables = [
            ("CARGO_PKG_NAME", package.name.to_string()),
            ("CARGO_PKG_VERSION", package.version.to_string()),
            ("CARGO_MANIFEST_DIR", folder.unwrap_or_default()),
        ];
        let mut settings = Settings {
            edition: *edition,
            options: features.map(|feature| format!("feature={feature:?}")).collect(),
            variables: variables.map(|(name, value)| (name.to_owned(), value)).into(),
            cuts: if id == SOLUTION { Cuts::default() } else { self.cuts },
        };
        for message in scripts {
            match message {
                Message::BuildScriptExecuted(script) if script.package_id == package.id => {
                    settings.options.extend(script.cfgs.iter().cloned());
                    settings.variables.extend(script.env.iter().cloned());
                    settings.variables.insert("OUT_DIR".to_owned(), script.out_dir.to_string());
                }
                _ => {}
            }
        }
        settings
    }
}

fn library(package: &Package) -> Option<&Target> {
    let is_library =
        |target: &&Target| target.is_lib() || target.is_rlib() || target.is_proc_macro();
    package.targets.iter().find(is_library)
}

/// The libraries that the solution or a package's library can name, each with that name.
fn dependencies<'a>(
    project: &'a Project,
    package: &Package,
    is_solution: bool,
) -> Vec<(String, &'a Package, &'a Target)> {
    let nodes = project.metadata.resolve.iter().flat_map(|resolve| &resolve.nodes);
    let edges = nodes.filter(|node| node.id == package.id).flat_map(|node| &node.deps);
    let own = library(&project.package).filter(|_| is_solution);
    let is_visible = |kind: DependencyKind| match kind {
        DependencyKind::Development => is_solution && project.binary.is_example(),
        kind => kind == DependencyKind::Normal,
    };
    edges
        .filter(|edge| edge.dep_kinds.iter().any(|info| is_visible(info.kind)))
        .map(|edge| (&edge.name, &project.metadata[&edge.pkg]))
        .chain(own.map(|own| (&own.name, &project.package)))
        .filter(|(_, package)| project.features.get(package).is_some())
        .filter_map(|(name, package)| Some((name.clone(), package, library(package)?)))
        .collect()
}
