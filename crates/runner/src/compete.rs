//! What cargo-compete knows of a package's problems, and where it keeps their cases.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{bail, ensure, Context, Result};
use heck::ToKebabCase;
use toml::{Table, Value};

use crate::{cargo, manifest, text};

/// One binary or example, as `[package.metadata.cargo-compete]` lists it.
pub struct Entry<'a> {
    pub name: &'a str,
    pub alias: &'a str,
    pub url: Option<&'a str>,
}

/// The entries of a `kind`, `bin` or `example`. An entry's key is the target's name; in older
/// packages it is the alias, and the entry has the `name`.
pub fn entries<'a>(manifest: &'a Table, kind: &str) -> impl Iterator<Item = Entry<'a>> {
    let table = manifest::lookup(manifest, &["package", "metadata", "cargo-compete", kind]);
    let text = |entry: &'a Value, key: &str| entry.get(key)?.as_str();
    table.and_then(Value::as_table).into_iter().flatten().map(move |(key, entry)| Entry {
        name: text(entry, "name").unwrap_or(key),
        alias: text(entry, "alias").unwrap_or(key),
        url: text(entry, "problem").or_else(|| text(entry.get("problem")?, "url")),
    })
}

/// The link of the problem in `package` that the file `suite` is named for.
pub fn link_of(package: &Path, suite: &Path) -> Option<String> {
    let (manifest, stem) = (manifest::read(package).ok()?, suite.file_stem()?);
    let entry =
        entries(&manifest, "bin").find(|entry| stem == entry.alias || stem == entry.name)?;
    entry.url.map(str::to_owned)
}

/// The folder in which `download --full` has left the cases of the problem at `url`.
pub fn system_cases(url: Option<String>) -> Result<PathBuf> {
    let url =
        url.context("the judge's own cases are kept by the problem's link, and none is known")?;
    let mut folder = dirs::cache_dir().unwrap_or_default().join("cargo-compete/system-test-cases");
    folder.extend(url_parts(&url));
    ensure!(
        fs::read_dir(folder.join("in")).is_ok_and(|mut files| files.next().is_some()),
        "the judge's own cases are not downloaded to {}",
        folder.display()
    );
    Ok(folder)
}

/// Where a suite's checker runs. cargo-compete runs it from the workspace's root, but a `script` that
/// names more files from its `package`, or none, is run from there.
pub fn checkers_folder(script: &str, package: &Path) -> PathBuf {
    let words = script.split(|c: char| c.is_whitespace() || "\"'`;|&<>()=".contains(c));
    let words = words.filter(|word| Path::new(word).is_relative());
    let files_in = |dir: &Path| words.clone().filter(|word| dir.join(word).is_file()).count();
    let root = cargo::members(package).map(|metadata| PathBuf::from(metadata.workspace_root));
    root.ok().filter(|root| files_in(root) >= files_in(package).max(1)).unwrap_or(package.into())
}

/// The host, and each part of the path.
fn url_parts(url: &str) -> impl Iterator<Item = &str> {
    let address = url.split(['?', '#']).next().unwrap_or_default();
    address.split('/').skip(1).filter(|part| !matches!(*part, "" | ".."))
}

/// The `test-suite` of a `compete.toml`: a Liquid template for the path of a problem's cases.
pub struct SuitePath {
    template: String,
    package: PathBuf,
    config: PathBuf,
    workspace: PathBuf,
}

impl SuitePath {
    /// The one that holds for the package in `dir`, a member of `workspace`, if any.
    pub fn of(dir: &Path, manifest: &Table, workspace: &Path) -> Option<Self> {
        let stated =
            manifest::lookup(manifest, &["package", "metadata", "cargo-compete", "config"]);
        let stated = stated.and_then(Value::as_str).map(|path| dir.join(path));
        let above = dir.ancestors().map(|folder| folder.join("compete.toml"));
        let config = stated.into_iter().chain(above).find(|file| file.is_file())?;
        let table: Table = toml::from_slice(&text::plain(&fs::read(&config).ok()?)).ok()?;
        Some(Self {
            template: table.get("test-suite")?.as_str()?.into(),
            package: dir.into(),
            config,
            workspace: workspace.into(),
        })
    }

    /// The file of `entry`. A relative path starts at the workspace's root, as for cargo-compete, or
    /// else at `compete.toml`, or else at the package.
    pub fn file(&self, entry: &Entry) -> Result<PathBuf> {
        let path = self
            .filled_in(entry)
            .with_context(|| format!("{}: `test-suite` is not followed", self.config.display()))?;
        let files = [self.workspace.join(&path), self.config.with_file_name("").join(&path)];
        Ok(files.into_iter().find(|file| file.exists()).unwrap_or(self.package.join(path)))
    }

    fn filled_in(&self, entry: &Entry) -> Result<String> {
        ensure!(!self.template.contains("{%"), "a tag in `{{% %}}` is not known");
        let mut parts = self.template.split("{{");
        let mut path = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            let (expression, rest) = part.split_once("}}").context("a `{{` is not closed")?;
            path += &(self.value(expression, entry)? + rest);
        }
        Ok(path)
    }

    /// What a variable and its filters give.
    fn value(&self, expression: &str, entry: &Entry) -> Result<String> {
        let mut value = String::new();
        for word in expression.split('|').map(str::trim) {
            value = match word {
                "manifest_dir" => self.package.to_string_lossy().into_owned(),
                "bin_name" => entry.name.into(),
                "bin_alias" | "problem" => entry.alias.into(),
                "contest" => {
                    let parts = url_parts(entry.url.unwrap_or_default());
                    let mut parts =
                        parts.skip_while(|part| !matches!(*part, "contest" | "contests"));
                    parts.nth(1).unwrap_or_default().into()
                }
                "kebabcase" => value.to_kebab_case(),
                "downcase" => value.to_lowercase(),
                "upcase" => value.to_uppercase(),
                _ => bail!("`{word}` is not known"),
            };
        }
        Ok(value)
    }
}
