//! A checker, generator or brute force that is given as Python or C++.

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
        // Its folder is for a `<testlib.h>` that lies beside it.
        let paths = [
            "-I".into(),
            self.path.with_file_name("."),
            self.path.clone(),
            "-o".into(),
            executable(&folder),
        ];
        match compiler
            .with_args(CPP_FLAGS)
            .with_args(paths)
            .run_on(Stdio::null(), &Limits::GENEROUS)?
            .fault()
        {
            Some(fault) => bail!("{fault}"),
            None => Ok(folder),
        }
    }
}

fn executable(folder: &TempDir) -> PathBuf {
    folder.path().join("built").with_extension(env::consts::EXE_EXTENSION)
}
