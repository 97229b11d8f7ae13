//! Splits the input into tokens, one at a time. This is the scalar twin of `vector::scan`.

use std::io::{empty, BufReader, Cursor, ErrorKind, Read};
use std::mem::replace;
use std::ops::Range;

use crate::decode::Utf16;
use crate::Io;

/// Unused bytes before the data, so that 16 bytes can be loaded back from any token's end.
pub(crate) const MARGIN: usize = 16;

pub(crate) struct Reader {
    input: Box<dyn Read>,
    is_encoding_known: bool,
    is_at_end: bool,
    pub buffer: Vec<u8>,
    /// The part of `buffer` that was read and not yet consumed.
    pub unread: Range<usize>,
    /// The line that `unread` starts on.
    pub line: usize,
    /// The last token, which errors refer to, and its line.
    pub token: Range<usize>,
    pub token_line: usize,
}

pub(crate) fn is_blank(byte: u8) -> bool {
    matches!(byte, b'\t'..=b'\r' | b' ' | 0x1a)
}

impl Reader {
    pub fn new(input: Box<dyn Read>) -> Self {
        Self {
            input,
            is_encoding_known: false,
            is_at_end: false,
            buffer: vec![0; MARGIN + (1 << 16)],
            unread: MARGIN..MARGIN,
            line: 1,
            token: 0..0,
            token_line: 1,
        }
    }

    /// Reads more after the unread bytes, and grows the buffer if one token nearly fills it.
    fn read_more(&mut self) -> std::io::Result<()> {
        if self.unread.start > MARGIN {
            self.buffer.copy_within(self.unread.clone(), MARGIN);
            self.unread = MARGIN..MARGIN + self.unread.len();
        }
        if self.buffer.len() < self.unread.end + 4 {
            self.buffer.resize(2 * self.buffer.len(), 0);
        }
        let count = self.input.read(&mut self.buffer[self.unread.end..])?;
        self.unread.end += count;
        self.is_at_end = count == 0;
        if !self.is_encoding_known {
            let head = &self.buffer[self.unread.clone()];
            self.is_encoding_known = !matches!(head, [0xfe | 0xff]);
            if let [0xff, 0xfe, ..] | [0xfe, 0xff, ..] = head {
                let rest = replace(&mut self.input, Box::new(empty()));
                let input = BufReader::new(Cursor::new(head.to_vec()).chain(rest));
                self.input = Box::new(Utf16 { input, is_big_endian: head[0] == 0xfe });
                self.unread.end = MARGIN;
            }
        }
        Ok(())
    }
}

impl Io {
    /// Whether another token follows. It waits for input if it must.
    pub fn has_more(&mut self) -> bool {
        self.peek() != 0
    }

    /// Consumes the next token, which is valid UTF-8.
    pub(crate) fn token(&mut self) -> Option<&str> {
        let len = self.peek();
        let reader = &mut self.reader;
        reader.token = reader.unread.start..reader.unread.start + len;
        reader.unread.start += len;
        if len == 0 {
            return None;
        }
        reader.token_line = reader.line;
        std::str::from_utf8(&reader.buffer[reader.token.clone()]).ok()
    }

    /// Moves to the start of the next token and returns its length, or 0 at the end of the input.
    pub(crate) fn peek(&mut self) -> usize {
        let mut len = 0;
        loop {
            let Reader { buffer, unread, line, is_at_end, .. } = &mut self.reader;
            while len == 0 && unread.start < unread.end && is_blank(buffer[unread.start]) {
                *line += usize::from(buffer[unread.start] == b'\n');
                unread.start += 1;
            }
            let rest = &mut buffer[unread.clone()];
            // Finding a UTF-16 mark takes back what was read.
            len = len.min(rest.len());
            len += rest[len..].iter().take_while(|&&byte| byte > b' ').count();
            if len == rest.len() && !*is_at_end {
                self.writer.flush();
                match self.reader.read_more() {
                    Err(error) if error.kind() != ErrorKind::Interrupted => self.fail(error),
                    _ => continue,
                }
            }
            let ends_well = rest.get(len).map_or(true, |&byte| is_blank(byte));
            if ends_well && rest[..len].is_ascii() {
                return len;
            }
            match blank_out_spaces(&mut rest[..len]).filter(|_| ends_well) {
                Some(false) => return len,
                Some(true) => len = 0,
                None => {
                    self.reader.token_line = self.reader.line;
                    self.fail("not text: save it as UTF-8, or UTF-16 with a BOM")
                }
            }
        }
    }
}

/// Overwrites wide spaces with plain ones, and tells whether there were any. `None` if not UTF-8.
#[cold]
fn blank_out_spaces(bytes: &mut [u8]) -> Option<bool> {
    let text = std::str::from_utf8(bytes).ok()?.to_owned();
    let spaces = text.match_indices(|letter: char| letter.is_whitespace() || letter == '\u{feff}');
    Some(spaces.map(|(at, space)| bytes[at..at + space.len()].fill(b' ')).count() != 0)
}
