//! Types for `input!`.

use std::io::BufRead;

use proconio::source::{Readable, Source};

use crate::panics::refuse;

/// In `input!`, a `usize` that says how many things follow. One of 2³⁰ or more is bad input, and
/// is refused before anything is allocated for it.
pub enum Count {}

impl Readable for Count {
    type Output = usize;

    #[inline]
    fn read<R: BufRead, S: Source<R>>(source: &mut S) -> usize {
        count(u64::read(source))
    }
}

#[inline]
pub(crate) fn count(count: u64) -> usize {
    if count >= 1 << 30 {
        refuse(format!("the count {} is too large", count));
    }
    count as usize
}

/// In `input!`, a token as bytes. One that is not ASCII is bad input, since its bytes are not its
/// letters.
pub enum Word {}

impl Readable for Word {
    type Output = Vec<u8>;

    fn read<R: BufRead, S: Source<R>>(source: &mut S) -> Vec<u8> {
        word(source.next_token_unwrap())
    }
}

pub(crate) fn word(token: &str) -> Vec<u8> {
    if !token.is_ascii() {
        refuse("a word may hold only ASCII characters".into());
    }
    token.into()
}
