//! One binary of someone's own project, seen as a problem.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use cargo_metadata::{Package, Target};

use super::task::Task;
use crate::build::kit_name;
use crate::compete::{self, SuitePath};
use crate::problem::Problem;
use crate::{manifest, text};

/// Where `oj download` and atcoder-cli leave samples.
const DOWNLOAD_FOLDERS: [&str; 2] = ["test", "tests"];

#[derive(Clone, Debug)]
pub struct Binary {
    pub task: Task,
    pub target: Target,
    /// What its package calls it: cargo-compete's alias, or else the target's name.
    pub short_name: String,
}

impl Binary {
    /// The binaries of `package`, a member of `workspace`, and its examples other than kits.
    pub fn all_of(package: &Package, workspace: &Path) -> Vec<Self> {
        let dir = folder_of(package);
        // Cargo has just read it.
        let manifest = manifest::read(dir).unwrap_or_default();
        let is_solver = |target: &&Target| {
            target.is_bin() || (target.is_example() && !target.name.ends_with(&kit_name("")))
        };
        let suite_path = SuitePath::of(dir, &manifest, workspace);
        let folders = ["samples"].iter().chain(&DOWNLOAD_FOLDERS).map(|name| dir.join(name));
        let folders = folders
            .flat_map(|folder| package.targets.iter().map(move |target| folder.join(&target.name)));
        // Shared, since a package may have a thousand binaries.
        let foreign_samples: Arc<[PathBuf]> = folders.filter(|folder| folder.exists()).collect();
        let binary = |target| {
            let mut binary = Self::new(package, &manifest, suite_path.as_ref(), target);
            binary.task.foreign_samples = foreign_samples.clone();
            binary
        };
        package.targets.iter().filter(is_solver).map(binary).collect()
    }

    fn new(
        package: &Package,
        manifest: &toml::Table,
        suite_path: Option<&SuitePath>,
        target: &Target,
    ) -> Self {
        let dir = folder_of(package);
        let metadata =
            |keys: &[&str]| manifest::lookup(manifest, &[&["package", "metadata"], keys].concat());
        let entry =
            compete::entries(manifest, kind_of(target)).find(|entry| entry.name == target.name);
        let short_name =
            entry.as_ref().map_or(target.name.as_str(), |entry| entry.alias).to_owned();

        // A package may be one problem. It stays one when `cart new` adds a second binary to it.
        let is_rival = |other: &Target| other.is_bin() || (other.is_example() && !target.is_bin());
        let is_alone = package.targets.iter().all(|other| other == target || !is_rival(other));
        let is_main = is_alone
            || (target.is_bin() && target.name == package.name.as_str())
            || target.src_path == dir.join("src/main.rs");
        let names = [short_name.as_str(), target.name.as_str()];
        let table = names.iter().find_map(|name| metadata(&["problems", name]));
        let table = table.or(metadata(&["problem"]).filter(|_| is_main));
        let mut problem = Problem::described(&short_name, dir, &package.name, table);
        problem.url = problem.url.or_else(|| Some(entry.as_ref()?.url?.to_owned()));

        let mut task = Task::new(problem, table);
        let shared = dir.join("samples");
        let own = names.map(|name| shared.join(name));
        let samples = match own.iter().find(|folder| folder.exists()) {
            Some(own) => own,
            None if is_main && (is_alone || files_in(&shared).next().is_some()) => &shared,
            None => &own[0],
        };
        task.samples = vec![samples.clone(), dir.join(format!("testcases/{short_name}.yml"))];
        task.samples.extend(downloads(target, dir, names, is_main));
        match suite_path.zip(entry).map(|(path, entry)| path.file(&entry)) {
            Some(Ok(file)) if !task.samples.iter().any(|known| is_same_file(known, &file)) => {
                task.samples.push(file)
            }
            Some(Err(error)) => task.unread_samples = Some(format!("{error:#}")),
            _ => {}
        }
        if samples != &shared {
            task.failures.push(&short_name);
        }
        task.binary = target.name.clone();
        let kit_name = kit_name(&target.name);
        let kit = package.targets.iter().find(|kit| kit.is_example() && kit.name == kit_name);
        task.kit = kit.map(|kit| PathBuf::from(&kit.src_path));
        Self { task, target: target.clone(), short_name }
    }

    /// Its name in the whole workspace.
    pub fn full_name(&self) -> String {
        format!("{}/{}", self.task.problem.package, self.short_name)
    }

    /// Whether a user may mean it by `name`, which may be a path from the folder `from`.
    pub fn answers_to(&self, name: &str, from: &Path) -> bool {
        let (source, dir) = (self.target.src_path.as_std_path(), &self.task.problem.dir);
        [&self.short_name, &self.target.name, &self.full_name()].iter().any(|own| *own == name)
            || [source.file_stem(), dir.file_name()].contains(&Some(name.as_ref()))
            || [source, dir].iter().any(|own| is_same_file(own, &from.join(name)))
    }

    pub fn cargo_flag(&self) -> String {
        format!("--{}={}", kind_of(&self.target), self.target.name)
    }
}

fn kind_of(target: &Target) -> &'static str {
    if target.is_bin() {
        "bin"
    } else {
        "example"
    }
}

/// The [`DOWNLOAD_FOLDERS`] that hold samples of `target`: beside its `main.rs`, in the package `dir`
/// if it `is_main` there, or under one of its `names`. Cargo's own `tests/` has no `.in` file.
fn downloads(target: &Target, dir: &Path, names: [&str; 2], is_main: bool) -> Vec<PathBuf> {
    let source = target.src_path.as_std_path();
    let homes = [source.parent().filter(|_| source.ends_with("main.rs")), is_main.then_some(dir)];
    let mut folders = Vec::new();
    for folder in DOWNLOAD_FOLDERS {
        folders.extend(homes.iter().flatten().map(|home| home.join(folder)));
        folders.extend(names.map(|name| dir.join(folder).join(name)));
    }
    folders.retain(|folder| files_in(folder).any(|file| text::has_extension(&file, "in")));
    folders
}

pub fn folder_of(package: &Package) -> &Path {
    package.manifest_path.as_std_path().parent().expect("a manifest lies in a folder")
}

pub fn is_same_file(a: &Path, b: &Path) -> bool {
    a.canonicalize().is_ok_and(|a| b.canonicalize().is_ok_and(|b| a == b))
}

/// Those that are not hidden.
fn files_in(folder: &Path) -> impl Iterator<Item = PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let shown = entries.filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
    shown.map(|entry| entry.path()).filter(|path| path.is_file())
}
