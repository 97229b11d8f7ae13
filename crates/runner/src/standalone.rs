//! Packages that borrow the workspace's settings without being its members.
//!
//! They hold a user's solution, or a problem while another's manifest is broken.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{ensure, Context, Result};
use toml::{toml, Table, Value};

use crate::workspace::read_manifest;
use crate::{text, Problem, Workspace};

/// What every solution gets. Any other dependency of the workspace is added if the file names it.
const SOLVER_CRATES: [&str; 3] = ["cartesian", "judge-io", "proconio"];

/// Where these packages and their builds are kept.
pub fn folder(workspace: &Workspace) -> PathBuf {
    let target = env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into());
    workspace.root().join(target).join("cart")
}

impl Workspace {
    /// Writes a package for a user's Rust `file`, which may use the workspace's dependencies, and
    /// returns its folder. Its one binary is called `solution`.
    pub fn solution_package(&self, file: &Path) -> Result<PathBuf> {
        solution(self, file, "solution")
    }

    /// Writes a package for `problem` that no other problem's manifest can break, and returns its
    /// folder.
    pub fn problem_package(&self, problem: &Problem) -> Result<PathBuf> {
        package(self, &problem.dir, read_manifest(&problem.dir)?)
    }
}

/// A package for `file` whose binary has a name of its own, since all are built into one folder.
pub fn buildable_solution(workspace: &Workspace, file: &Path) -> Result<PathBuf> {
    solution(workspace, file, &format!("solution-{}", digest(&std::path::absolute(file)?)))
}

fn solution(workspace: &Workspace, file: &Path, name: &str) -> Result<PathBuf> {
    let is_rust = file.extension().is_some_and(|extension| extension == "rs");
    ensure!(is_rust, "{} is not a .rs file; --command runs any language", file.display());
    let source = String::from_utf8_lossy(&text::read(file)?).into_owned();
    let file = std::path::absolute(file)?;

    let root = read_manifest(workspace.root())?;
    let shared = root.get("workspace").and_then(|table| table.get("dependencies")?.as_table());
    let is_used = |name: &&String| {
        let library = name.trim_end_matches("-rs").replace('-', "_");
        let mentions =
            [format!("{library}::"), format!("use {library}"), format!("crate {library}")];
        SOLVER_CRATES.contains(&name.as_str()) || mentions.iter().any(|text| source.contains(text))
    };
    let names = shared.into_iter().flat_map(Table::keys).filter(is_used);
    let dependencies: Table =
        names.map(|name| (name.clone(), toml! { workspace = true }.into())).collect();
    let path = utf8(&file)?;
    let manifest = toml! {
        dependencies = dependencies
        [package]
        name = name
        edition.workspace = true
        [[bin]]
        name = name
        path = path
    };
    package(workspace, &file.join(name), manifest)
}

/// Writes `manifest`, whose paths start at `origin`, as a workspace of its own that has the
/// checkout's shared tables, profiles and locked versions. Returns its folder.
fn package(workspace: &Workspace, origin: &Path, mut manifest: Table) -> Result<PathBuf> {
    let mut root = read_manifest(workspace.root())?;
    anchor_table(&mut root, workspace.root())?;
    anchor_table(&mut manifest, origin)?;
    if let Some(Value::Table(shared)) = root.get_mut("workspace") {
        shared.retain(|key, _| !key.ends_with("members"));
    }
    root.retain(|key, _| matches!(key, "workspace" | "profile" | "patch"));
    manifest.extend(root);

    let dir = folder(workspace).join("packages").join(digest(origin));
    fs::create_dir_all(&dir).with_context(|| format!("cannot make {}", dir.display()))?;
    replace(&dir.join("Cargo.toml"), manifest.to_string().as_bytes())?;
    if let Ok(lock) = fs::read(workspace.root().join("Cargo.lock")) {
        replace(&dir.join("Cargo.lock"), &lock)?;
    }
    Ok(dir)
}

/// Writes in one step, since another `cart` may be building the same package.
fn replace(path: &Path, contents: &[u8]) -> Result<()> {
    let draft = path.with_extension(std::process::id().to_string());
    text::write(&draft, contents)?;
    Ok(fs::rename(draft, path)?)
}

/// Makes every `path` in `table` absolute.
fn anchor_table(table: &mut Table, base: &Path) -> Result<()> {
    for (key, value) in table {
        match value {
            Value::String(path) if key == "path" => *path = utf8(&base.join(&path))?,
            Value::Table(table) => anchor_table(table, base)?,
            Value::Array(items) => {
                items
                    .iter_mut()
                    .filter_map(Value::as_table_mut)
                    .try_for_each(|table| anchor_table(table, base))?;
            }
            _ => {}
        }
    }
    Ok(())
}

fn utf8(path: &Path) -> Result<String> {
    let text =
        path.to_str().with_context(|| format!("Cargo cannot use the path {}", path.display()))?;
    Ok(text.to_owned())
}

fn digest(path: &Path) -> String {
    let mut hasher = DefaultHasher::new();
    path.hash(&mut hasher);
    format!("{:016x}", hasher.finish())
}
