//! Splits the input into tokens, and knows which line it has reached.
#![cfg_attr(not(target_arch = "x86_64"), allow(unused_variables))] // There is no index.

use std::fmt::Display;
use std::io::{empty, BufReader, Cursor, ErrorKind, Read};
use std::mem::replace;
use std::ops::Range;
use std::str::from_utf8;

use crate::decode::Utf16;
use crate::failure::{early_end_fault, quit, NOT_TEXT};
use crate::int::Int;
#[cfg(target_arch = "x86_64")]
use crate::vector::Index;
use crate::writer::Writer;

const READ_SIZE: usize = 1 << 16;
const LONGEST_CHAR: usize = 4;
const BYTE_ORDER_MARK: char = '\u{feff}';
const CTRL_Z: u8 = 0x1a;

/// The methods that may wait for input, or refuse it, first flush the writer that is `tied` to it.
pub(crate) struct Reader {
    input: Box<dyn Read>,
    /// How many bytes have come, or `u64::MAX` if they were recoded.
    received: u64,
    is_at_end: bool,
    buffer: Vec<u8>,
    /// The part of `buffer` that has come and was not taken. It starts right after the last thing
    /// taken, whose last byte stays in `buffer`. So lines need counting only for an error.
    unread: Range<usize>,
    /// The line that `buffer` starts on.
    first_line: usize,
    /// The first of the unread tokens.
    #[cfg(target_arch = "x86_64")]
    index: Index,
}

impl Reader {
    pub fn new(input: Box<dyn Read>) -> Self {
        Self {
            input,
            received: 0,
            is_at_end: false,
            buffer: vec![0; READ_SIZE],
            unread: 1..1,
            first_line: 1,
            #[cfg(target_arch = "x86_64")]
            index: Index::EMPTY,
        }
    }

    /// Refuses the input at the line of the last thing taken.
    #[cold]
    pub fn fail(&self, cause: &dyn Display, tied: &mut Writer) -> ! {
        tied.flush();
        let line = self.first_line + count_line_breaks(&self.buffer[..self.unread.start - 1]);
        quit(&format!("line {}: {}", line, cause))
    }

    /// Refuses the input for ending too soon.
    pub fn fail_at_end(&self, tied: &mut Writer) -> ! {
        self.fail(&early_end_fault(self.received), tied)
    }

    #[inline]
    pub fn has_token(&mut self, tied: &mut Writer) -> bool {
        #[cfg(target_arch = "x86_64")]
        if self.has_indexed_token() {
            return true;
        }
        !self.find_token(tied).is_empty()
    }

    /// It is kept this small so that it is inlined all the way into `input!`.
    #[inline]
    pub fn take_token(&mut self, tied: &mut Writer) -> Option<&str> {
        #[cfg(target_arch = "x86_64")]
        if self.index.has_token() {
            return Some(self.take_indexed_token());
        }
        self.seek_and_take_token(tied)
    }

    #[inline(never)]
    fn seek_and_take_token(&mut self, tied: &mut Writer) -> Option<&str> {
        #[cfg(target_arch = "x86_64")]
        if self.has_indexed_token() {
            return Some(self.take_indexed_token());
        }
        let token = Some(self.find_token(tied)).filter(|token| !token.is_empty())?;
        self.unread.start = token.end;
        from_utf8(&self.buffer[token]).ok()
    }

    /// The values of up to `most` of the next tokens, as far as the index has them as a `T`.
    #[inline]
    pub fn peek_ints<T: Int>(&mut self, most: usize) -> &[i64] {
        #[cfg(target_arch = "x86_64")]
        if self.has_indexed_token() {
            let is_signed = T::from_bits(u64::MAX).widen() < 0;
            return self.index.values(most, T::LARGEST, is_signed);
        }
        &[]
    }

    /// Takes the first `count` of what `peek_ints` gave.
    #[inline]
    pub fn take_ints(&mut self, count: usize) {
        #[cfg(target_arch = "x86_64")]
        if count != 0 {
            self.unread.start = self.index.skip(count);
        }
    }

    /// Takes letters until there are `count` or the input ends. The error is one that is not allowed.
    pub fn take_letters(
        &mut self,
        count: usize,
        is_allowed: &[bool; 256],
        tied: &mut Writer,
    ) -> Result<Vec<u8>, char> {
        let mut letters = Vec::new();
        while letters.len() < count {
            let token = self.find_token(tied);
            if token.is_empty() {
                break;
            }
            let mut taken = token.start + 1;
            if !is_allowed[usize::from(self.buffer[token.start])] {
                self.take_up_to(taken);
                let text = String::from_utf8_lossy(&self.buffer[token]);
                return Err(text.chars().next().unwrap_or_default());
            }
            for (&byte, end) in self.buffer[token.start..self.unread.end].iter().zip(taken..) {
                if letters.len() < count && is_allowed[usize::from(byte)] {
                    letters.push(byte);
                    taken = end;
                } else if !is_blank(byte) {
                    break;
                }
            }
            self.take_up_to(taken);
        }
        Ok(letters)
    }

    /// Whether the token that was last taken from goes on in plain ASCII.
    pub fn is_inside_token(&self) -> bool {
        self.buffer[self.unread.clone()].first().map_or(false, u8::is_ascii_graphic)
    }

    /// Takes all up to the next line break, and that too. `None` if there is nothing left.
    pub fn take_line(&mut self, tied: &mut Writer) -> Option<String> {
        let mut len = 0;
        let has_break = loop {
            let unseen = &self.buffer[self.unread.start + len..self.unread.end];
            len += unseen.iter().take_while(|&&byte| byte != b'\n').count();
            if len < self.unread.len() || self.is_at_end {
                break len < self.unread.len();
            }
            self.read_more(tied);
        };
        let start = self.unread.start;
        self.take_up_to(start + len + usize::from(has_break));
        let is_text = |text: &&str| text.bytes().all(|byte| byte > b' ' || is_blank(byte));
        let text = from_utf8(&self.buffer[start..start + len]).ok().filter(is_text);
        let text = text.unwrap_or_else(|| self.fail(&NOT_TEXT, tied));
        let text = text.trim_start_matches(BYTE_ORDER_MARK);
        let text = text.trim_end_matches(&['\r', CTRL_Z as char][..]);
        (has_break || !text.is_empty()).then(|| text.to_owned())
    }

    fn take_up_to(&mut self, place: usize) {
        self.unread.start = place;
        #[cfg(target_arch = "x86_64")]
        self.index.skip_to(place);
    }

    /// Where the next token is in `buffer`: nowhere at the end of the input. It takes nothing.
    fn find_token(&mut self, tied: &mut Writer) -> Range<usize> {
        // Counted from the start of `unread`, which `read_more` moves.
        let mut token = 0..0;
        loop {
            let unread = &self.buffer[self.unread.clone()];
            if token.is_empty() {
                token.end += unread[token.end..].iter().take_while(|&&byte| is_blank(byte)).count();
                token.start = token.end;
            }
            // As signed bytes, only ASCII is above the space.
            token.end += unread[token.end..].iter().take_while(|&&byte| byte as i8 > 32).count();
            let rest = &unread[token.end..];
            let width = match rest.first() {
                Some(&byte) if is_blank(byte) => break,
                None if self.is_at_end => break,
                first => first.map_or(1, |byte| byte.leading_ones().max(1) as usize),
            };
            if rest.len() < width && !self.is_at_end {
                self.read_more(tied);
                continue;
            }
            match rest.get(..width).and_then(|bytes| from_utf8(bytes).ok()?.chars().next()) {
                Some(letter) if letter.is_whitespace() || letter == BYTE_ORDER_MARK => {
                    if !token.is_empty() {
                        break;
                    }
                    token = token.end + width..token.end + width;
                }
                Some(letter) if !letter.is_ascii() => token.end += width,
                _ => {
                    self.unread.start += token.end + 1;
                    self.fail(&NOT_TEXT, tied)
                }
            }
        }
        self.unread.start + token.start..self.unread.start + token.end
    }

    /// Drops what was taken and waits for more. The buffer grows if what is unread nearly fills it.
    fn read_more(&mut self, tied: &mut Writer) {
        tied.flush();
        #[cfg(target_arch = "x86_64")]
        self.index.clear();
        let dropped = self.unread.start - 1;
        if dropped != 0 {
            self.first_line += count_line_breaks(&self.buffer[..dropped]);
            self.buffer.copy_within(dropped..self.unread.end, 0);
            self.unread = 1..self.unread.end - dropped;
        }
        if self.buffer.len() < self.unread.end + LONGEST_CHAR {
            self.buffer.resize(2 * self.buffer.len(), 0);
        }
        let is_start = self.received < 2;
        match self.input.read(&mut self.buffer[self.unread.end..]) {
            Ok(count) => {
                self.unread.end += count;
                self.received = self.received.saturating_add(count as u64);
                self.is_at_end = count == 0;
            }
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => self.fail(&error, tied),
        }
        let head = &self.buffer[self.unread.clone()];
        if is_start && matches!(head, [0xff, 0xfe, ..] | [0xfe, 0xff, ..]) {
            let rest = replace(&mut self.input, Box::new(empty()));
            let input = BufReader::new(Cursor::new(head.to_vec()).chain(rest));
            self.input = Box::new(Utf16 { input, is_big_endian: head[0] == 0xfe });
            self.unread.end = self.unread.start;
            self.received = u64::MAX;
            self.read_more(tied);
        }
    }
}

#[cfg(target_arch = "x86_64")]
impl Reader {
    #[inline]
    fn has_indexed_token(&mut self) -> bool {
        if !self.index.has_token() {
            self.index.refill(&self.buffer[self.unread.clone()], self.unread.start);
        }
        self.index.has_token()
    }

    #[inline]
    fn take_indexed_token(&mut self) -> &str {
        let (token, end) = self.index.take_token();
        self.unread.start = end;
        token
    }
}

fn is_blank(byte: u8) -> bool {
    matches!(byte, b'\t'..=b'\r' | b' ' | CTRL_Z)
}

fn count_line_breaks(bytes: &[u8]) -> usize {
    // The sum of a part fits in a byte, which lets the compiler add many bytes at once.
    let count = |part: &[u8]| part.iter().fold(0, |sum, &byte| sum + u8::from(byte == b'\n'));
    bytes.chunks(7 * 32).map(count).map(usize::from).sum()
}
