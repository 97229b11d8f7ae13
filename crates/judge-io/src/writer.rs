//! Buffered output.

use std::fmt::{Arguments, Display};
use std::io::{ErrorKind, Write};

#[cfg(target_arch = "x86_64")]
use crate::digits::{as_integer, Digits};
use crate::failure::quit;

const FLUSH_SIZE: usize = 1 << 16;

pub(crate) struct Writer {
    output: Box<dyn Write>,
    buffer: Vec<u8>,
    #[cfg(target_arch = "x86_64")]
    digits: Digits,
}

impl Writer {
    pub fn new(output: Box<dyn Write>) -> Self {
        Self {
            output,
            buffer: Vec::new(),
            #[cfg(target_arch = "x86_64")]
            digits: Digits::new(),
        }
    }

    #[cold]
    pub fn flush(&mut self) {
        let sent = self.output.write_all(&self.buffer).and_then(|()| self.output.flush());
        self.buffer.clear();
        match sent {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => std::process::exit(0),
            Err(error) => quit(&format!("cannot write the output: {}", error)),
            Ok(()) => {}
        }
    }

    #[inline]
    fn make_room(&mut self) {
        if self.buffer.len() >= FLUSH_SIZE {
            self.flush();
        }
    }

    pub fn text(&mut self, text: Arguments<'_>) {
        self.make_room();
        self.buffer.write_fmt(text).expect("a Vec takes any write");
    }

    /// Writes `value` and `after`, and leaves both in the buffer.
    #[inline(always)]
    pub fn value(&mut self, value: impl Display, after: u8) {
        #[cfg(target_arch = "x86_64")]
        if let Some(value) = as_integer(&value) {
            self.make_room();
            return self.digits.append(value, after, &mut self.buffer);
        }
        self.text(format_args!("{}", value));
        self.buffer.push(after);
    }

    /// Writes a line of `values` with single blanks between them.
    pub fn row(&mut self, values: impl Iterator<Item = impl Display>) {
        let mut is_empty = true;
        for value in values {
            self.value(value, b' ');
            is_empty = false;
        }
        if !is_empty {
            self.buffer.pop();
        }
        self.make_room();
        self.buffer.push(b'\n');
    }
}
