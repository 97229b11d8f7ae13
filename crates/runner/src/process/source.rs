//! A checker, generator or brute force that is given as Python or C++.

use std::iter::successors;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;
use std::{env, fs};

use anyhow::{anyhow, bail, Result};
use tempfile::TempDir;

use super::{platform, Limits, Program};
use crate::text::has_extension;

const PYTHON: &str = if cfg!(windows) { "python" } else { "python3" };
const CPP_FLAGS: [&str; 2] = ["-O2", "-std=c++2a"];
/// Where a package keeps its headers: at its top, or as Library Checker and Polygon do.
const HEADER_FOLDERS: [&str; 3] = [".", "common", "files"];
const INCLUDE_ADVICE: &str = "To add a folder of headers, set CXX to `g++ -I FOLDER`.";

/// A source file. C++ is built when it first runs, since a manifest may name a checker that this
/// command never asks.
#[derive(Debug)]
pub struct Source {
    pub path: PathBuf,
    built: OnceLock<Result<TempDir>>,
}

impl Source {
    /// `None` for any other file, and for a script that can name its own interpreter.
    pub fn of(path: &Path) -> Option<Self> {
        let is_source = ["py", "cpp", "cc", "cxx"].iter().any(|known| has_extension(path, known));
        let runs_itself = || {
            platform::is_executable(path)
                && fs::read(path).is_ok_and(|text| text.starts_with(b"#!"))
        };
        (is_source && !runs_itself())
            .then(|| Self { path: path.to_owned(), built: OnceLock::new() })
    }

    pub fn command(&self) -> Result<Command> {
        if has_extension(&self.path, "py") {
            return Program::new(PYTHON).with_args([&self.path]).command();
        }
        match self.built.get_or_init(|| self.build()) {
            Ok(folder) => Ok(Command::new(executable(folder))),
            Err(error) => Err(anyhow!("{} does not build: {error:#}", self.path.display())),
        }
    }

    fn build(&self) -> Result<TempDir> {
        let folder = tempfile::tempdir()?;
        let compiler = env::var("CXX").map_or(Program::new("g++"), |line| Program::shell(&line));
        let includes = self.header_folders().flat_map(|headers| ["-I".into(), headers]);
        let paths = includes.chain([self.path.clone(), "-o".into(), executable(&folder)]);
        let compiler = compiler.with_args(CPP_FLAGS).with_args(paths);
        match compiler.run_on(Stdio::null(), &Limits::GENEROUS)?.fault() {
            // Both GCC and Clang call a missing header fatal.
            Some(fault) if fault.contains("fatal error") => bail!("{fault}\n{INCLUDE_ADVICE}"),
            Some(fault) => bail!("{fault}"),
            None => Ok(folder),
        }
    }

    /// Its own folder, and the nearest one of a package that has `testlib.h`.
    fn header_folders(&self) -> impl Iterator<Item = PathBuf> {
        let own = self.path.with_file_name(".");
        // The path may have `..` in it, so its ancestors need not be the folders above.
        let above = successors(Some(own.clone()), |folder| Some(folder.join("..")));
        let above = above.take(self.path.components().count());
        let mut places = above.flat_map(|folder| HEADER_FOLDERS.map(|name| folder.join(name)));
        [own].into_iter().chain(places.find(|place| place.join("testlib.h").is_file()))
    }
}

fn executable(folder: &TempDir) -> PathBuf {
    folder.path().join("built").with_extension(env::consts::EXE_EXTENSION)
}
