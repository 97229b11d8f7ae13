//! Runs of single letters, such as a grid's cells.

use crate::failure::CUT_SHORT;
use crate::tokens::is_blank;
use crate::Io;

impl Io {
    /// Reads `count` letters, with or without blanks between them, and refuses one that is not among
    /// the ASCII characters of `allowed`.
    pub fn letters(&mut self, count: usize, allowed: &str) -> Vec<u8> {
        let mut is_allowed = [false; 256];
        allowed.bytes().for_each(|byte| is_allowed[usize::from(byte)] = byte.is_ascii_graphic());
        let mut letters = Vec::new();
        while letters.len() < count {
            let reader = &mut self.reader;
            match reader.buffer[reader.unread.clone()].first() {
                Some(&byte) if is_allowed[usize::from(byte)] => {
                    letters.push(byte);
                    reader.token_line = reader.line;
                }
                Some(&byte) if is_blank(byte) => reader.line += usize::from(byte == b'\n'),
                _ => {
                    self.reach_letter(&is_allowed, allowed);
                    continue;
                }
            }
            reader.unread.start += 1;
        }
        letters
    }

    /// Gets past a wide space or the end of the buffer to an allowed letter, or refuses the input.
    #[cold]
    fn reach_letter(&mut self, is_allowed: &[bool; 256], allowed: &str) {
        if self.peek() == 0 {
            self.fail(CUT_SHORT);
        }
        if !is_allowed[usize::from(self.reader.buffer[self.reader.unread.start])] {
            let stray = self.token().and_then(|token| token.chars().next()).unwrap_or_default();
            self.fail(format!("expected one of {:?}, found {:?}", allowed, stray));
        }
    }
}
