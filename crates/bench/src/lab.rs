//! Builds programs, makes their inputs and times them, in a folder that is removed afterwards.

use std::env::consts::EXE_SUFFIX;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{ensure, Context, Result};
use runner::{Kit, Targets, Workspace};
use tempfile::TempDir;

use crate::measure::time;

pub struct Lab {
    pub workspace: Workspace,
    scratch: TempDir,
}

/// Runs `command` to a successful end.
pub fn succeed(command: &mut Command) -> Result<()> {
    let status = command.status().with_context(|| format!("cannot run {command:?}"))?;
    ensure!(status.success(), "{command:?} ended with {status}");
    Ok(())
}

impl Lab {
    pub fn new() -> Result<Self> {
        Ok(Self {
            workspace: Workspace::find(env!("CARGO_MANIFEST_DIR").as_ref())?,
            scratch: tempfile::tempdir()?,
        })
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.scratch.path().join(name)
    }

    /// The workspace's release binary of a problem, and its kit.
    pub fn problem(&self, id: &str) -> Result<(PathBuf, Kit)> {
        let build = self.workspace.build_one(&self.workspace.problem(id)?, Targets::Both)?;
        Ok((build.solver?.path().context("a solver is a file")?.into(), build.kit?))
    }

    /// A `cart` command in the checkout. It is built beside this benchmark.
    pub fn cart(&self) -> Result<Command> {
        let root = self.workspace.root();
        succeed(
            Command::new(env!("CARGO"))
                .args(["build", "--quiet", "--release", "--package", "cart"])
                .current_dir(root),
        )?;
        let mut cart =
            Command::new(std::env::current_exe()?.with_file_name(format!("cart{EXE_SUFFIX}")));
        cart.current_dir(root);
        Ok(cart)
    }

    /// What a judge runs: the default bundle, built by `rustc -O`.
    pub fn bundle(&self, id: &str) -> Result<PathBuf> {
        let (source, binary) =
            (self.path("bundle.rs"), self.path(&format!("{id}-bundle{EXE_SUFFIX}")));
        succeed(self.cart()?.args(["bundle", id]).stdout(File::create(&source)?))?;
        succeed(
            Command::new("rustc").args(["--edition", "2021", "-O", "-o"]).args([&binary, &source]),
        )?;
        Ok(binary)
    }

    /// The program `peers/NAME.cpp`, tuned for this machine.
    pub fn peer(&self, name: &str) -> Result<PathBuf> {
        let (source, binary) = (
            Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("peers/{name}.cpp")),
            self.path(name),
        );
        succeed(Command::new("g++").args(["-O3", "-march=native", "-o"]).args([&binary, &source]))?;
        Ok(binary)
    }

    /// An input file, which replaces the one before of that shape and size.
    pub fn input(&self, kit: &Kit, shape: &str, size: usize) -> Result<PathBuf> {
        let path = self.path(&format!("{shape}-{size}.in"));
        kit.generate(shape, size, 1, &path)?;
        // Writing it back later would disturb the timing.
        File::open(&path)?.sync_all()?;
        Ok(path)
    }

    /// The milliseconds that a whole process takes, from a file to a file.
    pub fn time(&self, program: &Path, input: &Path) -> f64 {
        self.time_from(program, File::open(input).expect("the input is there").into())
    }

    /// The same, with the input piped in by `cat`.
    pub fn time_piped(&self, program: &Path, input: &Path) -> f64 {
        let mut cat =
            Command::new("cat").arg(input).stdout(Stdio::piped()).spawn().expect("cat runs");
        let took = self.time_from(program, cat.stdout.take().expect("it is piped").into());
        cat.wait().expect("cat ends");
        took
    }

    fn time_from(&self, program: &Path, input: Stdio) -> f64 {
        // A file that is truncated and written again goes to the disk when it is closed.
        let _ = fs::remove_file(self.path("output"));
        let mut command = Command::new(program);
        command
            .stdin(input)
            .stdout(File::create(self.path("output")).expect("the folder is writable"));
        time(|| succeed(&mut command).expect("the program succeeds"))
    }

    pub fn assert_agree(&self, programs: &[&Path], input: &Path) -> Result<()> {
        let output = |program| {
            self.time(program, input);
            fs::read(self.path("output"))
        };
        let first = output(programs[0])?;
        for program in &programs[1..] {
            ensure!(
                output(program)? == first,
                "{program:?} and {:?} answer differently",
                programs[0]
            );
        }
        Ok(())
    }
}
