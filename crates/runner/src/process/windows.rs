//! A child process on Windows, with the standard library alone.

use std::ffi::c_int;
use std::io;
use std::os::windows::process::CommandExt;
use std::process::{Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

pub const NOTE: Option<&str> =
    Some("on Windows memory is not measured or limited, and a program keeps its own stack size");

pub const INTERRUPTS: &[c_int] = signal_hook::consts::TERM_SIGNALS;

pub fn shell(line: &str) -> Command {
    let mut command = Command::new("cmd");
    // With /S, `cmd` strips exactly the outer quotes and leaves the line as it was typed.
    command.args(["/D", "/S", "/C"]).raw_arg(format!("\"{line}\""));
    command
}

pub struct Child {
    pub started: Instant,
    process: std::process::Child,
}

impl Child {
    pub fn spawn(command: &mut Command, _stack: u64) -> io::Result<Self> {
        Ok(Self { started: Instant::now(), process: command.spawn()? })
    }

    /// When it exited, if it does so within `timeout`.
    pub fn wait(&mut self, timeout: Duration) -> io::Result<Option<Instant>> {
        let deadline = Instant::now() + timeout;
        while self.process.try_wait()?.is_none() {
            if Instant::now() >= deadline {
                return Ok(None);
            }
            std::thread::sleep(Duration::from_micros(500));
        }
        Ok(Some(Instant::now()))
    }

    pub fn peak_memory(&mut self) -> Option<u64> {
        None
    }

    /// Kills whatever still runs, and gives the exit status.
    pub fn finish(mut self) -> io::Result<(ExitStatus, Option<u64>)> {
        if self.process.try_wait()?.is_none() {
            // `kill` alone would leave the program behind `cmd` running.
            let mut whole_tree = Command::new("taskkill");
            whole_tree.args(["/T", "/F", "/PID", &self.process.id().to_string()]);
            let _ = whole_tree.stdout(Stdio::null()).stderr(Stdio::null()).status();
            let _ = self.process.kill();
        }
        Ok((self.process.wait()?, None))
    }
}
