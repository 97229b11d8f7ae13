//! What a stress test tells its caller.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::text;
use crate::verdict::Outcome;

/// What a stress test has just done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    /// One more input was answered rightly.
    Passed {
        /// The size that a kit was asked for, or the tokens that another generator printed.
        size: usize,
    },
    /// A failing input was found, or a smaller one.
    Shrinking {
        /// Its number of tokens.
        tokens: usize,
    },
}

/// How a stress test ended.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Findings {
    /// An input that breaks the program, if there was one.
    pub failure: Option<Counterexample>,
    /// How many different inputs were tried. A generator that ignores its seed gives only one.
    pub distinct_inputs: usize,
}

/// The smallest failing input that was found.
#[derive(Clone, Debug)]
pub struct Counterexample {
    /// The run that failed, from 1: the first with a kit, and otherwise the one with this input.
    pub run: usize,
    /// The input. It came from the generator, so it is valid.
    pub input: String,
    /// The brute force's answer; empty if the checker judged alone.
    pub expected: String,
    /// What the program did instead.
    pub outcome: Outcome,
}

impl Counterexample {
    /// Saves it in `dir` as the case `N.in` and `N.ans`, with the program's output as `N.out`, and
    /// returns the path of `N.in`. N is the first free number, or that of the same failure if it
    /// is saved already. No file is overwritten.
    pub fn save(&self, dir: &Path) -> Result<PathBuf> {
        fs::create_dir_all(dir).with_context(|| format!("cannot make {}", dir.display()))?;
        let contents = [self.input.as_bytes(), self.expected.as_bytes(), &self.outcome.run.stdout];
        let mut number = 0;
        loop {
            number += 1;
            let paths =
                ["in", "ans", "out"].map(|extension| dir.join(format!("{number}.{extension}")));
            let mut files = paths.iter().zip(contents);
            if paths.iter().all(|path| path.symlink_metadata().is_err()) {
                files.try_for_each(|(path, bytes)| text::write_new(path, bytes))?;
            } else if !files.all(|(path, bytes)| fs::read(path).is_ok_and(|saved| saved == bytes)) {
                continue;
            }
            return Ok(paths[0].clone());
        }
    }
}
