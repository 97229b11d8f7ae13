//! Reads UTF-16 as UTF-8 when a byte-order mark announces it.

use std::io::{BufRead, Read, Result};

/// Turns the UTF-16 of `input` into UTF-8, a line at a time so that a terminal is not kept waiting.
pub(crate) struct Utf16<R> {
    pub input: R,
    pub is_big_endian: bool,
}

impl<R: BufRead> Read for Utf16<R> {
    /// Needs room for at least 4 bytes.
    fn read(&mut self, out: &mut [u8]) -> Result<usize> {
        let is_big_endian = self.is_big_endian;
        let mut failure = None;
        let mut bytes =
            (&mut self.input).bytes().map(|byte| byte.map_err(|error| failure = Some(error)).ok());
        let units = std::iter::from_fn(|| {
            // Half a unit at the end becomes a character that no number contains.
            let unit = u16::from_le_bytes([bytes.next()??, bytes.next().unwrap_or(Some(0xfd))?]);
            Some(if is_big_endian { unit.swap_bytes() } else { unit })
        });
        let mut len = 0;
        for decoded in char::decode_utf16(units) {
            let letter = decoded.unwrap_or('\u{fffd}');
            len += letter.encode_utf8(&mut out[len..]).len();
            if letter == '\n' || len + 4 > out.len() {
                break;
            }
        }
        failure.map_or(Ok(len), Err)
    }
}
