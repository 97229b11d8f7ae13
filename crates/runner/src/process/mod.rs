//! Runs one program within limits.
//!
//! Its input and output are files, not pipes, so that no size of either can deadlock.

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod platform;
mod source;
mod stderr;

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};
use std::time::{Duration, Instant};

use anyhow::{ensure, Context, Result};

use self::source::Source;

/// Bytes in a megabyte, as judges count it.
pub const MB: u64 = 1 << 20;

/// What this operating system cannot measure or limit, if anything, as a sentence for the user.
pub const PLATFORM_NOTE: Option<&str> = platform::NOTE;

/// Output and error output together, so that a loop that prints cannot fill the disk.
const OUTPUT_LIMIT: u64 = 1024 * MB;
/// What a panic may take beyond the limits to print the backtrace that `RUST_BACKTRACE` asks for.
const BACKTRACE_TIME: Duration = Duration::from_secs(5);
const BACKTRACE_MEMORY: u64 = 512 * MB;
/// How often a running program's memory and output are looked at.
const TICK: Duration = Duration::from_millis(10);

static INTERRUPTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// From now on, Ctrl-C or a request to terminate stops the running program with all that it
/// started, and makes every run an error. The caller can then clean up and exit.
pub fn catch_interrupts() -> io::Result<()> {
    let catch = |&signal| signal_hook::flag::register(signal, INTERRUPTED.clone()).map(drop);
    platform::INTERRUPTS.iter().try_for_each(catch)
}

/// Whether [`catch_interrupts`] has caught one.
pub fn interrupted() -> bool {
    INTERRUPTED.load(Ordering::Relaxed)
}

/// What one run may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// Time by the clock on the wall.
    pub time: Duration,
    /// Resident bytes of the largest process.
    pub memory: u64,
    /// Bytes of stack. Without it the stack may take all of `memory`, as on most judges.
    pub stack: Option<u64>,
}

impl Limits {
    /// Limits that only stop a program that has run away: for kits, checkers and tests.
    pub const GENEROUS: Self =
        Self { time: Duration::from_secs(120), memory: 8192 * MB, stack: None };
}

impl Default for Limits {
    /// 1 s and 256 MB.
    fn default() -> Self {
        Self { time: Duration::from_secs(1), memory: 256 * MB, stack: None }
    }
}

/// How a run ended. A broken limit outranks whatever the program did afterwards, but what a panic's
/// backtrace takes breaks none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// It exited with 0, within the limits.
    Success,
    /// It exited with another code, or a signal ended it.
    Failure(ExitStatus),
    /// It took too long.
    TimeLimit,
    /// It took too much memory.
    MemoryLimit,
    /// It printed more than 1024 MB.
    OutputLimit,
}

/// What one run did.
#[derive(Clone, Debug)]
pub struct Run {
    /// How it ended.
    pub ending: Ending,
    /// Time by the clock on the wall, from start to exit.
    pub time: Duration,
    /// Peak resident bytes, where they can be measured. A figure under 8 MB may be the caller's own.
    pub peak_memory: Option<u64>,
    /// What it printed. Only the start is kept if it broke a limit.
    pub stdout: Vec<u8>,
    /// The last lines of its error output, or those around a panic.
    pub stderr: String,
}

impl Run {
    /// What went wrong in words, with the error output; `None` after a success.
    pub fn fault(&self) -> Option<String> {
        let cause = match self.ending {
            Ending::Success => return None,
            Ending::Failure(status) => status.to_string(),
            Ending::TimeLimit => "over the time limit".to_owned(),
            Ending::MemoryLimit => "over the memory limit".to_owned(),
            Ending::OutputLimit => format!("printed more than {} MB", OUTPUT_LIMIT / MB),
        };
        Some(format!("{cause}\n{}", self.stderr).trim_end().to_owned())
    }
}

/// A program to run: an executable with arguments, or a line for the shell.
#[derive(Clone, Debug)]
pub struct Program {
    launch: Launch,
    args: Vec<OsString>,
    /// Where it runs, if not in the current folder.
    folder: Option<PathBuf>,
    /// As a checker, it gets no third file if there is no expected output.
    pub(crate) may_lack_answer: bool,
}

#[derive(Clone, Debug)]
enum Launch {
    Executable(PathBuf),
    Source(Arc<Source>),
    Shell(String),
}

impl Program {
    /// The executable at `path`, or of that name on `PATH`.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        let launch = Launch::Executable(path.into());
        Self { launch, args: Vec::new(), folder: None, may_lack_answer: false }
    }

    /// A command line for `sh`, or on Windows for `cmd`.
    pub fn shell(line: &str) -> Self {
        Self { launch: Launch::Shell(line.to_owned()), ..Self::new(line) }
    }

    /// The executable at the path `text` if there is such a file, and otherwise `text` as a command
    /// line. Either is read, and run, from `folder`. A `.py` file is run with Python, and a `.cpp` file
    /// is built with `$CXX` or `g++` before its first run.
    pub fn file_or_shell(text: &Path, folder: &Path) -> Self {
        let program = match std::path::absolute(folder.join(text)) {
            Ok(file) if file.is_file() => match Source::of(&file) {
                Some(source) => Self { launch: Launch::Source(source.into()), ..Self::new(file) },
                None => Self::new(file),
            },
            _ => Self::shell(&text.to_string_lossy()),
        };
        program.in_folder(folder)
    }

    pub(crate) fn in_folder(self, folder: &Path) -> Self {
        Self { folder: Some(folder.to_owned()), ..self }
    }

    /// Its file's path, unless this is a command line.
    pub fn path(&self) -> Option<&Path> {
        match &self.launch {
            Launch::Executable(path) => Some(path),
            Launch::Source(source) => Some(&source.path),
            Launch::Shell(_) => None,
        }
    }

    /// Whether `text` names a file of its command line.
    pub(crate) fn is_named_in(&self, text: &str) -> bool {
        let line = self.command().map(|command| format!("{command:?}")).unwrap_or_default();
        let mut words = line.split(|c: char| !c.is_alphanumeric() && !"._-".contains(c));
        words.any(|word| word.trim_matches('.').contains('.') && text.contains(word))
    }

    pub(crate) fn with_args(&self, args: impl IntoIterator<Item = impl Into<OsString>>) -> Self {
        let mut program = self.clone();
        program.args.extend(args.into_iter().map(Into::into));
        program
    }

    /// Runs it with the file `input` as standard input. Nothing that it started outlives the run.
    ///
    /// The program is forked from the caller. For exact figures on short runs, hold no large
    /// buffers meanwhile.
    pub fn run(&self, input: &Path, limits: &Limits) -> Result<Run> {
        let input =
            File::open(input).with_context(|| format!("cannot read {}", input.display()))?;
        self.run_on(input.into(), limits)
    }

    pub(crate) fn run_on(&self, stdin: Stdio, limits: &Limits) -> Result<Run> {
        let mut stdout = scratch_file()?;
        let mut run = self.run_into(stdin, &stdout, limits)?;
        let finished = matches!(run.ending, Ending::Success | Ending::Failure(_));
        stdout.rewind()?;
        stdout.take(if finished { OUTPUT_LIMIT } else { MB }).read_to_end(&mut run.stdout)?;
        Ok(run)
    }

    /// Leaves the output in `stdout`, and none in the result.
    pub(crate) fn run_into(&self, stdin: Stdio, stdout: &File, limits: &Limits) -> Result<Run> {
        let errors = scratch_file()?;
        let mut command = self.command()?;
        command.stdin(stdin).stdout(stdout.try_clone()?).stderr(errors.try_clone()?);
        // Never below the memory limit, so that deep recursion reads as memory, not as a crash.
        let stack = limits.stack.unwrap_or(limits.memory.clamp(256 * MB, 1024 * MB));
        let mut child = platform::Child::spawn(&mut command, stack).map_err(|error| {
            let advice = match error.kind() {
                io::ErrorKind::PermissionDenied => {
                    " (make it executable, or give the command that runs it)"
                }
                _ => "",
            };
            let name = command.get_program().to_string_lossy();
            anyhow::Error::new(error).context(format!("cannot start {name}{advice}"))
        })?;

        let size = |file: &File| file.metadata().map_or(0, |metadata| metadata.len());
        let broken_limit = |time: Duration, memory: Option<u64>, may_be_panicking: bool| {
            let beyond = |more_time: Duration, more_memory: u64| match () {
                () if time > limits.time.saturating_add(more_time) => Some(Ending::TimeLimit),
                () if memory > Some(limits.memory.saturating_add(more_memory)) => {
                    Some(Ending::MemoryLimit)
                }
                () if size(stdout) + size(&errors) > OUTPUT_LIMIT => Some(Ending::OutputLimit),
                () => None,
            };
            let broken = beyond(Duration::ZERO, 0)?;
            let is_excused = may_be_panicking
                && beyond(BACKTRACE_TIME, BACKTRACE_MEMORY).is_none()
                && stderr::has_backtrace(&errors);
            (!is_excused).then_some(broken)
        };
        let started: Instant = child.started;
        let (time, stopped_for) = loop {
            if let Some(ended) = child.wait(TICK)? {
                break (ended - started, None);
            }
            let time = started.elapsed();
            let broken = broken_limit(time, child.peak_memory(), true);
            if interrupted() || broken.is_some() {
                break (time, broken);
            }
        };
        let (status, peak_memory) = child.finish(limits.memory)?;
        ensure!(!interrupted(), "interrupted");
        let own_ending = if status.success() { Ending::Success } else { Ending::Failure(status) };
        let broken = stopped_for.or_else(|| broken_limit(time, peak_memory, !status.success()));
        let ending = broken.unwrap_or(own_ending);
        Ok(Run { ending, time, peak_memory, stdout: Vec::new(), stderr: stderr::excerpt(&errors)? })
    }

    fn command(&self) -> Result<Command> {
        let (mut command, args) = match &self.launch {
            Launch::Executable(path) => (Command::new(path), &self.args[..]),
            Launch::Source(source) => (source.command()?, &self.args[..]),
            Launch::Shell(line) => (platform::shell(line, &self.args), &[][..]),
        };
        command.args(args);
        if let Some(folder) = &self.folder {
            command.current_dir(folder);
        }
        Ok(command)
    }
}

pub(crate) fn scratch_file() -> Result<File> {
    tempfile::tempfile().context("cannot make a temporary file")
}
