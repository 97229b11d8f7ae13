//! Bad input: one line on standard error, and status 1.

use std::cell::Cell;
use std::fmt::Display;
use std::io::{stderr, Write};
use std::ops::Range;
use std::panic::{set_hook, take_hook};

use crate::Io;

/// The payload of a panic that the input caused, where no `Io` is at hand.
pub(crate) struct BadInput(pub String);

thread_local! {
    /// The message of an input panic that is unwinding towards `Io::drop`.
    #[allow(clippy::missing_const_for_thread_local)] // SPOJ's compiler is older than that.
    static UNWINDING: Cell<Option<String>> = Cell::new(None);
}

pub(crate) const CUT_SHORT: &str = "the input ends in the middle of a case";

/// Keeps proconio's panics quiet until `Io::drop` can say where they happened.
pub(crate) fn catch_proconio_panics() {
    let report = take_hook();
    set_hook(Box::new(move |info| {
        let text = info.payload().downcast_ref::<String>().map_or("", String::as_str);
        let message = match info.payload().downcast_ref::<BadInput>() {
            Some(cause) => &cause.0,
            None if text.starts_with("failed to parse the input") => text,
            None if text.starts_with("failed to get the next token") => CUT_SHORT,
            None if text.ends_with("as a Usize1") => "expected a number from 1 up, found 0",
            None => return report(info),
        };
        UNWINDING.with(|slot| slot.set(Some(message.to_owned())));
    }));
}

impl Drop for Io {
    fn drop(&mut self) {
        if let Some(message) = UNWINDING.with(Cell::take) {
            let after_type = message.split("` to the value of type `").nth(1);
            match after_type.and_then(|rest| rest.split('`').next()) {
                Some(type_name) => self.fail_to_parse(type_name),
                None => self.fail(message),
            }
        }
        self.writer.flush();
    }
}

/// Prints one line of error and exits.
pub(crate) fn quit(message: &str) -> ! {
    #[cfg(test)]
    if crate::tests::CATCH_EXITS.with(Cell::get) {
        std::panic::resume_unwind(Box::new(message.to_owned()));
    }
    let _ = writeln!(stderr(), "error: {}", message);
    std::process::exit(1)
}

impl Io {
    /// Refuses the input: sends the answers so far, names the line of the last token read and the
    /// `cause` on standard error, and exits with status 1.
    #[cold]
    pub fn fail(&mut self, cause: impl Display) -> ! {
        self.writer.flush();
        quit(&format!("line {}: {}", self.reader.token_line, cause))
    }

    /// [Refuses](Self::fail) the input with `cause` unless `condition` holds. `format_args!` makes
    /// a cause that costs nothing until it is shown.
    pub fn ensure(&mut self, condition: bool, cause: impl Display) {
        if !condition {
            self.fail(cause);
        }
    }

    /// Unwraps `result`, or [refuses](Self::fail) the input with its error.
    pub fn or_fail<T>(&mut self, result: Result<T, impl Display>) -> T {
        result.unwrap_or_else(|cause| self.fail(cause))
    }

    /// Refuses the last token, which is no `type_name`.
    #[cold]
    pub(crate) fn fail_to_parse(&mut self, type_name: &str) -> ! {
        let token = String::from_utf8_lossy(&self.reader.buffer[self.reader.token.clone()]);
        let digits = token.strip_prefix(&['+', '-'][..]).unwrap_or(&token);
        let wants_integer = type_name.starts_with(&['u', 'i'][..]) && !type_name.contains(':');
        let is_integer = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        let fault = match token.starts_with('-') {
            _ if !wants_integer => format!("not a valid {}", type_name),
            _ if !is_integer => "not an integer".into(),
            true if type_name.starts_with('u') => "negative, which is not allowed here".into(),
            true => format!("too small for {}", type_name),
            false => format!("too large for {}", type_name),
        };
        let shown: String = token.chars().take(40).collect();
        let cut = if shown.len() < token.len() { "..." } else { "" };
        self.fail(format!("{:?}{} is {}", shown, cut, fault))
    }
}

/// `start..end`, if it lies in `0..len` and has at least `min_len` positions.
///
/// # Errors
/// Otherwise the cause, for [`Io::or_fail`] or [`Io::answer_each`].
///
/// ```
/// assert_eq!(judge_io::range(1, 3, 4, 1), Ok(1..3));
/// assert_eq!(judge_io::range(3, 1, 4, 1).unwrap_err(), "the range 3..1 runs backwards");
/// ```
#[inline]
pub fn range(start: usize, end: usize, len: usize, min_len: usize) -> Result<Range<usize>, String> {
    if start <= end && end <= len && end - start >= min_len {
        return Ok(start..end);
    }
    Err(range_fault(start, end, len))
}

#[cold]
fn range_fault(start: usize, end: usize, len: usize) -> String {
    let fault = if start > end {
        "runs backwards".into()
    } else if end > len {
        format!("passes the end, {}", len)
    } else {
        "is too short".into()
    };
    format!("the range {}..{} {}", start, end, fault)
}
