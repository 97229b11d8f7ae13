//! Packages that borrow a workspace's settings without being its members.
//!
//! They hold a user's solution, or a problem while another's manifest is broken.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{ensure, Context, Result};
use toml::{toml, Table, Value};

use crate::cargo::{self, Profile, Report};
use crate::process::Program;
use crate::{manifest, text};

/// The workspace that lends its shared tables, profiles and locked versions.
pub struct Lender<'a> {
    pub root: &'a Path,
    /// Its target folder. These packages are kept and built there, and so share its builds.
    pub target: PathBuf,
}

/// The text of a user's Rust file.
pub fn read_solution(file: &Path) -> Result<String> {
    let is_rust = file.extension().is_some_and(|extension| extension == "rs");
    ensure!(is_rust, "{} is not a .rs file; --command runs any language", file.display());
    Ok(String::from_utf8_lossy(&text::read(file)?).into_owned())
}

impl Lender<'_> {
    /// Builds `file` with the edition and dependencies of `manifest`. The inner error is the
    /// compiler's.
    pub fn build_solution(
        &self,
        file: &Path,
        manifest: Table,
        profile: Profile,
    ) -> Result<Result<Program>> {
        // All are built into one folder, so each needs a name of its own.
        let name = format!("solution-{}", digest(&std::path::absolute(file)?));
        let package = self.solution(file, &name, manifest)?;
        let report = Report::of(self.cargo_build(&package, profile).arg("--bins"))?;
        Ok(report.executable(|target| target.is_bin()).map(Program::new))
    }

    pub fn cargo_build(&self, package: &Path, profile: Profile) -> Command {
        let mut command = cargo::build(self.root, profile);
        command.arg("--manifest-path").arg(package.join("Cargo.toml"));
        command.arg("--target-dir").arg(&self.target);
        command
    }

    /// Writes `manifest` with `file` as its one binary, `name`. Returns its folder.
    pub fn solution(&self, file: &Path, name: &str, mut manifest: Table) -> Result<PathBuf> {
        let file = std::path::absolute(file)?;
        let path = utf8(&file)?;
        if let Some(Value::Table(package)) = manifest.get_mut("package") {
            package.extend(toml! { name = name version = "0.0.0" });
        }
        manifest.extend(toml! { bin = [{ name = name, path = path }] });
        self.package(&file.join(name), manifest)
    }

    /// Writes `manifest`, whose paths start at `origin`, as a workspace of its own. Returns its
    /// folder.
    pub fn package(&self, origin: &Path, mut manifest: Table) -> Result<PathBuf> {
        let mut root = manifest::read(self.root)?;
        anchor(&mut root, self.root)?;
        anchor(&mut manifest, origin)?;
        if let Value::Table(shared) = root.entry("workspace").or_insert(Table::new().into()) {
            shared.retain(|key, _| !key.ends_with("members"));
        }
        root.retain(|key, _| matches!(key, "workspace" | "profile" | "patch"));
        manifest.extend(root);

        let dir = self.target.join("cart/packages").join(digest(origin));
        fs::create_dir_all(&dir).with_context(|| format!("cannot make {}", dir.display()))?;
        replace(&dir.join("Cargo.toml"), manifest.to_string().as_bytes())?;
        // What Cargo adds to the copy is kept while the original stays the same, since finding
        // it again would take the network.
        if let Ok(lock) = fs::read(self.root.join("Cargo.lock")) {
            let original = dir.join("original.lock");
            if !fs::read(&original).is_ok_and(|earlier| earlier == lock) {
                replace(&dir.join("Cargo.lock"), &lock)?;
                replace(&original, &lock)?;
            }
        }
        Ok(dir)
    }
}

/// Writes in one step, since another `cart` may be building the same package.
fn replace(path: &Path, contents: &[u8]) -> Result<()> {
    let draft = path.with_extension(std::process::id().to_string());
    text::write(&draft, contents)?;
    Ok(fs::rename(draft, path)?)
}

/// Makes every `path` in `table` absolute.
pub fn anchor(table: &mut Table, base: &Path) -> Result<()> {
    for (key, value) in table {
        match value {
            Value::String(path) if key == "path" => *path = utf8(&base.join(&path))?,
            Value::Table(table) => anchor(table, base)?,
            Value::Array(items) => {
                items
                    .iter_mut()
                    .filter_map(Value::as_table_mut)
                    .try_for_each(|table| anchor(table, base))?;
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
