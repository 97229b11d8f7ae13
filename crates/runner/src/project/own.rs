//! Someone's own Cargo project: any package or workspace, whose binaries are its problems.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{anyhow, bail, Context, Result};
use cargo_metadata::{Metadata, Package};
use toml::{toml, Table, Value};

use super::binary::{folder_of, is_same_file, Binary};
use super::task::Task;
use crate::build::{kit_in, kit_name, Build, Targets};
use crate::cargo::{self, Profile, Report};
use crate::manifest;
use crate::process::Program;
use crate::standalone::{self, Lender};
use crate::workspace::unknown_problem;

#[derive(Debug)]
pub struct OwnProject {
    metadata: Metadata,
    /// Where the user stands.
    start: PathBuf,
    /// The folder of the nearest manifest.
    here: PathBuf,
    binaries: Vec<Binary>,
}

impl OwnProject {
    pub fn open(start: &Path, here: &Path) -> Result<Self> {
        let metadata = cargo::members(here)?;
        let all_of = |package| Binary::all_of(package, metadata.workspace_root.as_ref());
        let mut binaries: Vec<_> = metadata.packages.iter().flat_map(all_of).collect();
        // Contests name their problems alike: outside the user's own package, an id says whose it is.
        let mut uses = HashMap::<String, usize>::new();
        binaries.iter().for_each(|binary| *uses.entry(binary.short_name.clone()).or_default() += 1);
        for binary in &mut binaries {
            if uses[&binary.short_name] > 1 && !is_same_file(&binary.task.problem.dir, here) {
                binary.task.problem.id = binary.full_name();
            }
        }
        binaries.sort_by_cached_key(|binary| binary.task.problem.teaching_order());
        Ok(Self { metadata, start: start.to_owned(), here: here.canonicalize()?, binaries })
    }

    /// Those of the package that the user stands in, and of any below it.
    pub fn tasks(&self) -> Vec<Task> {
        let tasks = self.binaries.iter().map(|binary| &binary.task);
        tasks.filter(|task| self.is_near(task)).cloned().collect()
    }

    fn is_near(&self, task: &Task) -> bool {
        task.problem.dir.canonicalize().is_ok_and(|dir| dir.starts_with(&self.here))
    }

    pub fn task(&self, name: &str) -> Result<Task> {
        let called = self.binaries.iter().filter(|binary| binary.answers_to(name, &self.start));
        let mut found: Vec<&Task> = called.map(|binary| &binary.task).collect();
        let preferences: [&dyn Fn(&Task) -> bool; 2] =
            [&|task| self.is_near(task), &|task| task.problem.id == name];
        for is_preferred in preferences {
            if found.iter().any(|task| is_preferred(task)) {
                found.retain(|task| is_preferred(task));
            }
        }
        let id = |task: &Task| task.problem.id.clone();
        match found[..] {
            [task] => Ok(task.clone()),
            [] => Err(unknown_problem(name, self.binaries.iter().map(|binary| id(&binary.task)))),
            _ => {
                let ids: Vec<_> = found.into_iter().map(id).collect();
                bail!("`{name}` could mean several problems: {}", ids.join(", "))
            }
        }
    }

    /// The package that the user stands in, or the workspace's only one.
    pub fn package(&self) -> Option<&Package> {
        match &self.metadata.packages[..] {
            [only] => Some(only),
            all => all.iter().find(|package| is_same_file(folder_of(package), &self.here)),
        }
    }

    pub fn build(&self, tasks: &[Task], targets: Targets, profile: Profile) -> Result<Vec<Build>> {
        let binary = |task: &Task| {
            let found = self.binaries.iter().find(|own| own.task.problem.id == task.problem.id);
            found.with_context(|| format!("{} is not of this project", task.problem.id))
        };
        let binaries: Vec<&Binary> = tasks.iter().map(binary).collect::<Result<_>>()?;
        let go_together = |a: &&Binary, b: &&Binary| {
            a.task.problem.package == b.task.problem.package
                && a.target.required_features == b.target.required_features
        };
        let mut builds = Vec::new();
        for group in binaries.chunk_by(go_together) {
            let report = self.build_group(group, targets, profile)?;
            builds.extend(group.iter().map(|binary| self.build_of(binary, &report, profile)));
        }
        Ok(builds)
    }

    /// Builds binaries of one package that need the same features.
    fn build_group(&self, group: &[&Binary], targets: Targets, profile: Profile) -> Result<Report> {
        let mut flags = Vec::new();
        for binary in group {
            flags.extend((targets != Targets::Kit).then(|| binary.cargo_flag()));
            let wants_kit = targets != Targets::Solver && binary.task.has_kit();
            flags.extend(wants_kit.then(|| format!("--example={}", kit_name(&binary.target.name))));
        }
        let command = || {
            let mut command = cargo::build(&group[0].task.problem.dir, profile);
            command.args(["--manifest-path=Cargo.toml", "--features"]);
            command.arg(group[0].target.required_features.join(","));
            command
        };
        if flags.len() > 1 {
            let together = Report::of(command().arg("--keep-going").args(&flags))?;
            // It does not start if the project pins a Cargo older than 1.74, as some judges do.
            if together.started {
                return Ok(together);
            }
        }
        Report::one_by_one(command, &flags)
    }

    fn build_of(&self, binary: &Binary, report: &Report, profile: Profile) -> Build {
        let Binary { task, target, .. } = binary;
        if let Some(fault) = &task.problem.fault {
            return Build::failed(fault);
        }
        let built =
            report.executable(|built| built.name == target.name && built.kind == target.kind);
        let kit = match task.has_kit() {
            true => kit_in(report, &target.name),
            false => Err(anyhow!(
                "{} has no kit, the example `{}`",
                task.problem.id,
                kit_name(&target.name)
            )),
        };
        Build { solver: built.and_then(|path| self.set_aside(path, binary, profile)), kit }
    }

    /// Cargo gives the binary `a` of every package the same path, so each gets one of its own.
    fn set_aside(&self, executable: &Path, binary: &Binary, profile: Profile) -> Result<Program> {
        let folder = self.metadata.target_directory.as_std_path().join("cart");
        let folder = folder.join(format!("{profile:?}")).join(&binary.task.problem.package);
        fs::create_dir_all(&folder)?;
        let path = folder.join(executable.file_name().unwrap_or_default());
        // In one step, since another `cart` may be running the earlier one.
        let staging = tempfile::tempdir_in(&folder)?;
        let draft = staging.path().join("draft");
        fs::hard_link(executable, &draft).or_else(|_| fs::copy(executable, &draft).map(drop))?;
        fs::rename(draft, &path).with_context(|| format!("cannot write {}", path.display()))?;
        Ok(Program::new(path))
    }

    /// Builds `file` as Cargo would if it were a binary of the package around it, or else of
    /// `task`'s, or else of the one that the user stands in.
    pub fn build_solution(
        &self,
        file: &Path,
        task: Option<&Task>,
        profile: Profile,
    ) -> Result<Result<Program>> {
        standalone::read_solution(file)?;
        let is_it = |binary: &&Binary| is_same_file(binary.target.src_path.as_ref(), file);
        if let Some(binary) = self.binaries.iter().find(is_it) {
            let report = self.build_group(&[binary], Targets::Solver, profile)?;
            return Ok(self.build_of(binary, &report, profile).solver);
        }
        let in_folder = |dir: &Path| {
            self.metadata.packages.iter().find(|package| is_same_file(folder_of(package), dir))
        };
        let package = file.canonicalize()?.ancestors().find_map(in_folder);
        let package = package.or_else(|| in_folder(&task?.problem.dir)).or(self.package());
        let manifest = match package {
            Some(package) => borrowed_manifest(package)?,
            None => toml! { package.edition = "2021" },
        };
        let root = self.metadata.workspace_root.as_std_path();
        let lender = Lender { root, target: self.metadata.target_directory.clone().into() };
        lender.build_solution(file, manifest, profile)
    }
}

/// The edition, features and dependencies of `package`, with its own library among the last.
fn borrowed_manifest(package: &Package) -> Result<Table> {
    let mut manifest = manifest::read(folder_of(package))?;
    manifest.retain(|key, _| matches!(key, "dependencies" | "target" | "features"));
    let edition = package.edition.as_str();
    manifest.extend(toml! { package.edition = edition });
    if package.targets.iter().any(|target| target.is_lib()) {
        let dependencies = manifest.entry("dependencies").or_insert(Table::new().into());
        if let Value::Table(dependencies) = dependencies {
            dependencies.insert(package.name.to_string(), toml! { path = "" }.into());
        }
    }
    standalone::anchor(&mut manifest, folder_of(package))?;
    Ok(manifest)
}
