//! Time, memory and stack, and that nothing outlives a run.

use crate::support::{subject, Place};

#[test]
fn a_late_answer_is_over_the_time_limit_right_or_wrong() {
    let place = Place::with_case("", "right\n");
    for answer in ["right", "wrong"] {
        let command = subject(&format!("print-then-sleep 1200 {answer}"));
        let said = place.cart(&["test", "--cases", ".", "--command", &command, "--json"]);
        assert_eq!(said.is(1, &[]).column("verdict"), ["TLE"]);
    }
}

#[test]
fn a_right_answer_and_then_a_crash_is_a_runtime_error() {
    let place = Place::with_case("", "1\n");
    place.judge("print-then-exit 0", &[]).is(0, &["AC"]);
    place.judge("print-then-exit 7", &[]).is(1, &["RE", ": 7", "giving up"]);
}

#[test]
fn a_limit_must_be_a_positive_number() {
    for option in ["--time-limit=0", "--time-limit=nan", "--time-limit=1e99", "--memory-limit=-1"] {
        let said = Place::empty().cart(&["test", option]);
        said.is(2, &["invalid value", "expected"]);
    }
}

#[cfg(target_os = "linux")]
mod linux {
    use std::hint::black_box;
    use std::process::{Command, Stdio};
    use std::time::{Duration, Instant};
    use std::{fs, thread};

    use runner::{Ending, Limits, Program, MB};

    use super::*;

    #[test]
    fn peak_memory_is_measured_and_limited() {
        let place = Place::with_case("", "1\n");
        let peak = place.judge("allocate 64", &["--json"]).is(0, &[]).column("peak_memory_bytes");
        assert!((64 * MB..80 * MB).contains(&peak[0].as_u64().unwrap()), "{peak:?}");
        place.judge("allocate 64", &["--memory-limit", "32"]).is(1, &["MLE"]);
        place.judge("allocate 64; true", &["--memory-limit", "32"]).is(1, &["MLE"]);
    }

    #[test]
    fn a_panic_is_a_runtime_error_whatever_its_backtrace_takes() {
        let place = Place::with_case("", "");
        for setting in ["0", "1", "full"] {
            let command = format!("RUST_BACKTRACE={setting} {}", subject("panic"));
            let args = ["test", "--cases", ".", "--command", &command, "--memory-limit", "8"];
            place.unhurried(&args).is(1, &["  RE ", "subject.rs:", "on purpose"]);
        }
    }

    #[test]
    fn the_judges_own_memory_is_not_charged_to_the_solution() {
        let (place, ballast) = (Place::with_case("", ""), black_box(vec![1_u8; 200 << 20]));
        let limits = Limits { memory: 32 * MB, ..Limits::GENEROUS };
        let program = Program::shell(&subject("allocate 1"));
        assert_eq!(program.run(&place.dir.join("1.in"), &limits).unwrap().ending, Ending::Success);
        black_box(ballast);
    }

    #[test]
    fn a_large_case_does_not_count_against_the_next() {
        let text = "123456789\r\n".repeat(2_000_000);
        let place = Place::with_case(&text, &text);
        place.write("2.in", "2");
        place.write("2.out", "2");
        let peaks = place.judge("echo", &["--json"]).is(0, &[]).column("peak_memory_bytes");
        assert!(peaks.iter().all(|peak| peak.as_u64().unwrap() < 10 * MB), "{peaks:?}");
    }

    #[test]
    fn recursion_may_use_the_whole_memory_limit_unless_the_stack_is_limited() {
        let place = Place::with_case("", "1\n");
        place.judge("recurse 64", &[]).is(0, &["AC"]);
        place.judge("recurse 64", &["--memory-limit", "32"]).is(1, &["MLE"]);
        let limits = Limits { stack: Some(MB), ..Limits::GENEROUS };
        let run = Program::shell(&subject("recurse 2")).run(&place.dir.join("1.in"), &limits);
        assert!(run.unwrap().fault().unwrap().contains("stack overflow"));
    }

    fn eventually<T>(what: &str, mut poll: impl FnMut() -> Option<T>) -> T {
        let deadline = Instant::now() + Duration::from_secs(60);
        loop {
            if let Some(found) = poll() {
                return found;
            }
            assert!(Instant::now() < deadline, "never: {what}");
            thread::sleep(Duration::from_millis(10));
        }
    }

    fn hanging_pid(place: &Place) -> Option<u32> {
        fs::read_to_string(place.dir.join("pid")).ok()?.parse().ok()
    }

    fn assert_ends(pid: u32) {
        let is_alive = || {
            fs::read_to_string(format!("/proc/{pid}/stat")).is_ok_and(|stat| !stat.contains(") Z"))
        };
        eventually("the solution ends", || (!is_alive()).then_some(()));
    }

    #[test]
    fn a_solution_behind_a_wrapper_ends_with_its_time_out() {
        let place = Place::with_case("", "");
        // `timeout` moves to a process group of its own.
        let command = format!("timeout 100 {}; true", subject("hang pid"));
        // On a busy machine the time can run out before the solution has started.
        assert_ends(eventually("the solution starts", || {
            place.cart(&["test", "--cases", ".", "--command", &command]).is(1, &["TLE"]);
            hanging_pid(&place)
        }));
    }

    #[test]
    fn what_a_solution_leaves_in_the_background_ends_with_it() {
        let place = Place::with_case("", "");
        place.judge("hang pid & until [ -s pid ]; do sleep 0.01; done", &[]).is(0, &["AC"]);
        assert_ends(hanging_pid(&place).unwrap());
    }

    #[test]
    fn an_interrupt_ends_the_solution_and_leaves_no_files() {
        for signal in ["INT", "TERM", "HUP"] {
            let (place, temporary) =
                (Place::with_case("needs a plain copy\r\n", ""), Place::empty());
            let command = format!("trap '' INT TERM HUP; {}; true", subject("hang pid"));
            let mut cart = place.command(tests::cart_path());
            cart.args(["test", "--cases", ".", "--time-limit", "100", "--command", &command]);
            let mut cart =
                cart.env("TMPDIR", &temporary.dir).stdout(Stdio::null()).spawn().unwrap();
            let pid = eventually("the solution starts", || hanging_pid(&place));
            let kill = format!("kill -{signal} {}", cart.id());
            assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
            assert_ends(pid);
            assert_eq!(cart.wait().unwrap().code(), Some(130));
            assert_eq!(fs::read_dir(&temporary.dir).unwrap().count(), 0);
        }
    }
}
