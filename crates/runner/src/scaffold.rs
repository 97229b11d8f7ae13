//! Makes a new problem's folder.

use std::fs;
use std::path::Path;

use anyhow::{ensure, Context, Result};
use serde::Deserialize;

use crate::manifest::{self, Metadata};
use crate::problem::Problem;
use crate::process::Limits;
use crate::text;
use crate::workspace::Workspace;

const LONGEST_ID: usize = 64;

/// Names that Cargo, Rust or Windows keep for themselves, beside `com1`, `lpt1` and so on.
const RESERVED: &str =
    "alloc aux build con core deps examples incremental nul prn proc-macro std test";

/// What is known of a new problem. It deserializes from Competitive Companion's JSON.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Statement {
    /// The title.
    pub name: Option<String>,
    /// The judge, perhaps followed by ` - ` and the contest.
    pub group: Option<String>,
    /// The statement's address.
    pub url: Option<String>,
    /// In milliseconds.
    pub time_limit: Option<f64>,
    /// In megabytes.
    pub memory_limit: Option<f64>,
    /// The samples.
    pub tests: Vec<Sample>,
    /// Whether the judge talks to the solution, which no command here does.
    pub interactive: Option<bool>,
    /// The problems that are sent together with it.
    pub batch: Option<Batch>,
}

/// One sample of a [`Statement`].
#[derive(Clone, Debug, Deserialize)]
pub struct Sample {
    /// Its input.
    pub input: String,
    /// Its expected output.
    pub output: String,
}

/// A contest's problems, which arrive one by one.
#[derive(Clone, Copy, Debug, Deserialize)]
pub struct Batch {
    /// How many there are.
    pub size: usize,
}

impl Statement {
    /// An id made of the title's ASCII letters and digits: `A. Two Sums` gives `a-two-sums`. For a
    /// title with none, the end of the address is used: `?pid=1003&cid=26` gives `problem-1003-26`.
    pub fn id(&self) -> String {
        let words = |text: &str| -> Vec<String> {
            let parts = text.split(|c: char| !c.is_ascii_alphanumeric());
            parts.filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
        };
        let url = self.url.as_deref().unwrap_or_default();
        let mut numbers = words(url.split_once('?').unwrap_or_default().1);
        numbers.retain(|word| word.contains(|c: char| c.is_ascii_digit()));
        let title = words(self.name.as_deref().unwrap_or_default());
        let ids = [title.join("-"), numbers.join("-"), words(url).pop().unwrap_or_default()];
        let mut id = ids.into_iter().find(|id| !id.is_empty()).unwrap_or_default();
        if !id.starts_with(|c: char| c.is_ascii_alphabetic()) || is_reserved(&id) {
            id.insert_str(0, "problem-");
        }
        id.truncate(LONGEST_ID / 2);
        id.trim_end_matches('-').to_owned()
    }

    pub(crate) fn metadata(&self) -> Metadata {
        let judge = |group: &str| group.split(" - ").next().unwrap_or(group).to_owned();
        let seconds = self.time_limit.map(|milliseconds| milliseconds / 1000.0);
        Metadata {
            title: self.name.clone(),
            judge: self.group.as_deref().map(judge),
            url: self.url.clone(),
            // A limit that makes no sense counts as unknown.
            time_limit_seconds: seconds.filter(|&limit| Limits::seconds(limit).is_ok()),
            memory_limit_mb: self.memory_limit.filter(|&limit| Limits::megabytes(limit).is_ok()),
            ..Metadata::default()
        }
    }
}

impl Workspace {
    /// Whether `id` can be a new problem's: a plain name that no folder or package has.
    pub fn check_new_id(&self, id: &str) -> Result<()> {
        check_spelling(id, char::is_ascii_alphabetic, "a letter")?;
        let dir = self.root().join("problems").join(id);
        ensure!(
            dir.symlink_metadata().is_err(),
            "problems/{id} exists already, and is left as it is"
        );
        let is_taken = self.package_names()?.iter().any(|name| canonical(name) == canonical(id));
        ensure!(!is_taken, "`{id}` cannot be an id: the workspace has a package of that name");
        Ok(())
    }

    /// Makes `problems/ID`, with a solver and a kit that build, and a page to fill in. It
    /// overwrites nothing.
    pub fn create(&self, id: &str, statement: &Statement) -> Result<Problem> {
        self.check_new_id(id)?;
        // Half a folder under problems/ would keep Cargo from loading the workspace.
        let staging = tempfile::Builder::new().prefix(".new-").tempdir_in(self.root())?;
        let draft = staging.path().join(id);
        let dir = self.root().join("problems").join(id);
        fs::create_dir_all(draft.join("samples"))?;
        text::write(&draft.join("Cargo.toml"), new_manifest(id, &statement.metadata())?)?;
        text::write(&draft.join("main.rs"), include_str!("../template/main.rs"))?;
        text::write(&draft.join("kit.rs"), include_str!("../template/kit.rs"))?;
        text::write(&draft.join("README.md"), new_page(id, statement))?;
        write_samples(&draft.join("samples"), statement)?;
        fs::rename(&draft, &dir).with_context(|| format!("cannot make problems/{id}"))?;
        Ok(Problem::read(&dir))
    }

    /// The members and every locked dependency: a second package of such a name confuses Cargo.
    fn package_names(&self) -> Result<Vec<String>> {
        let name = |package: &toml::Value| Some(package.get("name")?.as_str()?.to_owned());
        let member = |dir: &Path| name(manifest::read(dir).ok()?.get("package")?);
        let crates = fs::read_dir(self.root().join("crates")).into_iter().flatten().flatten();
        let dirs = crates.map(|entry| entry.path()).chain([self.root().join("tests")]);
        let mut names: Vec<String> = dirs.filter_map(|dir| member(&dir)).collect();
        names.extend(self.problems()?.into_iter().map(|problem| problem.package));
        let lock = fs::read(self.root().join("Cargo.lock")).unwrap_or_default();
        let lock: toml::Table = toml::from_slice(&lock).unwrap_or_default();
        let locked = lock.get("package").and_then(toml::Value::as_array);
        names.extend(locked.into_iter().flatten().filter_map(name));
        Ok(names)
    }
}

/// Whether `id` is a plain name that starts as `may_start` allows, which is `start` in words.
pub(crate) fn check_spelling(id: &str, may_start: fn(&char) -> bool, start: &str) -> Result<()> {
    let is_plain = id.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte));
    ensure!(
        is_plain && id.starts_with(|c: char| may_start(&c)) && id.len() <= LONGEST_ID,
        "`{id}` cannot be an id: use {start}, then letters, digits, `-` or `_`, at most {LONGEST_ID} in all"
    );
    ensure!(
        !is_reserved(&canonical(id)),
        "`{id}` cannot be an id: Cargo, Rust or Windows reserves it"
    );
    Ok(())
}

pub(crate) fn write_samples(folder: &Path, statement: &Statement) -> Result<()> {
    for (number, sample) in (1..).zip(&statement.tests) {
        text::write_new(&folder.join(format!("{number}.in")), &sample.input)?;
        text::write_new(&folder.join(format!("{number}.out")), &sample.output)?;
    }
    Ok(())
}

/// Cargo, or a file system, takes two names for one if this makes them equal.
pub(crate) fn canonical(name: &str) -> String {
    name.to_lowercase().replace('_', "-")
}

fn is_reserved(name: &str) -> bool {
    let is_port = matches!(
        name.as_bytes(),
        [b'c', b'o', b'm', b'0'..=b'9'] | [b'l', b'p', b't', b'0'..=b'9']
    );
    is_port || RESERVED.split(' ').any(|reserved| reserved == name)
}

fn new_manifest(id: &str, metadata: &Metadata) -> Result<String> {
    let metadata = toml::to_string(metadata)?;
    Ok(format!(include_str!("../template/manifest.toml"), id = id, metadata = metadata))
}

fn new_page(id: &str, statement: &Statement) -> String {
    // A heading is one line, whatever the browser sent.
    let name = statement.name.as_deref().unwrap_or_default();
    let parts = name.split(|c: char| c.is_whitespace() || c.is_control());
    let words: Vec<_> = parts.filter(|word| !word.is_empty()).collect();
    let title = if words.is_empty() { id.to_owned() } else { words.join(" ") };
    format!(include_str!("../template/page.md"), title = title)
}
