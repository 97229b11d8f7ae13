//! A problem's folder and what its manifest says of it.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result};

use crate::manifest::{self, Metadata};
use crate::process::{Limits, MB};
use crate::text;

/// In teaching order.
const TECHNIQUES: [&str; 9] = [
    "The tree itself",
    "Spans",
    "Folding over the tree",
    "Range minimum and lowest common ancestor",
    "The tree of a range",
    "The tree under updates",
    "Treap",
    "Suffix tree",
    "Sorting",
];

/// A folder under `problems/`, with its manifest's `[package.metadata.problem]`.
#[derive(Clone, Debug, Default)]
pub struct Problem {
    /// The folder's name.
    pub id: String,
    /// The folder.
    pub dir: PathBuf,
    /// Its name on the judge.
    pub title: Option<String>,
    /// The judge's name.
    pub judge: Option<String>,
    /// The statement's address.
    pub url: Option<String>,
    /// The technique that it teaches.
    pub technique: Option<String>,
    /// From 1, the easiest, to 5.
    pub difficulty: Option<u32>,
    /// The judge's time limit, if known.
    pub time_limit: Option<Duration>,
    /// The judge's memory limit in bytes, if known.
    pub memory_limit: Option<u64>,
    /// Why its manifest cannot be used. Such a problem is still listed, but does not build.
    pub fault: Option<String>,
    pub(crate) package: String,
}

impl Problem {
    pub(crate) fn read(dir: &Path) -> Self {
        let id = dir.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let described = manifest::read(dir).and_then(|manifest| {
            let package = manifest.get("package").context("Cargo.toml has no [package]")?;
            let name = package.get("name").and_then(toml::Value::as_str);
            let table = manifest::lookup(&manifest, &["package", "metadata", "problem"]);
            Ok(Self::described(&id, dir, name.context("Cargo.toml names no package")?, table))
        });
        let bare = Self { id, dir: dir.to_owned(), ..Self::default() };
        described.unwrap_or_else(|error| bare.with_fault(error))
    }

    /// A problem of the `package` in `dir`, as its `table` in the manifest describes it.
    pub(crate) fn described(
        id: &str,
        dir: &Path,
        package: &str,
        table: Option<&toml::Value>,
    ) -> Self {
        let bare =
            Self { id: id.into(), dir: dir.into(), package: package.into(), ..Self::default() };
        let described = manifest::keys(table).and_then(|keys| bare.clone().with_metadata(keys));
        described.unwrap_or_else(|error| bare.with_fault(error.context("in Cargo.toml")))
    }

    fn with_fault(self, error: anyhow::Error) -> Self {
        Self { fault: Some(format!("{error:#}")), ..self }
    }

    fn with_metadata(self, metadata: Metadata) -> Result<Self> {
        let seconds = metadata.time_limit_seconds.map(Limits::seconds).transpose();
        let megabytes = metadata.memory_limit_mb.map(Limits::megabytes).transpose();
        Ok(Self {
            title: metadata.title,
            judge: metadata.judge,
            url: metadata.url,
            technique: metadata.technique,
            difficulty: metadata.difficulty,
            time_limit: seconds.context("time-limit-seconds")?,
            memory_limit: megabytes.context("memory-limit-mb")?,
            ..self
        })
    }

    /// The judge's limits, with the [default](Limits::default) for one that is not known.
    pub fn limits(&self) -> Limits {
        Limits::or_default(self.time_limit, self.memory_limit)
    }

    /// The folder of its samples, which may not exist.
    pub fn samples(&self) -> PathBuf {
        self.dir.join("samples")
    }

    /// Whether it has a `kit.rs`.
    pub fn has_kit(&self) -> bool {
        self.dir.join("kit.rs").is_file()
    }

    /// Sorts by technique, then easiest first. What is not stated comes last.
    pub(crate) fn teaching_order(&self) -> impl Ord {
        let technique = self.technique.clone();
        let known = TECHNIQUES.iter().position(|&known| Some(known) == technique.as_deref());
        let group = (known.unwrap_or(TECHNIQUES.len()), technique.is_none(), technique);
        (group, self.difficulty.unwrap_or(u32::MAX), text::natural_order(&self.id))
    }
}

impl Limits {
    pub(crate) fn or_default(time: Option<Duration>, memory: Option<u64>) -> Self {
        let default = Self::default();
        Self {
            time: time.unwrap_or(default.time),
            memory: memory.unwrap_or(default.memory),
            ..default
        }
    }

    /// A time limit from a user's number of seconds, which must be above 0 and at most a day.
    pub fn seconds(seconds: f64) -> Result<Duration> {
        anyhow::ensure!(
            seconds > 0.0 && seconds <= 86_400.0,
            "expected seconds above 0, at most 86400"
        );
        Ok(Duration::from_secs_f64(seconds))
    }

    /// A memory limit in bytes from a user's number of megabytes, which must be at least 1.
    pub fn megabytes(megabytes: f64) -> Result<u64> {
        anyhow::ensure!(megabytes >= 1.0 && megabytes.is_finite(), "expected at least 1 megabyte");
        Ok((megabytes * MB as f64) as u64)
    }
}
