//! Adds a problem to someone's own package, as `src/bin/ID.rs` and `samples/ID/`.

use std::fs::{self, OpenOptions};
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{ensure, Context, Result};
use cargo_metadata::{DependencyKind, Edition, Package};

use super::binary::{folder_of, Binary};
use crate::scaffold::{canonical, check_spelling, write_samples, Statement};
use crate::{manifest, text};

/// Whether `id` can be a new binary's. A folder of samples that the user has made is in the way
/// only of `statement`'s.
pub fn check_new_id(package: &Package, id: &str, statement: &Statement) -> Result<()> {
    // Cargo lets a binary's name start with a digit, as `1850a` does, but not a package's.
    check_spelling(id, char::is_ascii_alphanumeric, "a letter or digit")?;
    let dir = folder_of(package);
    let samples = format!("samples/{id}");
    let has_samples = fs::read_dir(dir.join(&samples)).is_ok_and(|mut all| all.next().is_some());
    let in_the_way = (has_samples && !statement.tests.is_empty()) || dir.join(&samples).is_file();
    let paths = [format!("src/bin/{id}.rs"), format!("src/bin/{id}")];
    for path in paths.into_iter().chain(in_the_way.then_some(samples)) {
        let is_free = dir.join(&path).symlink_metadata().is_err();
        ensure!(is_free, "{path} exists already, and is left as it is");
    }
    // Only their names matter, which do not depend on the workspace.
    let binaries = Binary::all_of(package, dir);
    let mut names = binaries.iter().flat_map(|binary| [&binary.short_name, &binary.target.name]);
    let is_taken = names.any(|name| canonical(name) == canonical(id));
    ensure!(!is_taken, "`{id}` cannot be an id: the package has a binary of that name");
    let is_described = package.metadata["problems"].get(id).is_some();
    ensure!(
        !is_described || statement.name.is_none(),
        "[package.metadata.problems.{id}] exists already, and is left as it is"
    );
    Ok(())
}

/// Returns the new source file, and the folder of its samples.
pub fn create(package: &Package, id: &str, statement: &Statement) -> Result<(PathBuf, PathBuf)> {
    check_new_id(package, id, statement)?;
    let dir = folder_of(package);
    let tables = new_tables(package, id, statement)?;
    let samples = dir.join("samples").join(id);
    for folder in [&dir.join("src/bin"), &samples] {
        fs::create_dir_all(folder).with_context(|| format!("cannot make {}", folder.display()))?;
    }
    let source = dir.join(format!("src/bin/{id}.rs"));
    text::write_new(&source, template(package))?;
    write_samples(&samples, statement)?;
    append(package.manifest_path.as_ref(), &tables)?;
    Ok((source, samples))
}

/// What to add at the end of the manifest, which thereby keeps its layout and comments.
fn new_tables(package: &Package, id: &str, statement: &Statement) -> Result<String> {
    let manifest = manifest::read(folder_of(package))?;
    let mut tables = String::new();
    let finds_binaries = match manifest::lookup(&manifest, &["package", "autobins"]) {
        Some(stated) => stated.as_bool() == Some(true),
        None => package.edition != Edition::E2015 || !manifest.contains_key("bin"),
    };
    if !finds_binaries {
        tables += &format!("\n[[bin]]\nname = \"{id}\"\npath = \"src/bin/{id}.rs\"\n");
    }
    let keys = toml::to_string(&statement.metadata())?;
    if !keys.is_empty() {
        tables += &format!("\n[package.metadata.problems.{id}]\n{keys}");
    }
    let old = fs::read_to_string(&package.manifest_path)?;
    if !tables.is_empty() && !old.ends_with('\n') {
        tables.insert(0, '\n');
    }
    if old.contains("\r\n") {
        tables = tables.replace('\n', "\r\n");
    }
    let whole = (old + &tables).parse::<toml::Table>();
    whole.context("cannot add to Cargo.toml; write its `metadata` and `bin` as [tables]")?;
    Ok(tables)
}

fn append(path: &Path, text: &str) -> Result<()> {
    if text.is_empty() {
        return Ok(());
    }
    let file = OpenOptions::new().append(true).open(path);
    let written = file.and_then(|mut file| file.write_all(text.as_bytes()));
    written.with_context(|| format!("cannot write {}", path.display()))
}

/// A start that builds with what `package` has.
fn template(package: &Package) -> &'static str {
    let has_proconio = package.dependencies.iter().any(|dependency| {
        let is_always_there = dependency.kind == DependencyKind::Normal
            && !dependency.optional
            && dependency.target.is_none();
        dependency.name == "proconio" && dependency.rename.is_none() && is_always_there
    });
    if has_proconio && package.edition != Edition::E2015 {
        include_str!("../../template/with_proconio.rs")
    } else {
        include_str!("../../template/with_std.rs")
    }
}
