//! Calls that the judge's standard library is too old for. Clippy finds them; it does not see syntax.

use std::cmp::Reverse;
use std::collections::HashSet;

use cargo_metadata::semver::Version;

use crate::index::UnitId;
use crate::project::Project;
use crate::render::Renderer;
use crate::rustc::Rustc;

/// A warning for each crate that needs a later Rust than `version`. `None` without Clippy.
pub fn too_new(
    project: &Project,
    renderer: &Renderer,
    kept: &HashSet<UnitId>,
    rustc: &Rustc,
    version: &str,
) -> Option<Vec<String>> {
    let (index, draft) = (renderer.index, renderer.draft(kept, ""));
    let findings = rustc.too_new(&draft.text, renderer.edition, version)?;
    let mut calls = Vec::from_iter(findings.iter().filter_map(|said| {
        let (id, token) = draft.places(index, said).next()?;
        let needed: Version = said.message.split('`').nth_back(1)?.parse().ok()?;
        Some((index[id].krate, Reverse(needed), token))
    }));
    calls.sort();
    calls.dedup_by_key(|call| call.0);
    let warnings = calls.into_iter().map(|(krate, Reverse(needed), token)| {
        let (krate, needed) = (&index.crates[krate], format!("1.{}", needed.minor));
        let line = project.line(krate, token);
        format!("the judge has Rust {version}, but {} needs {needed}: {line}", krate.name)
    });
    Some(warnings.collect())
}
