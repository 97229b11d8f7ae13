//! Finds the cases in a folder, a zip, a cargo-compete file or beside one input.

mod archive;
mod found;
mod layout;
mod suite;
mod walk;

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{bail, Context, Result};
use tempfile::TempDir;

pub use self::found::FoundInput;
use self::layout::Pairing;
use self::suite::Suite;
use crate::checker::NO_ANSWER;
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

/// The cases of one folder, zip or file, in the order of their numbers. Files that had to be
/// unpacked last as long as this does.
#[derive(Debug, Default)]
pub struct Cases {
    inputs: Vec<FoundInput>,
    cases: Vec<Case>,
    unpaired: Vec<String>,
    unused: Vec<String>,
    /// What `unused` says, each with its file, which a later source may yet use.
    strays: Vec<(PathBuf, String)>,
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
    /// cargo-compete's `NAME.yml` is read too, alone or in a folder. One file of a case
    /// gives that case. It is an error if there is no case at all.
    pub fn find(path: &Path) -> Result<Self> {
        let found = Self::find_inputs(path)?;
        found.ensure_judgeable(path)?;
        Ok(found)
    }

    /// Like [`find`](Self::find), but an input with no expected output is enough.
    pub fn find_inputs(path: &Path) -> Result<Self> {
        let mut found = Self::default();
        found.add(path, &[], None)?;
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

    /// A sentence for each other file that is named like part of a case but is not used, and for
    /// each part of a cargo-compete file that cannot be run.
    pub fn unused(&self) -> &[String] {
        &self.unused
    }

    /// Adds what `path` holds, outside the folders `except`, for the problem at `url`.
    pub(crate) fn add(&mut self, path: &Path, except: &[PathBuf], url: Option<&str>) -> Result<()> {
        let shown = path.display();
        let metadata = fs::metadata(path).with_context(|| format!("no cases in {shown}"))?;
        if metadata.is_dir() {
            let files = self.files(path, except)?;
            for file in files.iter().filter(|file| suite::is_suite(&path.join(file))) {
                let name = file.with_extension("").to_string_lossy().replace('\\', "/");
                self.add_suite(&path.join(file), &format!("{name}/"), url)?;
            }
            self.add_pairs(path, layout::pair(&files), "", &Rules::default());
        } else if suite::is_yaml(path) {
            self.add_suite(path, "", url)?;
        } else if archive::is_zip(path) {
            self.add_zip(path).with_context(|| format!("cannot read {shown} as a zip"))?;
        } else {
            self.add_one(path)?;
        }
        self.put_in_order();
        Ok(())
    }

    /// Says why the cases in `place` are not used.
    pub(crate) fn leave_out(&mut self, place: PathBuf, sentence: String) {
        self.unused.push(sentence.clone());
        self.strays.push((place, sentence));
    }

    fn files(&mut self, root: &Path, except: &[PathBuf]) -> Result<Vec<PathBuf>> {
        let [files, broken] = walk::files(root, usize::MAX, except)?;
        for link in broken {
            self.leave_out(root.join(&link), format!("{} is a broken link", link.display()));
        }
        Ok(files)
    }

    fn add_zip(&mut self, path: &Path) -> Result<()> {
        let folder = archive::unzip(path)?;
        let files = self.files(folder.path(), &[])?;
        let mut found = layout::pair(&files);
        let suites = files.iter().filter(|file| suite::is_suite(&folder.path().join(file)));
        found.strays.extend(suites.map(|file| (&**file, "is not read from a zip; unpack it")));
        self.add_pairs(folder.path(), found, "", &Rules::default());
        self.unpacked.push(folder);
        Ok(())
    }

    /// Adds the case that `file` is half of. The other is beside it, or in a folder beside its own.
    fn add_one(&mut self, file: &Path) -> Result<()> {
        let path = std::path::absolute(file)?;
        let folder = path.iter().nth_back(1).unwrap_or_default().to_string_lossy();
        let depth = if layout::role_of(&folder).is_some() { 2 } else { 1 };
        let root = path.ancestors().nth(depth).unwrap_or(&path);
        let ([near, _], alone) =
            (walk::files(root, depth, &[])?, [path.strip_prefix(root)?.into()]);
        let mut pairs = layout::pair(&near).pairs.into_iter().chain(layout::pair(&alone).pairs);
        let pair = pairs.find(|pair| [Some(pair.input), pair.expected].contains(&Some(&alone[0])));
        let pair = pair
            .with_context(|| format!("{} is no folder, zip or input: {LAYOUTS}", file.display()))?;
        self.add_pairs(
            root,
            Pairing { pairs: vec![pair], strays: Vec::new() },
            "",
            &Rules::default(),
        );
        Ok(())
    }

    fn add_pairs(&mut self, root: &Path, found: Pairing, prefix: &str, rules: &Rules) {
        for (file, why) in found.strays {
            self.leave_out(root.join(file), format!("{} {why}", file.display()));
        }
        self.inputs.extend(found.pairs.into_iter().map(|pair| FoundInput {
            name: format!("{prefix}{}", pair.name),
            input: root.join(pair.input),
            expected: match pair.expected {
                Some(file) => Ok(root.join(file)),
                None => Err(format!("{} has no expected output", pair.input.display())),
            },
            rules: rules.clone(),
        }));
    }

    fn add_suite(&mut self, file: &Path, prefix: &str, url: Option<&str>) -> Result<()> {
        let suite =
            Suite::read(file, url).with_context(|| format!("cannot read {}", file.display()))?;
        let folder = tempfile::tempdir()?;
        for (number, case) in suite.cases.into_iter().enumerate() {
            let unpack = |extension: &str, contents: String| {
                let path = folder.path().join(format!("{number}.{extension}"));
                text::write(&path, contents).map(|()| path)
            };
            let name = format!("{prefix}{}", case.name);
            let expected = match case.expected {
                Some(text) => Some(unpack("out", text)?),
                None if case.rules.checker.is_some() => Some(unpack(NO_ANSWER, String::new())?),
                None => None,
            };
            self.inputs.push(FoundInput {
                input: unpack("in", case.input)?,
                expected: expected.ok_or_else(|| format!("{name} has no expected output")),
                name,
                rules: case.rules,
            });
        }
        for more in suite.folders.iter().filter(|more| more.path.is_dir()) {
            let mut files = self.files(&more.path, &[])?;
            self.add_pairs(&more.path, more.pair(&mut files), prefix, &more.rules);
        }
        if let Some(why) = suite.left_out {
            self.leave_out(file.into(), format!("{}: {why}", file.display()));
        }
        self.rules = self.rules.or(&suite.rules);
        self.unpacked.push(folder);
        Ok(())
    }

    fn put_in_order(&mut self) {
        // A folder that a cargo-compete file names may also have been found by itself.
        let mut seen = HashSet::new();
        self.inputs.retain(|found| seen.insert(found.input.clone()));
        seen.extend(self.inputs.iter().flat_map(|found| found.expected.clone()));
        self.strays.retain(|(file, _)| seen.insert(file.clone()));
        self.unused = self.strays.iter().map(|(_, sentence)| sentence.clone()).collect();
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
