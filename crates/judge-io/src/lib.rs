//! A solver's standard input and output: fast, streaming and checked.
//!
//! [`Io`] is a proconio `Source`, so input is declared with `input!`. Long runs of integers go
//! through [`Io::ints`], which converts many at a time.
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
//! # Several cases
//!
//! | The judge gives | Write |
//! |---|---|
//! | a count first | `input! { from &mut io, cases: Count }`, then `for _ in 0..cases` |
//! | cases until the end | `while io.has_more()` |
//! | a closing 0 | the same with `if n == 0 { break; }`, which also forgives a missing 0 |
//!
//! # Long input
//!
//! | For | Use |
//! |---|---|
//! | integers | [`Io::ints`], [`Io::ints_in`], [`Io::permutation`] |
//! | queries with one answer each | [`Io::answer_each`] |
//! | a grid | [`Io::letters`] |
//! | anything else | [`Io::many`] |
//!
//! # What is accepted
//!
//! UTF-8, or UTF-16 with a byte-order mark. Any Unicode white space separates tokens, as do a
//! byte-order mark and Ctrl-Z. An integer may have a leading `+` or zeros. Input that the solver
//! does not ask for is not looked at.
//!
//! Bad input prints the answers so far, then one line on standard error with the line and the
//! cause, and exits with status 1. That includes proconio's own panics, which need the default
//! `panic = "unwind"` to be reported. If the reader of the output
//! has gone, the program ends quietly with status 0.

mod bulk;
mod decode;
mod failure;
mod int;
mod letters;
mod source;
mod tokens;
#[cfg(target_arch = "x86_64")]
mod vector;
mod writer;

use std::io::{stdin, stdout, Read, Write};

pub use failure::range;
pub use int::Int;
pub use source::{Count, Word};

/// Standard input and output, made by [`stdio`].
///
/// Output is buffered. It is sent before each wait for input, so someone at a terminal sees an
/// answer before typing the next case, and when the `Io` is dropped, which `process::exit` skips.
pub struct Io {
    reader: tokens::Reader,
    batch: bulk::Batch,
    writer: writer::Writer,
}

/// Takes over standard input and output. Call it once: it reads ahead.
pub fn stdio() -> Io {
    failure::catch_proconio_panics();
    Io::new(Box::new(stdin()), Box::new(stdout()))
}

impl Io {
    fn new(input: Box<dyn Read>, output: Box<dyn Write>) -> Self {
        let writer = writer::Writer { output, buffer: Vec::new() };
        Self { reader: tokens::Reader::new(input), batch: bulk::Batch::NEW, writer }
    }
}

#[cfg(test)]
mod tests;
