//! The Cargo project that the user stands in, and the binary that they mean.

mod cargo;
mod crates;
mod lines;

use std::collections::BTreeSet;
use std::fmt;
use std::path::{Path, PathBuf};

use anyhow::{bail, Context, Result};
use cargo_metadata::{CrateType, Metadata, Package, Target};

use self::cargo::Features;
pub use self::crates::{Crate, CrateId, Crates, Extern, State, SOLUTION};
use crate::Options;

/// The context of an error that came before bundling: Cargo cannot load the project, or it has no
/// such binary.
#[derive(Debug)]
pub struct UnknownBinary;

impl fmt::Display for UnknownBinary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("cannot find the binary")
    }
}

pub struct Project {
    pub folder: PathBuf,
    pub package: Package,
    pub binary: Target,
    pub metadata: Metadata,
    feature_flags: Vec<String>,
    features: Features,
    /// Those of the package that only its `default` turns on.
    default_features: BTreeSet<String>,
}

impl Project {
    /// `wanted` is the name of a binary or an example, or the path of its source or of its package.
    pub fn open(folder: &Path, wanted: &str, options: &Options) -> Result<Self> {
        let mut metadata = cargo::metadata(folder, &[]).context(UnknownBinary)?;
        let (package, binary) = find_binary(&metadata, folder, wanted).context(UnknownBinary)?;
        let (package, binary) = (package.clone(), binary.clone());
        let feature_flags = cargo::feature_flags(options, &binary);
        let for_all = [&feature_flags[..], &["--target=all".to_owned()]].concat();
        let features = Features::of_build(folder, &package, &binary, &for_all)?;
        let mut default_features = BTreeSet::new();
        if package.features.contains_key("default") && !options.no_default_features {
            let flags = [&for_all[..], &["--no-default-features".to_owned()]].concat();
            let asked = Features::of_build(folder, &package, &binary, &flags)?;
            let both = features.get(&package).zip(asked.get(&package));
            default_features.extend(both.into_iter().flat_map(|(all, asked)| all - asked));
        }
        if !feature_flags.is_empty() {
            // Features can bring in optional dependencies.
            let manifest = [format!("--manifest-path={}", package.manifest_path)];
            metadata = cargo::metadata(folder, &[&manifest, &feature_flags[..]].concat())?;
        }
        let folder = folder.to_owned();
        Ok(Self { folder, package, binary, metadata, feature_flags, features, default_features })
    }

    pub fn samples(&self) -> PathBuf {
        let shared = self.package.manifest_path.with_file_name("samples");
        let own = shared.join(&self.binary.name);
        let mut others = self.package.targets.iter().filter(|&target| *target != self.binary);
        if own.is_dir() || others.any(Target::is_bin) { own } else { shared }.into()
    }
}

fn find_binary<'a>(
    metadata: &'a Metadata,
    folder: &Path,
    wanted: &str,
) -> Result<(&'a Package, &'a Target)> {
    let binaries: Vec<_> = metadata
        .workspace_packages()
        .into_iter()
        .flat_map(|package| package.targets.iter().map(move |target| (package, target)))
        .filter(|(_, target)| target.crate_types.contains(&CrateType::Bin))
        .filter(|(_, target)| target.is_bin() || target.is_example())
        .collect();
    let is_same = |path: &Path, other: &Path| {
        path.canonicalize().is_ok_and(|path| other.canonicalize().is_ok_and(|other| path == other))
    };
    let is_in = |package: &Package, folder: &Path| {
        is_same(package.manifest_path.as_std_path(), &folder.join("Cargo.toml"))
    };
    let path = folder.join(wanted);
    let mut found = binaries.clone();
    found.retain(|(_, target)| target.name == wanted);
    if found.is_empty() {
        found.extend(binaries.iter().filter(|(package, target)| {
            is_same(target.src_path.as_std_path(), &path) || is_in(package, &path)
        }));
    }
    // Contests name their problems alike: the package that the user stands in decides.
    let is_here = |package: &Package| folder.ancestors().any(|folder| is_in(package, folder));
    if found.iter().any(|(package, _)| is_here(package)) {
        found.retain(|(package, _)| is_here(package));
    }
    if found.iter().any(|(_, target)| target.is_bin()) {
        found.retain(|(_, target)| target.is_bin());
    }
    match found[..] {
        [only] => Ok(only),
        [] if path.is_file() => bail!("{wanted} is not the main file of a binary in this project"),
        [] => {
            let names = binaries.iter().map(|(_, target)| &target.name);
            let nearest = names.map(|name| (strsim::levenshtein(name, wanted), name)).min();
            let hint = nearest.filter(|(distance, _)| *distance <= 3);
            let hint = hint.map(|(_, name)| format!("; did you mean `{name}`?"));
            bail!("this project has no binary `{wanted}`{}", hint.unwrap_or_default())
        }
        _ => {
            let paths: Vec<_> = found.iter().map(|(_, target)| target.src_path.as_str()).collect();
            bail!("`{wanted}` could mean several binaries; give a path:\n  {}", paths.join("\n  "))
        }
    }
}
