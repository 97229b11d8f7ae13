//! Bad input: its causes in words, one line on standard error, and status 1.

use std::io::{stderr, Write};
use std::ops::Range;

const CUT_SHORT: &str = "the input ends in the middle of a case";
#[cfg(cart_terse)]
pub(crate) const NOT_TEXT: &str = "not UTF-8";
#[cfg(not(cart_terse))]
pub(crate) const NOT_TEXT: &str = "not text: save it as UTF-8, or UTF-16 with a BOM";
pub(crate) const READ_PAST: &str =
    "the input was read past the `Io`: every `input!` needs `from &mut io`";

/// The most characters of a token that an error shows.
const SHOWN: usize = 40;

/// Prints one line of error.
pub(crate) fn report(message: &str) {
    let _ = writeln!(stderr(), "error: {}", message);
}

/// Prints one line of error and exits.
pub(crate) fn quit(message: &str) -> ! {
    #[cfg(test)]
    if crate::tests::CATCH_EXITS.with(std::cell::Cell::get) {
        std::panic::resume_unwind(Box::new(message.to_owned()));
    }
    report(message);
    std::process::exit(1)
}

/// Why `token` is no `type_name`.
#[cold]
pub(crate) fn parse_fault(token: &str, type_name: &str) -> String {
    let digits = token.strip_prefix(&['+', '-'][..]).unwrap_or(token);
    let wants_integer = type_name.starts_with(&['u', 'i'][..]) && !type_name.contains(':');
    let is_integer = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    let fault = match token.starts_with('-') {
        _ if !wants_integer => format!("not a valid {}", type_name),
        _ if !is_integer => "not an integer".into(),
        true if type_name.starts_with('u') => "negative, which is not allowed here".into(),
        true => format!("too small for {}", type_name),
        false => format!("too large for {}", type_name),
    };
    let shown: String = token.chars().take(SHOWN).collect();
    let cut = if shown.len() < token.len() { "..." } else { "" };
    format!("{:?}{} is {}", shown, cut, fault)
}

/// Why standard input has ended too soon, after `received` bytes. Only a file's size can show
/// whether another reader has had some of it.
#[cold]
pub(crate) fn early_end_fault(received: u64) -> String {
    #[cfg(test)]
    if crate::tests::CATCH_EXITS.with(std::cell::Cell::get) {
        return CUT_SHORT.into();
    }
    match std::fs::metadata("/dev/stdin").ok().filter(|input| input.is_file()) {
        Some(file) if file.len() > received => READ_PAST.into(),
        None if received == 0 => format!("{}, or {}", CUT_SHORT, READ_PAST),
        _ => CUT_SHORT.into(),
    }
}

/// `start..end`, if it lies in `0..len` and has at least `min_len` positions.
///
/// # Errors
/// Otherwise the cause, for [`or_fail`](crate::Io::or_fail) or
/// [`answer_each`](crate::Io::answer_each).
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
