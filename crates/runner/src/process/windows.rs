//! A child process on Windows. The one module that may use `unsafe`.
#![allow(unsafe_code)]

use std::ffi::{c_int, OsString};
use std::fs::File;
use std::os::windows::fs::FileExt;
use std::os::windows::io::{AsRawHandle, HandleOrNull, OwnedHandle};
use std::os::windows::process::CommandExt;
use std::path::Path;
use std::process::{Command, ExitStatus};
use std::time::{Duration, Instant};
use std::{io, ptr};

use windows_sys::Win32::System::JobObjects::{
    AssignProcessToJobObject, CreateJobObjectW, TerminateJobObject,
};

pub const NOTE: Option<&str> =
    Some("on Windows memory is not measured or limited, and a program keeps its own stack size");

pub const INTERRUPTS: &[c_int] = signal_hook::consts::TERM_SIGNALS;

/// `line` with `args` after it, each as one word. They are paths and numbers, so hold no quotes.
pub fn shell(line: &str, args: &[OsString]) -> Command {
    let args: String = args.iter().map(|arg| format!(" \"{}\"", arg.to_string_lossy())).collect();
    let mut command = Command::new("cmd");
    // With /S, `cmd` strips exactly the outer quotes and leaves the line as it was typed.
    command.args(["/D", "/S", "/C"]).raw_arg(format!("\"{line}{args}\""));
    command
}

pub fn is_executable(_script: &Path) -> bool {
    false
}

/// This moves the position, which a running child shares. A read up to the end puts it back there.
pub fn read_at(file: &File, buffer: &mut [u8], offset: u64) -> io::Result<usize> {
    file.seek_read(buffer, offset)
}

pub struct Child {
    pub started: Instant,
    process: std::process::Child,
    /// Holds the process and what it starts, such as the program behind `cmd`.
    job: OwnedHandle,
}

impl Child {
    pub fn spawn(command: &mut Command, _stack: u64) -> io::Result<Self> {
        // SAFETY: both arguments may be null, and the result is null or a handle of our own.
        let job =
            unsafe { HandleOrNull::from_raw_handle(CreateJobObjectW(ptr::null(), ptr::null())) };
        let job = OwnedHandle::try_from(job).map_err(|_| io::Error::last_os_error())?;
        let started = Instant::now();
        let process = command.spawn()?;
        // SAFETY: both handles are open. It fails if the process is already gone, which is no harm.
        unsafe { AssignProcessToJobObject(job.as_raw_handle(), process.as_raw_handle()) };
        Ok(Self { started, process, job })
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
    pub fn finish(mut self, _memory_limit: u64) -> io::Result<(ExitStatus, Option<u64>)> {
        // SAFETY: the handle is open.
        unsafe { TerminateJobObject(self.job.as_raw_handle(), 1) };
        // In case it never joined the job.
        let _ = self.process.kill();
        Ok((self.process.wait()?, None))
    }
}
