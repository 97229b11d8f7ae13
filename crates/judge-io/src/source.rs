//! The link to proconio.

use std::io::{BufRead, Empty};

use proconio::source::{Readable, Source};

use crate::failure::BadInput;
use crate::Io;

// `Source` wants the name of a reader, and makes no use of it.
impl Source<Empty> for Io {
    fn next_token(&mut self) -> Option<&str> {
        self.token()
    }

    fn is_empty(&mut self) -> bool {
        !self.has_more()
    }
}

/// In `input!`, a `usize` that says how many things follow. One of 2³⁰ or more is bad input, and
/// is refused before anything is allocated for it.
pub enum Count {}

impl Readable for Count {
    type Output = usize;

    fn read<R: BufRead, S: Source<R>>(source: &mut S) -> usize {
        let count = u64::read(source);
        if count >= 1 << 30 {
            std::panic::panic_any(BadInput(format!("the count {} is too large", count)));
        }
        count as usize
    }
}

/// In `input!`, a token as bytes. One that is not ASCII is bad input, since its bytes are not its
/// letters.
pub enum Word {}

impl Readable for Word {
    type Output = Vec<u8>;

    fn read<R: BufRead, S: Source<R>>(source: &mut S) -> Vec<u8> {
        let word = source.next_token_unwrap();
        if !word.is_ascii() {
            std::panic::panic_any(BadInput("a word may hold only ASCII characters".into()));
        }
        word.into()
    }
}

impl Io {
    /// Reads `count` items of a type that `input!` knows, such as `String` or `Usize1`.
    ///
    /// `[T; count]` in `input!` reserves room for all at once. This grows with what is really there.
    pub fn many<T: Readable>(&mut self, count: usize) -> Vec<T::Output> {
        std::iter::from_fn(|| Some(T::read(self))).take(count).collect()
    }
}
