//! Splits the input into tokens, and knows which line it has reached.

use std::fmt::Display;
use std::io::{empty, BufReader, Cursor, ErrorKind, Read};
use std::ops::Range;
use std::str::from_utf8;

use crate::blanks::{is_blank, is_space, BYTE_ORDER_MARK, CTRL_Z};
use crate::decode::Utf16;
use crate::failure::{early_end_fault, quit, NOT_TEXT};
use crate::heap::MOST_RESERVED;
use crate::int::Int;
use crate::plain::Run;
#[cfg(target_arch = "x86_64")]
use crate::vector::Index;
use crate::writer::Writer;

const READ_SIZE: usize = 1 << 16;
const LONGEST_CHAR: usize = 4;

/// The methods that may wait for input, or refuse it, first flush the writer that is `tied` to it.
pub(crate) struct Reader {
    input: Box<dyn Read>,
    /// How many bytes have come, or `u64::MAX` if they were recoded.
    #[cfg(not(cart_terse))]
    received: u64,
    is_at_end: bool,
    buffer: Vec<u8>,
    /// The part of `buffer` that has come and was not taken. It starts right after the last thing
    /// taken, whose last byte stays in `buffer`. So lines need counting only for an error.
    unread: Range<usize>,
    /// All that is unread before this place is known to be blank, and is not scanned again.
    blanks_end: usize,
    /// The line that `buffer` starts on.
    #[cfg(not(cart_terse))]
    first_line: usize,
    /// The integers that were last peeked at without the index.
    run: Run,
    /// The first of the unread tokens.
    #[cfg(target_arch = "x86_64")]
    index: Index,
}

impl Reader {
    pub fn new(input: Box<dyn Read>) -> Self {
        Self {
            input,
            #[cfg(not(cart_terse))]
            received: 0,
            is_at_end: false,
            buffer: vec![0; READ_SIZE],
            unread: 1..1,
            blanks_end: 0,
            #[cfg(not(cart_terse))]
            first_line: 1,
            run: Run::EMPTY,
            #[cfg(target_arch = "x86_64")]
            index: Index::EMPTY,
        }
    }

    /// Refuses the input at the line of the last thing taken.
    #[cold]
    pub fn fail(&self, cause: &dyn Display, tied: &mut Writer) -> ! {
        tied.flush();
        #[cfg(not(cart_terse))]
        let cause = format!("line {}: {}", self.line(), cause);
        quit(&cause.to_string())
    }

    #[cfg(not(cart_terse))]
    fn line(&self) -> usize {
        self.first_line + count_line_breaks(&self.buffer[..self.unread.start - 1])
    }

    /// Refuses the input for ending too soon.
    pub fn fail_at_end(&self, tied: &mut Writer) -> ! {
        #[cfg(cart_terse)]
        let cause = "the input ends too soon";
        #[cfg(not(cart_terse))]
        let cause = early_end_fault(self.received);
        self.fail(&cause, tied)
    }

    #[inline]
    pub fn has_token(&mut self, tied: &mut Writer) -> bool {
        #[cfg(target_arch = "x86_64")]
        if self.index.has_token() {
            return true;
        }
        self.token_start(tied) < self.unread.len()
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
        let start = self.token_start(tied);
        let end = self.run_end(start, false, tied);
        if start == end {
            return None;
        }
        let token = self.unread.start + start..self.unread.start + end;
        self.unread.start = token.end;
        from_utf8(&self.buffer[token]).ok()
    }

    /// The values of up to `most` of the next tokens, as far as they have come and are plainly a `T`.
    #[inline]
    pub fn peek_ints<T: Int>(&mut self, most: usize) -> &[i64] {
        #[cfg(target_arch = "x86_64")]
        if self.has_indexed_token() {
            return self.index.values::<T>(most);
        }
        self.run.read::<T>(&self.buffer[..self.unread.end], self.unread.start, most)
    }

    /// Takes the first `count` of what `peek_ints` gave.
    #[inline]
    pub fn take_ints(&mut self, count: usize) {
        self.unread.start = match count {
            0 => return,
            #[cfg(target_arch = "x86_64")]
            _ if self.index.has_token() => self.index.skip(count),
            _ => self.run.ends[count - 1],
        };
    }

    /// Takes letters until there are `count` or the input ends. The error is one that is not allowed.
    pub fn take_letters(
        &mut self,
        count: usize,
        is_allowed: &[bool; 256],
        tied: &mut Writer,
    ) -> Result<Vec<u8>, char> {
        let mut letters = Vec::with_capacity(count.min(MOST_RESERVED));
        while letters.len() < count {
            let skipped = self.token_start(tied);
            let first = match self.letter_at(skipped, tied) {
                Some(letter) => letter,
                None => break,
            };
            let start = self.unread.start + skipped;
            let mut taken = start + 1;
            if !is_allowed[usize::from(self.buffer[start])] {
                self.take_up_to(taken);
                return Err(first);
            }
            for (&byte, end) in self.buffer[start..self.unread.end].iter().zip(taken..) {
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
    pub fn is_inside_token(&mut self, tied: &mut Writer) -> bool {
        self.letter_at(0, tied).map_or(false, |letter| letter.is_ascii_graphic())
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

    // The next three take nothing. They count from the start of `unread`, which `read_more` moves.

    /// Where the next token starts, or the input ends.
    fn token_start(&mut self, tied: &mut Writer) -> usize {
        let start = self.run_end(self.blanks_end.saturating_sub(self.unread.start), true, tied);
        self.blanks_end = self.unread.start + start;
        start
    }

    /// Where the run from `at` ends: one of blanks, or one of a token's letters.
    #[inline(always)]
    fn run_end(&mut self, mut at: usize, of_blanks: bool, tied: &mut Writer) -> usize {
        // As signed bytes, only ASCII is above the space.
        let is_plain = |byte: u8, blank| if blank { is_blank(byte) } else { byte as i8 > 32 };
        loop {
            let rest = &self.buffer[self.unread.start + at..self.unread.end];
            let plain = rest.iter().take_while(|&&byte| is_plain(byte, of_blanks)).count();
            at += plain;
            if rest.get(plain).map_or(false, |&byte| is_plain(byte, !of_blanks)) {
                return at;
            }
            match self.letter_at(at, tied) {
                Some(letter) if is_space(letter) == of_blanks => at += letter.len_utf8(),
                _ => return at,
            }
        }
    }

    /// Waits for the character at `at`, and refuses what is not text.
    fn letter_at(&mut self, at: usize, tied: &mut Writer) -> Option<char> {
        loop {
            let rest = &self.buffer[self.unread.start + at..self.unread.end];
            let width = rest.first().map_or(1, |byte| byte.leading_ones().max(1) as usize);
            if rest.len() < width && !self.is_at_end {
                self.read_more(tied);
                continue;
            }
            let letter = rest.get(..width).and_then(|bytes| from_utf8(bytes).ok()?.chars().next());
            if rest.is_empty() || letter.map_or(false, |letter| letter > ' ' || is_space(letter)) {
                return letter;
            }
            self.unread.start += at + 1;
            self.fail(&NOT_TEXT, tied)
        }
    }

    /// Drops what was taken and waits for more. The buffer grows if what is unread nearly fills it.
    fn read_more(&mut self, tied: &mut Writer) {
        tied.flush();
        #[cfg(target_arch = "x86_64")]
        self.index.clear();
        self.blanks_end = 0;
        let dropped = self.unread.start - 1;
        if dropped != 0 {
            #[cfg(not(cart_terse))]
            {
                self.first_line += count_line_breaks(&self.buffer[..dropped]);
            }
            self.buffer.copy_within(dropped..self.unread.end, 0);
            self.unread = 1..self.unread.end - dropped;
        }
        if self.buffer.len() < self.unread.end + LONGEST_CHAR {
            self.buffer.resize(2 * self.buffer.len(), 0);
        }
        match self.input.read(&mut self.buffer[self.unread.end..]) {
            Ok(count) => {
                self.unread.end += count;
                self.is_at_end = count == 0;
                #[cfg(not(cart_terse))]
                self.receive(count, tied);
            }
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => self.fail(&error, tied),
        }
    }

    /// Counts the bytes that have just come, and starts again as UTF-16 if the first two say so.
    #[cfg(not(cart_terse))]
    fn receive(&mut self, count: usize, tied: &mut Writer) {
        let is_start = self.received < 2;
        self.received = self.received.saturating_add(count as u64);
        let head = &self.buffer[self.unread.clone()];
        if is_start && matches!(head, [0xff, 0xfe, ..] | [0xfe, 0xff, ..]) {
            let rest = std::mem::replace(&mut self.input, Box::new(empty()));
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

fn count_line_breaks(bytes: &[u8]) -> usize {
    // The sum of a part fits in a byte, which lets the compiler add many bytes at once.
    let count = |part: &[u8]| part.iter().fold(0, |sum, &byte| sum + u8::from(byte == b'\n'));
    bytes.chunks(7 * 32).map(count).map(usize::from).sum()
}
