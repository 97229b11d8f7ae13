//! Settings of the release profile that change what a program does. No judge has them.

use std::path::Path;
use std::{env, fs};

use toml::Value;

use crate::project::Project;

/// Each key, with the value that makes the difference.
const SETTINGS: [(&str, &str); 3] =
    [("overflow-checks", "true"), ("debug-assertions", "true"), ("panic", "abort")];

pub fn in_profile(project: &Project) -> Vec<String> {
    let configs =
        |folder: &Path| ["config.toml", "config"].map(|name| folder.join(".cargo").join(name));
    let manifest = project.metadata.workspace_root.join("Cargo.toml").into();
    let mut found = Vec::new();
    for path in project.folder.ancestors().flat_map(configs).chain([manifest]) {
        let keys = release_profile(&path).map(|profile| changed_keys("profile.release", &profile));
        let path = path.strip_prefix(&project.folder).unwrap_or(&path).display();
        found.extend(keys.iter().flatten().map(|key| format!("{path} sets `{key}`")));
    }
    for (key, value) in SETTINGS {
        let name = format!("CARGO_PROFILE_RELEASE_{}", key.to_uppercase().replace('-', "_"));
        if env::var(&name).is_ok_and(|set| set == value) {
            found.push(format!("{name} sets `{key}`"));
        }
    }
    let warning = |what| what + ", which the judge does not: the bundle may act otherwise";
    found.into_iter().map(warning).collect()
}

fn release_profile(file: &Path) -> Option<Value> {
    let table: toml::Table = fs::read_to_string(file).ok()?.parse().ok()?;
    table.get("profile")?.get("release").cloned()
}

/// Those of a profile, and of its tables for single packages.
fn changed_keys(path: &str, profile: &Value) -> Vec<String> {
    let entries = profile.as_table().into_iter().flatten();
    let mut keys = Vec::new();
    for (key, value) in entries.filter(|(key, _)| *key != "build-override") {
        let path = format!("{path}.{}", key.escape_debug());
        if SETTINGS.contains(&(key, value.to_string().trim_matches('"'))) {
            keys.push(format!("{path} = {value}"));
        }
        keys.extend(changed_keys(&path, value));
    }
    keys
}
