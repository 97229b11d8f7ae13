//! Reads Cargo manifests, and the table in which they describe a problem.

use std::path::Path;

use anyhow::{anyhow, Result};
use serde::{Deserialize, Serialize};

use crate::text;

/// The `Cargo.toml` in `dir`.
pub fn read(dir: &Path) -> Result<toml::Table> {
    let path = dir.join("Cargo.toml");
    let bytes = text::read(&path)?;
    toml::from_slice(&bytes)
        .map_err(|error| anyhow!("{}: {}", path.display(), error.to_string().trim_end()))
}

/// What lies under `keys`, each in the table of the one before.
pub fn lookup<'a>(manifest: &'a toml::Table, keys: &[&str]) -> Option<&'a toml::Value> {
    let (first, rest) = keys.split_first()?;
    rest.iter().try_fold(manifest.get(*first)?, |value, key| value.get(key))
}

/// `[package.metadata.problem]`, or one binary's table under `[package.metadata.problems]`.
#[derive(Default, Deserialize, Serialize)]
#[serde(rename_all = "kebab-case")]
pub struct Metadata {
    pub title: Option<String>,
    pub judge: Option<String>,
    pub url: Option<String>,
    pub technique: Option<String>,
    pub difficulty: Option<u32>,
    pub time_limit_seconds: Option<f64>,
    pub memory_limit_mb: Option<f64>,
}

/// The keys of the same table that say how outputs are judged.
#[derive(Default, Deserialize)]
#[serde(rename_all = "kebab-case", default)]
pub struct Judging {
    pub tolerance: Option<f64>,
    pub ignore_case: bool,
    pub checker: Option<String>,
}

/// One of the two from a problem's table, which may be absent.
pub fn keys<T: Default + for<'a> Deserialize<'a>>(table: Option<&toml::Value>) -> Result<T> {
    let keys = table.cloned().map(toml::Value::try_into).transpose();
    Ok(keys.map_err(|error| anyhow!("{}", error.to_string().trim_end()))?.unwrap_or_default())
}
