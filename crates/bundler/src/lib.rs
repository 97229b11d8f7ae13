//! Turns a solver and its dependencies into one source file.
//!
//! The steps, each a module:
//!
//! 1. `project` asks Cargo for the binary, its dependencies and their features.
//! 2. `flatten` makes one text of a crate, with features and tests resolved.
//! 3. `index` cuts those into units (items, methods, imports, macro arms) and resolves paths.
//! 4. `prune` keeps what the solution reaches by name, less what `rustc` then finds unused.
//! 5. `render` writes each library as a module below the solution.
//! 6. `finish` lays the file out, and compiles it as the judge would.
//!
//! `attempt` runs them, and reads each library only once the solution reaches it. `fit` repeats that
//! with each plan of `size` until the file is small enough. `proconio` writes out two procedural
//! macros, `doubt` and `hollow` keep unused code from causing a refusal, and `blame` explains one.
//! `editions` and `drift` look for changes of meaning.

mod attempt;
mod blame;
mod doubt;
mod drift;
mod editions;
mod finish;
mod fit;
mod flatten;
mod hollow;
mod index;
mod judge;
mod proconio;
mod project;
mod prune;
mod render;
mod rustc;
mod size;
mod text;

use std::path::{Path, PathBuf};

use anyhow::Result;
use tempfile::TempDir;

pub use crate::judge::Judge;
use crate::project::Project;
pub use crate::project::UnknownBinary;

/// A file that compiles as its judge would compile it, and is within the judge's size limit.
#[derive(Debug)]
pub struct Bundle {
    /// The text to submit.
    pub source: String,
    /// What the user should know before submitting.
    pub warnings: Vec<String>,
    /// What was done to make it fit, and what could not be checked.
    pub notes: Vec<String>,
    /// The program built from the text. It is deleted when the bundle is dropped.
    pub executable: PathBuf,
    /// The name of the binary that was bundled.
    pub binary: String,
    /// Where its samples would be: `samples/` in its package, or `samples/NAME/` if the package
    /// has several binaries.
    pub samples: PathBuf,
    /// The package's manifest, and every source file that was read.
    pub inputs: Vec<PathBuf>,
    _scratch: TempDir,
}

/// The choices besides the judge. The default is a readable file with Cargo's default features.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The libraries lose their white space, and if that is not enough, the names of their local
    /// variables. The solution stays as written.
    pub minify: bool,
    /// The libraries lose their code for particular processors. Without this they lose it only if
    /// the bundle needs that to fit.
    pub portable: bool,
    /// As Cargo's `--features`.
    pub features: Vec<String>,
    /// As Cargo's `--all-features`.
    pub all_features: bool,
    /// As Cargo's `--no-default-features`.
    pub no_default_features: bool,
    /// Hears of each slow step as it starts, in a few words.
    pub progress: Option<fn(&str)>,
}

/// [`bundle_with`] the default options, but for [`Options::minify`].
///
/// # Errors
///
/// As for [`bundle_with`].
pub fn bundle(folder: &Path, binary: &str, judge: &Judge, minify: bool) -> Result<Bundle> {
    bundle_with(folder, binary, judge, &Options { minify, ..Options::default() })
}

/// Bundles a binary or an example of the Cargo project around `folder`.
///
/// `binary` is its name, or the path of its main file or package from `folder`.
///
/// # Errors
///
/// If there is no such binary, if it does not compile alone or as one file, if it uses a procedural
/// macro that can be neither written out nor left to the judge, or if the file is too large.
pub fn bundle_with(
    folder: &Path,
    binary: &str,
    judge: &Judge,
    options: &Options,
) -> Result<Bundle> {
    fit::fit(&Project::open(folder, binary, options)?, judge, options)
}
