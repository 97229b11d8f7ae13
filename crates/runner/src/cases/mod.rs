//! Finds the cases in a folder, a zip or a cargo-compete file.

mod archive;
mod layout;
mod suite;

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{bail, Context, Result};
use tempfile::TempDir;
use walkdir::{DirEntry, WalkDir};

use self::suite::Suite;
use crate::rules::Rules;
use crate::text;

const LAYOUTS: &str = "expected NAME.in with NAME.out or NAME.ans, names or folders that differ \
                       by `in` and `out`, 01 with 01.a, or cargo-compete's NAME.yml";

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

/// An input that was found, with whatever came with it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FoundInput {
    /// As in [`Case`].
    pub name: String,
    /// The input file.
    pub input: PathBuf,
    /// The file of expected output, or a sentence that says that there is none.
    pub expected: Result<PathBuf, String>,
    /// What its cargo-compete file states.
    pub rules: Rules,
}

/// The cases of one folder, zip or file, in the order of their numbers. Files that had to be
/// unpacked last as long as this does.
#[derive(Debug, Default)]
pub struct Cases {
    inputs: Vec<FoundInput>,
    cases: Vec<Case>,
    unpaired: Vec<String>,
    unused: Vec<String>,
    rules: Rules,
    unpacked: Vec<TempDir>,
}

impl Cases {
    /// Looks through a folder or a zip, at any depth, for these layouts:
    ///
    /// | Input | Expected |
    /// |---|---|
    /// | `NAME.in` | `NAME.ans`, or else `NAME.out` |
    /// | `in` or `input` as a word of its name, or as its folder | the same with `out`, `output`, `ans`, `answer` or `expected` |
    /// | `01` | `01.a` |
    ///
    /// cargo-compete's `NAME.yml` is read too, alone or in a folder. It is an error if there is no
    /// case at all.
    pub fn find(path: &Path) -> Result<Self> {
        let found = Self::find_inputs(path)?;
        found.ensure_judgeable(path)?;
        Ok(found)
    }

    /// Like [`find`](Self::find), but an input with no expected output is enough.
    pub fn find_inputs(path: &Path) -> Result<Self> {
        let mut found = Self::default();
        found.add(path, &[])?;
        if found.inputs.is_empty() {
            found.ensure_judgeable(path)?;
        }
        Ok(found)
    }

    /// Fails unless some input has an expected output. `path` is where they were looked for.
    pub fn ensure_judgeable(&self, path: &Path) -> Result<()> {
        if self.cases.is_empty() {
            let reason =
                self.unpaired.first().or(self.unused.first()).map_or(LAYOUTS, String::as_str);
            bail!("no cases in {}: {reason}", path.display());
        }
        Ok(())
    }

    /// Every input: first those with an expected output, and then the others.
    pub fn inputs(&self) -> &[FoundInput] {
        &self.inputs
    }

    /// What the first cargo-compete file states for all its cases.
    pub fn rules(&self) -> &Rules {
        &self.rules
    }

    /// A sentence for each input that has no expected output, and so cannot be judged.
    pub fn unpaired(&self) -> &[String] {
        &self.unpaired
    }

    /// A sentence for each file that is named like an expected output but has no input, and for
    /// each part of a cargo-compete file that cannot be run.
    pub fn unused(&self) -> &[String] {
        &self.unused
    }

    /// Adds what `path` holds, outside the folders `except`.
    pub(crate) fn add(&mut self, path: &Path, except: &[PathBuf]) -> Result<()> {
        let shown = path.display();
        let metadata = fs::metadata(path).with_context(|| format!("no cases in {shown}"))?;
        if metadata.is_dir() {
            let files = files(path, except)?;
            for file in files.iter().filter(|file| suite::is_suite(&path.join(file))) {
                let name = file.with_extension("").to_string_lossy().replace('\\', "/");
                self.add_suite(&path.join(file), &format!("{name}/"))?;
            }
            self.add_files(path, &files, "", &Rules::default());
        } else if suite::is_yaml(path) {
            self.add_suite(path, "")?;
        } else {
            let folder =
                archive::unzip(path).with_context(|| format!("cannot read {shown} as a zip"))?;
            self.add_files(folder.path(), &files(folder.path(), &[])?, "", &Rules::default());
            self.unpacked.push(folder);
        }
        self.put_in_order();
        Ok(())
    }

    fn add_files(&mut self, root: &Path, files: &[PathBuf], prefix: &str, rules: &Rules) {
        let (pairs, unused) = layout::pair(files);
        self.unused.extend(unused.iter().map(|file| format!("{} has no input", file.display())));
        self.inputs.extend(pairs.into_iter().map(|pair| FoundInput {
            name: format!("{prefix}{}", pair.name),
            input: root.join(pair.input),
            expected: match pair.expected {
                Some(file) => Ok(root.join(file)),
                None => Err(format!("{} has no expected output", pair.input.display())),
            },
            rules: rules.clone(),
        }));
    }

    fn add_suite(&mut self, file: &Path, prefix: &str) -> Result<()> {
        let suite = Suite::read(file).with_context(|| format!("cannot read {}", file.display()))?;
        let folder = tempfile::tempdir()?;
        for (number, case) in suite.cases.into_iter().enumerate() {
            let unpack = |extension: &str, contents: String| {
                let path = folder.path().join(format!("{number}.{extension}"));
                text::write(&path, contents).map(|()| path)
            };
            let name = format!("{prefix}{}", case.name);
            let expected = case.expected.map(|text| unpack("out", text)).transpose()?;
            self.inputs.push(FoundInput {
                input: unpack("in", case.input)?,
                expected: expected.ok_or_else(|| format!("{name} has no expected output")),
                name,
                rules: case.rules,
            });
        }
        for (more, rules) in suite.folders.iter().filter(|(more, _)| more.is_dir()) {
            self.add_files(more, &files(more, &[])?, prefix, rules);
        }
        self.unused.extend(suite.left_out.map(|why| format!("{}: {why}", file.display())));
        self.rules = self.rules.or(&suite.rules);
        self.unpacked.push(folder);
        Ok(())
    }

    fn put_in_order(&mut self) {
        // A folder that a cargo-compete file names may also have been found by itself.
        let mut seen = HashSet::new();
        self.inputs.retain(|found| seen.insert(found.input.clone()));
        self.inputs.sort_by_cached_key(|found| {
            (found.expected.is_err(), text::natural_order(&found.name))
        });
        (self.cases, self.unpaired) = Default::default();
        for FoundInput { name, input, expected, .. } in self.inputs.iter().cloned() {
            match expected {
                Ok(expected) => self.cases.push(Case { name, input, expected }),
                Err(sentence) => self.unpaired.push(sentence),
            }
        }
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
fn files(root: &Path, except: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let is_clutter = |entry: &DirEntry| {
        let name = entry.file_name().to_string_lossy();
        name.starts_with('.')
            || name == "__MACOSX"
            || name == "target"
            || except.iter().any(|folder| folder == entry.path())
            || layout::is_setters_folder(entry.path())
    };
    let mut files = Vec::new();
    let walk = WalkDir::new(root).follow_links(true).sort_by_file_name();
    for entry in walk.into_iter().filter_entry(|entry| entry.depth() == 0 || !is_clutter(entry)) {
        let entry = entry?;
        if entry.file_type().is_file() {
            files.push(entry.path().strip_prefix(root)?.to_owned());
        }
    }
    Ok(files)
}
