//! A solver's standard input and output: fast, streaming and checked.
//!
//! [`Io`] is a proconio `Source`, so input is declared with `input!`, always with
//! `from &mut io`. Long runs of integers are faster still through [`Io::ints`].
//!
//! ```no_run
//! use judge_io::Count;
//! use proconio::input;
//!
//! let mut io = judge_io::stdio();
//! while io.has_more() {
//!     input! { from &mut io, n: Count }
//!     let values: Vec<i64> = io.ints(n);
//!     io.line(values.iter().sum::<i64>());
//! }
//! ```
//!
//! # Versions of proconio
//!
//! | Yours | Turn on |
//! |---|---|
//! | 0.4 | the feature `proconio04` |
//! | 0.5, AtCoder's | nothing |
//! | 0.6, which needs Rust 1.89 | the feature `proconio06` |
//!
//! Without its feature, `input!` says that `Io` is no `Source`. The features add to one another, but
//! [`Io::many`] takes the markers, such as `Usize1`, of one version: 0.6 if that is on, else 0.4 if
//! that is, else 0.5.
//!
//! # Several cases
//!
//! | The judge gives | Write |
//! |---|---|
//! | a count first | `input! { from &mut io, cases: Count }`, then `for _ in 0..cases` |
//! | cases until the end | `while io.has_more()` |
//! | a closing 0 | the same with `if n == 0 { break; }`, which also forgives a missing 0 |
//!
//! # Queries of several kinds
//!
//! Where each kind has its own fields, read them in the arms of one `match`: [`Io::checked_int`],
//! [`Io::checked_int_in`], [`Io::checked_range`] and [`Io::checked_range_from_one`].
//!
//! # Long input
//!
//! | For | Use |
//! |---|---|
//! | integers | [`Io::ints`], [`Io::ints_in`], [`Io::permutation`] |
//! | queries with one answer each | [`Io::answer_each`], [`Io::answer_in_batches`] |
//! | letters, spaced or not | [`Io::grid`], [`Io::letters`] |
//! | text with blanks in it | [`Io::rest_of_line`] |
//! | anything else | [`Io::many`] |
//!
//! # Output
//!
//! | For | Use |
//! |---|---|
//! | one value of any type with `Display` | [`Io::line`] |
//! | several on a line | [`Io::row`] |
//! | a format | `write!(io, ...)`, `writeln!(io, ...)` |
//! | sending it now | [`Io::flush`], which an interactive problem does not need |
//!
//! # What is accepted
//!
//! UTF-8, or UTF-16 with a byte-order mark. Any Unicode white space separates tokens, as do a
//! byte-order mark and Ctrl-Z. An integer may have a leading `+` or zeros. Input that the solver
//! does not ask for is not looked at.
//!
//! Bad input prints the answers so far, then one line on standard error with the line and the
//! cause, and exits with status 1. That includes proconio's own panics, which need the default
//! `panic = "unwind"` to be reported. On a thread that has no `Io`, such a panic prints its cause
//! and unwinds as usual. If the reader of the output has gone, the program ends quietly with
//! status 0.
//!
//! A bundle that would not fit its judge is made with `cfg(cart_terse)`. It reads no UTF-16, and bad
//! input ends it with a shorter error or a plain panic.

mod blanks;
mod checked;
mod decode;
mod digits;
mod failure;
mod from_one;
mod heap;
mod int;
mod io;
mod markers;
mod panics;
mod plain;
mod reader;
mod recognise;
#[cfg(target_arch = "x86_64")]
mod vector;
mod versions;
mod writer;

pub use failure::range;
pub use from_one::range_from_one;
pub use int::Int;
pub use io::{stdio, Io};
pub use markers::{Count, Word};

#[cfg(test)]
mod tests;
