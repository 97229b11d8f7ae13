//! The checkout and its problems.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{anyhow, Context, Result};

use crate::problem::Problem;

/// A checkout: a Cargo workspace with a `problems/` folder.
///
/// Manifests are read directly, not through Cargo, so that a broken one hides no other problem.
#[derive(Clone, Debug)]
pub struct Workspace {
    root: PathBuf,
}

impl Workspace {
    /// The checkout that `start` lies in.
    pub fn find(start: &Path) -> Result<Self> {
        let start = std::path::absolute(start)?;
        let is_root =
            |dir: &&Path| dir.join("problems").is_dir() && dir.join("Cargo.toml").is_file();
        let root = start.ancestors().find(is_root).with_context(|| {
            format!(
                "{} is not inside a checkout: no folder above has problems/ and Cargo.toml",
                start.display()
            )
        })?;
        Ok(Self { root: root.to_owned() })
    }

    /// The checkout's folder.
    pub fn root(&self) -> &Path {
        &self.root
    }

    /// Every problem, by technique in teaching order, and easiest first within one.
    pub fn problems(&self) -> Result<Vec<Problem>> {
        let mut problems = Vec::new();
        for entry in fs::read_dir(self.root.join("problems")).context("cannot list problems/")? {
            let entry = entry?;
            if entry.path().is_dir() && !entry.file_name().as_encoded_bytes().starts_with(b".") {
                problems.push(Problem::read(&entry.path()));
            }
        }
        problems.sort_by_cached_key(Problem::teaching_order);
        Ok(problems)
    }

    /// The problem called `id`. The error suggests the likeliest one.
    pub fn problem(&self, id: &str) -> Result<Problem> {
        let problems = self.problems()?;
        if let Some(problem) = problems.iter().find(|problem| problem.id == id) {
            return Ok(problem.clone());
        }
        Err(unknown_problem(id, problems.into_iter().map(|problem| problem.id)))
    }
}

/// The error for an `id` that is none of the `known` ones.
pub(crate) fn unknown_problem(id: &str, known: impl Iterator<Item = String>) -> anyhow::Error {
    let typed = id.to_lowercase();
    let likeness = |known: &str| {
        let overlaps = typed.len() > 2 && (known.contains(&typed) || typed.contains(known));
        strsim::normalized_damerau_levenshtein(known, &typed) + f64::from(overlaps) / 2.0
    };
    match known.map(|known| (likeness(&known), known)).max_by(|a, b| a.0.total_cmp(&b.0)) {
        Some((0.5.., known)) => anyhow!("there is no problem `{id}`; did you mean `{known}`?"),
        _ => anyhow!("there is no problem `{id}`; `cart list` shows them all"),
    }
}
