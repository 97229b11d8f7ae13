//! Buffered output.

use std::fmt::{self, Display, Write as _};
use std::io::{ErrorKind, Write};

use crate::digits::{spell, ROOM};
use crate::failure::quit;
use crate::recognise::as_integer;

const SIZE: usize = 1 << 16;

pub(crate) struct Writer {
    output: Box<dyn Write>,
    buffer: Box<[u8; SIZE]>,
    len: usize,
}

impl Writer {
    pub fn new(output: Box<dyn Write>) -> Self {
        Self { output, buffer: Box::new([0; SIZE]), len: 0 }
    }

    #[cold]
    pub fn flush(&mut self) {
        let len = std::mem::take(&mut self.len);
        match self.output.write_all(&self.buffer[..len]).and_then(|()| self.output.flush()) {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => std::process::exit(0),
            Err(error) => quit(&format!("cannot write the output: {}", error)),
            Ok(()) => {}
        }
    }

    /// The next `size` bytes of the buffer, which is sent first if it has fewer left.
    #[inline(always)]
    fn room(&mut self, size: usize) -> &mut [u8] {
        if self.len > SIZE - size {
            self.flush();
        }
        &mut self.buffer[self.len..][..size]
    }

    #[inline(always)]
    pub fn integer(&mut self, value: i128, after: u8) {
        self.len += spell(value, after, self.room(ROOM));
    }

    /// Writes `value` and `after`. That last byte stays in the buffer.
    #[inline(always)]
    pub fn value(&mut self, value: impl Display, after: u8) {
        if let Some(value) = as_integer(&value) {
            return self.integer(value, after);
        }
        write!(self, "{}", value).unwrap();
        self.byte(after);
    }

    /// Writes a line of `values` with single blanks between them.
    pub fn row(&mut self, values: impl Iterator<Item = impl Display>) {
        let mut is_empty = true;
        for value in values {
            self.value(value, b' ');
            is_empty = false;
        }
        if is_empty {
            self.byte(b' ');
        }
        self.buffer[self.len - 1] = b'\n';
    }

    #[inline]
    fn byte(&mut self, byte: u8) {
        self.room(1)[0] = byte;
        self.len += 1;
    }
}

impl fmt::Write for Writer {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for part in text.as_bytes().chunks(SIZE) {
            self.room(part.len()).copy_from_slice(part);
            self.len += part.len();
        }
        Ok(())
    }
}
