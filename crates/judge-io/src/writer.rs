//! Buffered output.

use std::fmt::Arguments;
use std::io::{ErrorKind, Write};

use crate::failure::quit;
use crate::{Int, Io};

const FLUSH_SIZE: usize = 1 << 16;

pub(crate) struct Writer {
    pub output: Box<dyn Write>,
    pub buffer: Vec<u8>,
}

impl Writer {
    pub fn flush(&mut self) {
        let sent = self.output.write_all(&self.buffer).and_then(|()| self.output.flush());
        self.buffer.clear();
        match sent {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => std::process::exit(0),
            Err(error) => quit(&format!("cannot write the output: {}", error)),
            Ok(()) => {}
        }
    }

    fn make_room(&mut self) {
        if self.buffer.len() >= FLUSH_SIZE {
            self.flush();
        }
    }

    /// Writes one integer and `after`. This is the scalar twin of `vector::format`.
    fn int(&mut self, value: impl Int, after: u8) {
        let (mut text, mut start) = ([after; 22], 21);
        let mut rest = value.widen().unsigned_abs() as u64;
        while start == 21 || rest != 0 {
            start -= 1;
            text[start] = b'0' + (rest % 10) as u8;
            rest /= 10;
        }
        text[start - 1] = b'-';
        self.buffer.extend_from_slice(&text[start - usize::from(value.widen() < 0)..]);
    }

    /// Writes each of a batch of `values` with `after` behind it, and leaves all in the buffer.
    pub fn ints<T: Int>(&mut self, values: &[T], after: u8) {
        self.make_room();
        for values in values.chunks(64) {
            #[cfg(target_arch = "x86_64")]
            if crate::vector::format(values, after, &mut self.buffer) {
                continue;
            }
            values.iter().for_each(|&value| self.int(value, after));
        }
    }
}

impl Io {
    /// Prints an integer on a line of its own.
    pub fn line(&mut self, value: impl Int) {
        self.writer.make_room();
        self.writer.int(value, b'\n');
    }

    /// Prints integers on one line, with single blanks between them.
    pub fn row<T: Int>(&mut self, values: impl IntoIterator<Item = T>) {
        let (mut values, mut batch, mut is_empty) =
            (values.into_iter().fuse(), [T::from_bits(0); 64], true);
        loop {
            let len = batch.iter_mut().zip(&mut values).map(|(slot, value)| *slot = value).count();
            if len == 0 {
                break;
            }
            self.writer.ints(&batch[..len], b' ');
            is_empty = false;
        }
        if !is_empty {
            self.writer.buffer.pop();
        }
        self.writer.buffer.push(b'\n');
    }

    /// Lets `write!` and `writeln!` print anything else. There is no result to unwrap.
    pub fn write_fmt(&mut self, text: Arguments<'_>) {
        self.writer.make_room();
        self.writer.buffer.write_fmt(text).expect("a Vec takes any write");
    }
}
