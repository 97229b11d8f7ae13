//! A child process on Linux and macOS. The one module that may use `unsafe`.
#![allow(unsafe_code)]

use std::ffi::OsString;
use std::os::unix::fs::{FileExt, PermissionsExt};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Command, ExitStatus};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};
use std::{fs, io, mem, thread};

use libc::{c_int, pid_t};

/// Memory of ours below this is less than any program's own, so a child that inherits it is not
/// charged for it.
const NEGLIGIBLE: u64 = 2 << 20;
/// A peak up to this is given even if it may be ours, unless it would break the limit.
const SMALL: u64 = 8 << 20;
/// What a child may add to the memory that it inherits, before it becomes the program: mostly
/// pages of our executable.
const FORK_SLACK: u64 = 4 << 20;

pub const NOTE: Option<&str> = if cfg!(target_os = "linux") {
    None
} else {
    Some("here memory is judged only once a program ends, and the system may cap the stack")
};

pub const INTERRUPTS: &[c_int] = &[libc::SIGINT, libc::SIGTERM, libc::SIGHUP, libc::SIGQUIT];

/// `line` with `args` after it, each as one word.
pub fn shell(line: &str, args: &[OsString]) -> Command {
    let mut command = Command::new("/bin/sh");
    match args {
        [] => command.args(["-c", line]),
        _ => command.args(["-c", &format!("{} \"$@\"", line.trim_end()), "sh"]).args(args),
    };
    command
}

pub fn is_executable(script: &Path) -> bool {
    script.metadata().is_ok_and(|file| file.permissions().mode() & 0o111 != 0)
}

/// Reads without moving the position, which a running child shares.
pub fn read_at(file: &fs::File, buffer: &mut [u8], offset: u64) -> io::Result<usize> {
    file.read_at(buffer, offset)
}

pub struct Child {
    pub started: Instant,
    pid: pid_t,
    exit: Receiver<Instant>,
    /// Our own memory at the fork. Linux counts it into the child's `ru_maxrss`.
    inherited: u64,
    sampled_peak: Option<u64>,
}

impl Child {
    /// Starts `command` as the leader of a new session, with `stack` bytes of stack if allowed.
    pub fn spawn(command: &mut Command, stack: u64) -> io::Result<Self> {
        // SAFETY: between fork and exec this makes only system calls, on its own locals.
        unsafe {
            command.pre_exec(move || {
                let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
                libc::setrlimit(libc::RLIMIT_CORE, &limit);
                libc::getrlimit(libc::RLIMIT_STACK, &mut limit);
                limit.rlim_cur = limit.rlim_max.min(stack as libc::rlim_t);
                libc::setrlimit(libc::RLIMIT_STACK, &limit);
                #[cfg(target_os = "linux")]
                libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL as libc::c_ulong);
                retry(|| libc::setsid())
            });
        }
        // SAFETY: it only hands freed memory back, so that the child does not inherit it.
        #[cfg(all(target_os = "linux", target_env = "gnu"))]
        unsafe {
            libc::malloc_trim(0);
        }
        let own_memory = || status_bytes("self", "RssAnon:").unwrap_or(0);
        let before_fork = own_memory();
        let started = Instant::now();
        let pid = command.spawn()?.id() as pid_t;
        let (sender, exit) = mpsc::channel();
        thread::spawn(move || {
            await_exit(pid);
            sender.send(Instant::now())
        });
        // Another thread may have allocated meanwhile.
        let inherited = before_fork.max(own_memory());
        Ok(Self { started, pid, exit, inherited, sampled_peak: None })
    }

    /// When it exited, if it does so within `timeout`.
    pub fn wait(&mut self, timeout: Duration) -> io::Result<Option<Instant>> {
        Ok(self.exit.recv_timeout(timeout).ok())
    }

    /// The peak so far of its largest process.
    pub fn peak_memory(&mut self) -> Option<u64> {
        let peaks =
            family(self.pid).into_iter().map(|pid| status_bytes(&pid.to_string(), "VmHWM:"));
        self.sampled_peak = self.sampled_peak.max(peaks.flatten().max());
        self.sampled_peak
    }

    /// Kills whatever still runs, and gives the exit status and the peak memory.
    pub fn finish(self, memory_limit: u64) -> io::Result<(ExitStatus, Option<u64>)> {
        // A wrapper such as `timeout` starts a process group of its own.
        for pid in family(self.pid) {
            // SAFETY: `kill` touches no memory. The negative id names the group that `pid` leads.
            unsafe {
                libc::kill(-pid, libc::SIGKILL);
                libc::kill(pid, libc::SIGKILL);
            }
        }
        // The id must stay ours until the waiting thread is done with it.
        let _ = self.exit.recv();
        let mut status = 0;
        // SAFETY: `rusage` is plain numbers, for which zero is valid.
        let mut usage = unsafe { mem::zeroed::<libc::rusage>() };
        // SAFETY: both pointers are to live locals.
        retry(|| unsafe { libc::wait4(self.pid, &mut status, 0, &mut usage) })?;

        let reported = usage.ru_maxrss as u64 * if cfg!(target_os = "macos") { 1 } else { 1024 };
        let is_its_own = self.inherited < NEGLIGIBLE || reported > self.inherited + FORK_SLACK;
        let bound = Some(reported).filter(|&peak| peak <= SMALL.min(memory_limit));
        let peak = self.sampled_peak.max(is_its_own.then_some(reported)).or(bound);
        Ok((ExitStatus::from_raw(status), peak))
    }
}

fn retry(mut call: impl FnMut() -> c_int) -> io::Result<()> {
    while call() == -1 {
        let error = io::Error::last_os_error();
        if error.kind() != io::ErrorKind::Interrupted {
            return Err(error);
        }
    }
    Ok(())
}

/// Blocks until `pid` has exited, and leaves it unreaped so that its id is not used again.
fn await_exit(pid: pid_t) {
    // SAFETY: `siginfo_t` is plain numbers, for which zero is valid.
    let mut info = unsafe { mem::zeroed::<libc::siginfo_t>() };
    let options = libc::WEXITED | libc::WNOWAIT;
    // `finish` meets the same error, and reports it.
    // SAFETY: the pointer is to a live local.
    let _ = retry(|| unsafe { libc::waitid(libc::P_PID, pid as libc::id_t, &mut info, options) });
}

/// `pid`, and its descendants where `/proc` lists them.
fn family(pid: pid_t) -> Vec<pid_t> {
    let mut family = vec![pid];
    let mut next = 0;
    while let Some(parent) = family.get(next) {
        for task in fs::read_dir(format!("/proc/{parent}/task")).into_iter().flatten().flatten() {
            let children = fs::read_to_string(task.path().join("children")).unwrap_or_default();
            family.extend(children.split_whitespace().flat_map(str::parse::<pid_t>));
        }
        next += 1;
    }
    family
}

fn status_bytes(process: &str, field: &str) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kilobytes = status.lines().find_map(|line| line.strip_prefix(field))?.strip_suffix("kB")?;
    Some(kilobytes.trim().parse::<u64>().ok()? * 1024)
}
