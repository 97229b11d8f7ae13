//! What each judge accepts. The facts are in `judges.toml`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use cargo_metadata::semver::Version;
use cargo_metadata::{Edition, Package};
use serde::Deserialize;

/// How a judge compiles a submission, and how large one may be.
#[derive(Debug, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub struct Judge {
    name: String,

    pub(crate) rust: Option<String>,
    pub(crate) editions: Vec<Edition>,
    #[serde(default)]
    pub(crate) all_editions: bool,
    pub(crate) max_bytes: usize,
    #[serde(default)]
    pub(crate) bars_obfuscation: bool,
    pub(crate) flags: Vec<String>,
    #[serde(default)]
    pub(crate) crates: BTreeMap<String, Version>,
}

impl Judge {
    /// Every profile. The first, `any`, makes a file that needs only the standard library.
    pub fn all() -> &'static [Judge] {
        #[derive(Deserialize)]
        struct Table {
            judge: Vec<Judge>,
        }
        static TABLE: LazyLock<Table> = LazyLock::new(|| {
            toml::from_str(include_str!("../judges.toml")).expect("judges.toml is valid")
        });
        &TABLE.judge
    }

    /// The name that `--judge` takes.
    pub fn name(&self) -> &str {
        &self.name
    }

    pub(crate) fn edition_for(&self, solution: Edition) -> Edition {
        if self.editions.contains(&solution) && solution != Edition::E2015 {
            solution
        } else {
            self.editions[0]
        }
    }

    /// The judge's version of a package. A local one of the same name is another crate.
    pub(crate) fn version_of(&self, package: &Package) -> Option<&Version> {
        let is_local = package.source.as_ref().is_none_or(|source| source.repr.starts_with("git+"));
        self.crates.get(package.name.as_str()).filter(|_| !is_local)
    }

    /// Whether the judge has this crate, in a version that Cargo counts as compatible.
    pub(crate) fn provides(&self, package: &Package) -> bool {
        let series = |v: &Version| (v.major, if v.major == 0 { v.minor } else { 0 });
        self.version_of(package).is_some_and(|version| series(version) == series(&package.version))
    }

    /// What to tell someone whose libraries lose their spaces, if this judge has a rule on it.
    pub(crate) fn rule_on_minifying(&self) -> Option<String> {
        self.bars_obfuscation.then(|| {
            let name = &self.name;
            format!("{name} bars obfuscation in contests, and libraries without their spaces may count as that")
        })
    }

    /// Whether some judge passes `--cfg name`.
    pub(crate) fn any_sets_cfg(name: &str) -> bool {
        Self::all().iter().any(|judge| judge.flags.windows(2).any(|pair| pair == ["--cfg", name]))
    }
}
