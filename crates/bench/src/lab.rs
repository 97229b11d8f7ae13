//! Builds programs, makes their inputs and times them, in a folder that is removed afterwards.

use std::env::consts::EXE_SUFFIX;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{ensure, Context, Result};
use runner::{Kit, Program, Targets, Workspace};
use tempfile::TempDir;

use crate::measure::time;

/// The commit of the last release, which is a peer too.
pub const RELEASE: &str = "7c7fb5a";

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

    /// The checkout as it was at [`RELEASE`], from git history.
    pub fn release(&self) -> Result<Workspace> {
        let (archive, root) = (self.path("release.tar"), self.path("release"));
        if !root.exists() {
            let mut git = Command::new("git");
            git.current_dir(self.workspace.root()).args(["archive", RELEASE, "--output"]);
            succeed(git.arg(&archive)).context("the benchmark needs the whole git history")?;
            fs::create_dir(&root)?;
            succeed(Command::new("tar").arg("-xf").arg(&archive).current_dir(&root))?;
            // In a shared target folder, Cargo would take one side's builds for the other's.
            let manifest = fs::read_to_string(root.join("Cargo.toml"))?;
            fs::write(root.join("Cargo.toml"), manifest.replace("\"0.1.0\"", "\"0.0.0\""))?;
        }
        Workspace::find(&root)
    }

    /// A copy of `program`, which outlasts a build of its namesake into the same target folder.
    pub fn keep(&self, program: &Program) -> Result<PathBuf> {
        let copy = tempfile::tempdir_in(&self.scratch)?.keep().join(format!("kept{EXE_SUFFIX}"));
        fs::copy(program.path().context("a built program is a file")?, &copy)?;
        Ok(copy)
    }

    /// `examples/NAME.rs`, built on the crates of `workspace`.
    pub fn example(&self, workspace: &Workspace, name: &str) -> Result<PathBuf> {
        let source = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("examples/{name}.rs"));
        self.keep(&workspace.build_solution(&source)??)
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

    /// What a judge runs: the bundle that `flags` give, built by `rustc -O`.
    pub fn bundle(&self, id: &str, flags: &[&str]) -> Result<PathBuf> {
        let (source, binary) =
            (self.path("bundle.rs"), self.path(&format!("{id}-bundle{EXE_SUFFIX}")));
        succeed(self.cart()?.args(["bundle", id]).args(flags).stdout(File::create(&source)?))?;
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
        self.time_from(
            &mut Command::new(program),
            File::open(input).expect("the input is there").into(),
        )
    }

    /// The same, with the input piped in by `cat`.
    pub fn time_piped(&self, program: &Path, input: &Path) -> f64 {
        let mut cat =
            Command::new("cat").arg(input).stdout(Stdio::piped()).spawn().expect("cat runs");
        let took = self
            .time_from(&mut Command::new(program), cat.stdout.take().expect("it is piped").into());
        cat.wait().expect("cat ends");
        took
    }

    /// The same for any command and any input.
    pub fn time_from(&self, command: &mut Command, input: Stdio) -> f64 {
        // A file that is truncated and written again goes to the disk when it is closed.
        let _ = fs::remove_file(self.path("output"));
        command
            .stdin(input)
            .stdout(File::create(self.path("output")).expect("the folder is writable"));
        time(|| succeed(command).expect("the program succeeds"))
    }

    /// What the last timed process printed.
    pub fn output(&self) -> Result<Vec<u8>> {
        Ok(fs::read(self.path("output"))?)
    }

    pub fn assert_agree(&self, programs: &[&Path], input: &Path) -> Result<()> {
        let output = |program| {
            self.time(program, input);
            self.output()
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
