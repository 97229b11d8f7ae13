//! Buffered output.

use std::fmt::Arguments;
use std::io::{ErrorKind, Write};

use crate::failure::quit;
use crate::{Int, Io};

const FLUSH_SIZE: usize = 1 << 16;

pub(crate) struct Writer {
    output: Box<dyn Write>,
    buffer: Vec<u8>,
}

impl Writer {
    pub fn new(output: Box<dyn Write>) -> Self {
        Self { output, buffer: Vec::new() }
    }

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

    /// Writes each of a batch of `values` with `after` behind it, and leaves the last in the buffer.
    pub fn ints<T: Int>(&mut self, values: &[T], after: u8) {
        self.make_room();
        for value in values {
            if value.widen() < 0 {
                self.buffer.push(b'-');
            }
            push_number(&mut self.buffer, value.widen().unsigned_abs() as u64);
            self.buffer.push(after);
        }
    }
}

fn push_number(buffer: &mut Vec<u8>, number: u64) {
    let digits = eight_digits(number % 100_000_000);
    let mut zeros = (digits | 1 << 56).trailing_zeros() / 8;
    if number >= 100_000_000 {
        push_number(buffer, number / 100_000_000);
        zeros = 0;
    }
    buffer.extend_from_slice(&((digits | 0x3030_3030_3030_3030) >> (8 * zeros)).to_le_bytes());
    buffer.truncate(buffer.len() - zeros as usize);
}

/// The digits of a number below 10⁸, a byte each, the first in the lowest byte.
#[inline]
fn eight_digits(number: u64) -> u64 {
    let fours = (number / 10_000) | ((number % 10_000) << 32);
    let high = ((fours * 10_486) >> 20) & 0x7f_0000_007f;
    let twos = high | ((fours - 100 * high) << 16);
    let high = ((twos * 103) >> 10) & 0x000f_000f_000f_000f;
    high | ((twos - 10 * high) << 8)
}

impl Io {
    /// Prints an integer on a line of its own.
    pub fn line(&mut self, value: impl Int) {
        self.writer.ints(&[value], b'\n');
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
