//! Finds the cases in a folder or a zip.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};

use anyhow::{ensure, Context, Result};
use tempfile::TempDir;
use walkdir::{DirEntry, WalkDir};

use crate::MB;

/// The most that a zip may unpack to.
const ZIP_LIMIT: u64 = 4096 * MB;

/// An input and the output expected for it.
#[derive(Clone, Debug)]
pub struct Case {
    /// The input's path within the folder, without its extension or an `in/`.
    pub name: String,
    /// The input file.
    pub input: PathBuf,
    /// The file of expected output.
    pub expected: PathBuf,
}

/// The cases of one folder or zip, in the order of their numbers. A zip's files last as long as
/// this does.
#[derive(Debug, Default)]
pub struct Cases {
    cases: Vec<Case>,
    unpaired: Vec<String>,
    unused: Vec<String>,
    _unpacked: Option<TempDir>,
}

impl Cases {
    /// Looks through a folder or a zip, at any depth, for these layouts:
    ///
    /// | Input | Expected |
    /// |---|---|
    /// | `NAME.in` | `NAME.ans`, or else `NAME.out` |
    /// | `in/NAME.in`, `in/NAME.txt` | the same stem in `out/` |
    /// | `01` | `01.a` |
    ///
    /// It is an error if there is no case at all.
    pub fn find(path: &Path) -> Result<Self> {
        let shown = path.display();
        let metadata = fs::metadata(path).with_context(|| format!("no cases in {shown}"))?;
        let unzip = || unzip(path).with_context(|| format!("cannot read {shown} as a zip"));
        let unpacked = metadata.is_file().then(unzip).transpose()?;
        let root = unpacked.as_ref().map_or(path, TempDir::path);

        let found = pair(root, &files(root)?);
        let layouts = "expected NAME.in with NAME.out or NAME.ans, in/ with out/, or 01 with 01.a";
        let reason = found.unpaired.first().map_or(layouts, String::as_str);
        ensure!(!found.cases.is_empty(), "no cases in {shown}: {reason}");
        Ok(Self { _unpacked: unpacked, ..found })
    }

    /// A sentence for each input that has no expected output, and so cannot be judged.
    pub fn unpaired(&self) -> &[String] {
        &self.unpaired
    }

    /// A sentence for each file that is named like an expected output but has no input.
    pub fn unused(&self) -> &[String] {
        &self.unused
    }
}

impl<'a> IntoIterator for &'a Cases {
    type Item = &'a Case;
    type IntoIter = std::slice::Iter<'a, Case>;

    fn into_iter(self) -> Self::IntoIter {
        self.cases.iter()
    }
}

/// The files under `root`, relative to it.
fn files(root: &Path) -> Result<Vec<PathBuf>> {
    let is_clutter = |entry: &DirEntry| {
        let name = entry.file_name().to_string_lossy();
        entry.depth() > 0 && (name.starts_with('.') || name == "__MACOSX" || name == "target")
    };
    let mut files = Vec::new();
    let walk = WalkDir::new(root).follow_links(true).sort_by_file_name();
    for entry in walk.into_iter().filter_entry(|entry| !is_clutter(entry)) {
        let entry = entry?;
        if entry.file_type().is_file() {
            files.push(entry.path().strip_prefix(root)?.to_owned());
        }
    }
    Ok(files)
}

enum Role {
    Input,
    Expected,
}

/// What an input and its expected output have in common.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Key {
    name: String,
    is_polygon: bool,
}

fn classify(file: &Path) -> Option<(Key, Role)> {
    let lower = |part: Option<&OsStr>| part.unwrap_or_default().to_string_lossy().to_lowercase();
    let (mut folder, stem) = (file.parent()?, file.file_stem()?);
    let (folder_name, extension) = (lower(folder.file_name()), lower(file.extension()));
    let is_number = stem.as_encoded_bytes().iter().all(u8::is_ascii_digit);
    let (role, is_polygon) = match (folder_name.as_str(), extension.as_str()) {
        (_, "in") | ("in", "txt" | "") => (Role::Input, false),
        (_, "out" | "ans") | ("out", "txt" | "") => (Role::Expected, false),
        (_, "") if is_number => (Role::Input, true),
        (_, "a") if is_number => (Role::Expected, true),
        _ => return None,
    };
    if matches!(folder_name.as_str(), "in" | "out") {
        folder = folder.parent()?;
    }
    let parts: Vec<_> = folder.iter().chain([stem]).map(OsStr::to_string_lossy).collect();
    Some((Key { name: parts.join("/"), is_polygon }, role))
}

fn pair(root: &Path, files: &[PathBuf]) -> Cases {
    let (mut inputs, mut answers) = (Vec::new(), BTreeMap::new());
    for file in files {
        match classify(file) {
            Some((key, Role::Input)) => inputs.push((key, file)),
            // Files come sorted, so `.ans` wins: an `.out` beside it is some solution's output.
            Some((key, Role::Expected)) => _ = answers.entry(key).or_insert(file),
            None => {}
        }
    }
    // Beside cases of another layout, a file called `1506` is somebody's compiled solution.
    if !answers.is_empty() && answers.keys().all(|key| !key.is_polygon) {
        inputs.retain(|(key, _)| !key.is_polygon);
    }
    let (mut found, mut paired) = (Cases::default(), BTreeSet::new());
    for (key, input) in inputs {
        let Some(&expected) = answers.get(&key) else {
            found.unpaired.push(format!("{} has no expected output", input.display()));
            continue;
        };
        paired.insert(expected);
        found.cases.push(Case {
            name: key.name,
            input: root.join(input),
            expected: root.join(expected),
        });
    }
    found.cases.sort_by_cached_key(|case| natural_order(&case.name));
    // `a.out` is what a C compiler leaves.
    let unused =
        answers.values().filter(|file| !paired.contains(*file) && !file.ends_with("a.out"));
    found.unused = unused.map(|file| format!("{} has no input", file.display())).collect();
    found
}

/// A key that puts `2` before `10`.
fn natural_order(name: &str) -> Vec<(usize, Vec<u8>)> {
    let runs = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    runs.map(|run| (if run[0].is_ascii_digit() { run.len() } else { usize::MAX }, run.to_vec()))
        .collect()
}

fn unzip(path: &Path) -> Result<TempDir> {
    let mut archive = zip::ZipArchive::new(File::open(path)?)?;
    let (folder, mut room) = (tempfile::tempdir()?, ZIP_LIMIT);
    for index in 0..archive.len() {
        ensure!(!crate::interrupted(), "interrupted");
        let mut entry = archive.by_index(index)?;
        // Some Windows tools write backslashes.
        let name = PathBuf::from(entry.name().replace('\\', "/"));
        if entry.is_dir() || classify(&name).is_none() {
            continue;
        }
        let shown = name.display();
        let is_inside = |part| matches!(part, Component::Normal(_) | Component::CurDir);
        ensure!(name.components().all(is_inside), "{shown} points outside the zip");
        ensure!(!entry.is_symlink(), "{shown} is a link, not a file");
        let target = folder.path().join(&name);
        fs::create_dir_all(target.parent().unwrap_or(folder.path()))?;
        let mut file =
            File::create_new(target).with_context(|| format!("cannot unpack {shown}"))?;
        room -= io::copy(&mut (&mut entry).take(room), &mut file)?;
        ensure!(room > 0, "it unpacks to more than {} MB", ZIP_LIMIT / MB);
    }
    Ok(folder)
}
