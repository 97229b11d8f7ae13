//! One binary of someone's own project, seen as a problem.

use std::fs;
use std::path::{Path, PathBuf};

use cargo_metadata::{Package, Target};

use super::task::Task;
use crate::build::kit_name;
use crate::manifest;
use crate::problem::Problem;

#[derive(Clone, Debug)]
pub struct Binary {
    pub task: Task,
    pub target: Target,
    /// What its package calls it: cargo-compete's alias, or else the target's name.
    pub short_name: String,
}

impl Binary {
    /// The binaries of `package`, and its examples other than kits.
    pub fn all_of(package: &Package) -> Vec<Self> {
        let dir = folder_of(package);
        // Cargo has just read it.
        let manifest = manifest::read(dir).unwrap_or_default();
        let is_solver = |target: &&Target| {
            target.is_bin() || (target.is_example() && !target.name.ends_with(&kit_name("")))
        };
        let solvers = package.targets.iter().filter(is_solver);
        solvers.map(|target| Self::new(package, &manifest, target)).collect()
    }

    fn new(package: &Package, manifest: &toml::Table, target: &Target) -> Self {
        let dir = folder_of(package);
        let metadata =
            |keys: &[&str]| manifest::lookup(manifest, &[&["package", "metadata"], keys].concat());
        let (alias, url) = cargo_compete_entry(metadata(&["cargo-compete"]), target);
        let short_name = alias.unwrap_or(&target.name).to_owned();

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
        problem.url = problem.url.or(url.map(str::to_owned));

        let mut task = Task::new(problem, table);
        let shared = dir.join("samples");
        let own = names.map(|name| shared.join(name));
        let samples = match own.iter().find(|folder| folder.exists()) {
            Some(own) => own,
            None if is_main && (is_alone || has_files(&shared)) => &shared,
            None => &own[0],
        };
        task.samples = vec![samples.clone(), dir.join(format!("testcases/{short_name}.yml"))];
        task.foreign_samples =
            package.targets.iter().map(|other| shared.join(&other.name)).collect();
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
        let kind = if self.target.is_bin() { "bin" } else { "example" };
        format!("--{kind}={}", self.target.name)
    }
}

pub fn folder_of(package: &Package) -> &Path {
    package.manifest_path.as_std_path().parent().expect("a manifest lies in a folder")
}

pub fn is_same_file(a: &Path, b: &Path) -> bool {
    a.canonicalize().is_ok_and(|a| b.canonicalize().is_ok_and(|b| a == b))
}

fn has_files(folder: &Path) -> bool {
    let mut entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries.any(|entry| {
        entry.path().is_file() && !entry.file_name().as_encoded_bytes().starts_with(b".")
    })
}

/// The alias and the link that cargo-compete's `table` has for `target`. An entry's key is the
/// target's name; in older packages it is the alias, and the entry has the `name`.
fn cargo_compete_entry<'a>(
    table: Option<&'a toml::Value>,
    target: &Target,
) -> (Option<&'a str>, Option<&'a str>) {
    let kind = if target.is_bin() { "bin" } else { "example" };
    let text = |entry: &'a toml::Value, key: &str| entry.get(key)?.as_str();
    let mut entries = table.and_then(|table| table.get(kind)?.as_table()).into_iter().flatten();
    let found = entries.find(|(key, entry)| text(entry, "name").unwrap_or(key) == target.name);
    let Some((key, entry)) = found else { return (None, None) };
    let url = text(entry, "problem").or_else(|| text(entry.get("problem")?, "url"));
    (text(entry, "alias").or(Some(key)), url)
}
