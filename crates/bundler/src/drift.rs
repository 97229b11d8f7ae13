//! Warns of the differences from Cargo's build that no lint finds.

use std::collections::HashSet;
use std::{env, fs};

use cargo_metadata::Edition;

use crate::editions::may_differ;
use crate::index::{Index, Kind, UnitId};
use crate::project::{Project, SOLUTION};
use crate::text::Tokens;

/// Macros whose output a judge does not read.
const DIAGNOSTIC: [&str; 12] = [
    "assert",
    "assert_eq",
    "assert_ne",
    "dbg",
    "debug_assert",
    "debug_assert_eq",
    "eprint",
    "eprintln",
    "panic",
    "todo",
    "unimplemented",
    "unreachable",
];

/// Lines whose tokens may mean something else in a bundle of this edition.
pub fn in_code(
    project: &Project,
    index: &Index,
    kept: &HashSet<UnitId>,
    edition: Edition,
) -> Vec<String> {
    let mut warnings = Vec::new();
    let has_new_expressions = edition < Edition::E2024 && index.has_new_expressions();
    for id in index.ids().filter(|id| kept.contains(id)) {
        let (unit, tokens) = (&index[id], index.tokens(id));
        let krate = &index.crates[unit.krate];
        let range = if unit.kind == Kind::Arm { &unit.tokens } else { &unit.head };
        for at in range.clone().filter(|&at| index.is_active((id, at))) {
            let line = || project.line(krate, at);
            let is_shown =
                || !calls_around(tokens, range.start, at).any(|name| DIAGNOSTIC.contains(&name));
            match tokens.at(at) {
                "line" | "column" | "file" | "module_path" if tokens.macro_body(at).is_none() => {}
                // Libraries use it for their error messages.
                "type_name" | "type_name_of_val"
                    if unit.krate != SOLUTION || !matches!(tokens.at(at + 1), "::" | "(") => {}
                "line" | "column" | "file" | "module_path" | "type_name" | "type_name_of_val" => {
                    if krate.package.source.is_none() && is_shown() {
                        warnings
                            .push(format!("this tells of the bundle, not the project: {}", line()));
                    }
                }
                "expr" if has_new_expressions && krate.edition >= Edition::E2024 => {
                    if index.is_choosing_expr(id, at) {
                        let cause = "`expr` does not match `_` or `const` blocks there";
                        warnings.push(format!("{}: {cause}", may_differ(krate, edition, &line())));
                    }
                }
                word @ ("gen" | "r#async" | "r#await" | "r#dyn" | "r#try") => {
                    let is_made_raw = match word {
                        "gen" => {
                            krate.edition < Edition::E2024
                                && (unit.krate != SOLUTION || edition >= Edition::E2024)
                        }
                        _ => krate.edition == Edition::E2015,
                    };
                    let may_be_quoted = || {
                        let arms = index.with_called_arms(id).into_iter().filter(|&arm| arm != id);
                        let quotes = |piece: UnitId| {
                            index[piece].head.clone().any(|at| {
                                index.tokens(piece).is_quoted(at)
                                    && index.tokens(piece).at(at) == "$"
                            })
                        };
                        calls_around(tokens, range.start, at).next().is_some()
                            && arms.chain([id]).any(quotes)
                    };
                    if is_made_raw
                        && !tokens.is_quoted(at)
                        && tokens.before(at) != "$"
                        && may_be_quoted()
                    {
                        warnings.push(format!(
                            "a word is now reserved, and `stringify!` would show it with `r#`: {}",
                            line()
                        ));
                    }
                }
                _ => {}
            }
        }
    }
    warnings
}

/// The macros in whose arguments a token lies.
fn calls_around(tokens: &Tokens, start: usize, token: usize) -> impl Iterator<Item = &str> {
    let holds_it = move |&at: &usize| {
        tokens.macro_body(at).is_some_and(|open| tokens.inside(open).contains(&token))
    };
    (start..token).filter(holds_it).map(|at| tokens.at(at))
}

/// Settings of the release profile that change what a program does. No judge has them.
pub fn in_profile(project: &Project) -> Vec<String> {
    let configs = project
        .folder
        .ancestors()
        .flat_map(|folder| [".cargo/config.toml", ".cargo/config"].map(|name| folder.join(name)));
    let manifest = project.metadata.workspace_root.join("Cargo.toml").into();
    let mut found = Vec::new();
    for path in configs.chain([manifest]) {
        let table =
            fs::read_to_string(&path).ok().and_then(|text| text.parse::<toml::Table>().ok());
        let mut keys = Vec::new();
        if let Some(release) = table.as_ref().and_then(|table| table.get("profile")?.get("release"))
        {
            changed_keys("profile.release", release, &mut keys);
        }
        let path = path.strip_prefix(&project.folder).unwrap_or(&path).display();
        found.extend(keys.iter().map(|key| format!("{path} sets `{key}`")));
    }
    for (key, value) in BEHAVIOUR {
        let name = format!("CARGO_PROFILE_RELEASE_{}", key.to_uppercase().replace('-', "_"));
        if env::var(&name).is_ok_and(|set| set == value.trim_matches('"')) {
            found.push(format!("{name} sets `{key}`"));
        }
    }
    found
        .into_iter()
        .map(|what| what + ", which the judge does not: the bundle may act otherwise")
        .collect()
}

const BEHAVIOUR: [(&str, &str); 3] =
    [("overflow-checks", "true"), ("debug-assertions", "true"), ("panic", "\"abort\"")];

fn changed_keys(path: &str, profile: &toml::Value, keys: &mut Vec<String>) {
    for (key, value) in
        profile.as_table().into_iter().flatten().filter(|(key, _)| *key != "build-override")
    {
        let path = format!("{path}.{}", key.escape_debug());
        if BEHAVIOUR.contains(&(key, &value.to_string())) {
            keys.push(format!("{path} = {value}"));
        }
        changed_keys(&path, value, keys);
    }
}
