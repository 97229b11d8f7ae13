//! What separates tokens.

pub(crate) const BYTE_ORDER_MARK: char = '\u{feff}';
pub(crate) const CTRL_Z: u8 = 0x1a;

#[inline]
pub(crate) fn is_blank(byte: u8) -> bool {
    matches!(byte, b'\t'..=b'\r' | b' ' | CTRL_Z)
}

pub(crate) fn is_space(letter: char) -> bool {
    letter.is_whitespace() || letter == BYTE_ORDER_MARK || letter == CTRL_Z as char
}
