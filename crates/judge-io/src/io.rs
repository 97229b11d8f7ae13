//! [`Io`]: a reader and a writer, and what a solver asks of them.

use std::fmt::{self, Arguments, Display};
use std::io::{stdin, stdout, Empty, Read, Write};
use std::ops::RangeInclusive;

use proconio::source::Source;

use crate::failure::{parse_fault, READ_PAST};
use crate::heap::{keep_memory_for, MOST_RESERVED};
use crate::int::Int;
use crate::panics;
use crate::reader::Reader;
use crate::versions::Readable;
use crate::writer::Writer;

/// The most values of a permutation that get a bit before they have come.
#[cfg(not(test))]
const MOST_MARKED: usize = 1 << 25;
#[cfg(test)]
const MOST_MARKED: usize = 64;

/// Standard input and output, made by [`stdio`].
///
/// Output is buffered. It is sent before each wait for input, so someone at a terminal sees an
/// answer before typing the next case, and when the `Io` is dropped, which `process::exit` skips.
pub struct Io {
    reader: Reader,
    writer: Writer,
    /// How many values the heap keeps memory for.
    kept: usize,
}

/// Takes over standard input and output. Call it once: it reads ahead.
pub fn stdio() -> Io {
    #[cfg(not(cart_terse))]
    panics::catch();
    Io::new(Box::new(stdin()), Box::new(stdout()))
}

/// Reading.
impl Io {
    pub(crate) fn new(input: Box<dyn Read>, output: Box<dyn Write>) -> Self {
        Self { reader: Reader::new(input), writer: Writer::new(output), kept: 0 }
    }

    /// Whether another token follows. It waits for input if it must, and takes none.
    #[inline]
    pub fn has_more(&mut self) -> bool {
        self.reader.has_token(&mut self.writer)
    }

    /// Reads `count` integers. Memory grows with what is really there, whatever `count` says.
    pub fn ints<T: Int>(&mut self, count: usize) -> Vec<T> {
        self.ints_unless(count, |_| None)
    }

    /// Reads `count` integers, and refuses one outside `allowed`.
    pub fn ints_in<T: Int>(&mut self, count: usize, allowed: RangeInclusive<T>) -> Vec<T> {
        self.ints_unless(count, |value| outside(value, &allowed))
    }

    /// Reads a permutation of `1..=count`, and refuses a value that is out of range or repeated.
    /// Memory grows as for [`ints`](Self::ints).
    pub fn permutation(&mut self, count: usize) -> Vec<u32> {
        let mut seen = vec![0; count.min(MOST_MARKED) / 32 + 1];
        let values = self.ints_unless(count, |value: u32| {
            outside(value as usize, &(1..=count)).or_else(|| repeated(value, &mut seen))
        });
        // Only now is such a count known to be true.
        if count > MOST_MARKED {
            seen = vec![0; count / 32 + 1];
            if let Some(cause) = values.iter().find_map(|&value| repeated(value, &mut seen)) {
                self.fail(cause);
            }
        }
        values
    }

    /// Reads `count` integers, and refuses the first that `fault` has a cause for.
    #[inline]
    fn ints_unless<T: Int>(
        &mut self,
        count: usize,
        mut fault: impl FnMut(T) -> Option<String>,
    ) -> Vec<T> {
        let mut values = Vec::with_capacity(count.min(MOST_RESERVED));
        while values.len() < count {
            let start = values.len();
            let run = self.reader.peek_ints::<T>(count - start);
            let peeked = run.len();
            values.extend(run.iter().map(|&bits| T::from_bits(bits as u64)));
            if peeked == 0 {
                values.push(self.checked_int());
            }
            for (i, &value) in values[start..].iter().enumerate() {
                if let Some(cause) = fault(value) {
                    self.reader.take_ints(peeked.min(i + 1));
                    self.fail(cause);
                }
            }
            self.reader.take_ints(peeked);
        }
        keep_memory_for(count, &mut self.kept);
        values
    }

    /// Reads `count` queries of `WIDTH` integers each, and prints a line for each answer. An error
    /// from `answer` refuses the input at that query.
    ///
    /// Queries are answered in batches, so that their waits for memory overlap.
    ///
    /// ```no_run
    /// let mut io = judge_io::stdio();
    /// let values = [3, 1, 2];
    /// io.answer_each(10, |[l, r]| Ok(values[judge_io::range(l, r, 3, 0)?].iter().sum::<u32>()));
    /// ```
    pub fn answer_each<A: Int, const WIDTH: usize>(
        &mut self,
        count: usize,
        answer: impl FnMut([usize; WIDTH]) -> Result<A, String>,
    ) {
        self.answer_in_batches(count, answer, <[A]>::to_vec);
    }

    /// [`answer_each`](Self::answer_each) in two steps, for a structure that answers many queries at
    /// once. `check` takes or refuses each query, and `answer` gets those of a batch that were taken.
    pub fn answer_in_batches<Query, A: Int, const WIDTH: usize>(
        &mut self,
        count: usize,
        mut check: impl FnMut([usize; WIDTH]) -> Result<Query, String>,
        mut answer: impl FnMut(&[Query]) -> Vec<A>,
    ) {
        const BATCH: usize = 256;
        assert!(WIDTH != 0, "a query has at least one number");
        let mut batch = Vec::with_capacity(count.min(BATCH));
        let mut left = count;
        while left > 0 {
            let mut run = self.reader.peek_ints::<usize>(left.min(BATCH) * WIDTH);
            let peeked = run.len() / WIDTH;
            let single;
            if peeked == 0 {
                single = [(); WIDTH].map(|()| self.checked_int::<usize>() as i64);
                run = &single;
            }
            batch.clear();
            let outcome = run.chunks_exact(WIDTH).try_for_each(|numbers| -> Result<(), String> {
                let mut query = [0; WIDTH];
                query.iter_mut().zip(numbers).for_each(|(field, &bits)| *field = bits as usize);
                batch.push(check(query)?);
                Ok(())
            });
            answer(&batch).into_iter().for_each(|value| self.writer.integer(value.widen(), b'\n'));
            // A query that was refused is taken too.
            self.reader.take_ints(peeked.min(batch.len() + 1) * WIDTH);
            self.or_fail(outcome);
            left -= batch.len();
        }
    }

    #[inline]
    pub(crate) fn token(&mut self) -> Option<&str> {
        self.reader.take_token(&mut self.writer)
    }

    /// Reads one integer, and refuses a token that is no `T`.
    #[inline]
    pub fn checked_int<T: Int>(&mut self) -> T {
        let cause = match self.token().map(|token| (token.parse(), token)) {
            Some((Ok(value), _)) => return value,
            #[cfg(cart_terse)]
            _ => "expected an integer that fits",
            #[cfg(not(cart_terse))]
            Some((Err(_), token)) => parse_fault(token, std::any::type_name::<T>()),
            #[cfg(not(cart_terse))]
            None => self.reader.fail_at_end(&mut self.writer),
        };
        self.fail(cause)
    }

    /// Reads `count` items of a type that `input!` knows, such as `String` or `Usize1`.
    ///
    /// `[T; count]` in `input!` reserves room for all at once. This grows with what is really there.
    pub fn many<T: Readable>(&mut self, count: usize) -> Vec<T::Output> {
        std::iter::from_fn(|| Some(T::read(self))).take(count).collect()
    }

    /// Reads `count` letters, with or without blanks between them, and refuses one that is not among
    /// the ASCII characters of `allowed`. It may stop inside a token.
    pub fn letters(&mut self, count: usize, allowed: &str) -> Vec<u8> {
        let mut is_allowed = [false; 256];
        allowed.bytes().for_each(|byte| is_allowed[usize::from(byte)] = byte.is_ascii_graphic());
        match self.reader.take_letters(count, &is_allowed, &mut self.writer) {
            Ok(letters) if letters.len() == count => letters,
            Ok(_) => self.reader.fail_at_end(&mut self.writer),
            Err(stray) => self.fail(format!("expected one of {:?}, found {:?}", allowed, stray)),
        }
    }

    /// Reads the [`letters`](Self::letters) of a grid into one vector, row after row, and refuses a
    /// last token that has more.
    pub fn grid(&mut self, rows: usize, columns: usize, allowed: &str) -> Vec<u8> {
        let cells = self.letters(rows.saturating_mul(columns), allowed);
        let has_surplus = !cells.is_empty() && self.reader.is_inside_token(&mut self.writer);
        self.ensure(!has_surplus, "the grid has more letters than cells");
        cells
    }

    /// Reads what is left of the current line, blanks included, and goes on to the next. The line's
    /// end, `\n` or `\r\n`, is left out. `None` if the input has ended.
    ///
    /// Reading a token does not leave its line, even if it is the last there.
    ///
    /// ```no_run
    /// let mut io = judge_io::stdio();
    /// proconio::input! { from &mut io, sentences: usize }
    /// io.rest_of_line();
    /// for _ in 0..sentences {
    ///     let sentence = io.rest_of_line().unwrap_or_default();
    ///     io.row(sentence.split(' ').rev());
    /// }
    /// ```
    pub fn rest_of_line(&mut self) -> Option<String> {
        self.reader.take_line(&mut self.writer)
    }
}

/// Writing.
impl Io {
    /// Prints a value on a line of its own. Integers of up to 64 bits, and references to them, take a
    /// faster way than `Display`.
    #[inline]
    pub fn line(&mut self, value: impl Display) {
        self.writer.value(value, b'\n');
    }

    /// Prints values as [`line`](Self::line) does, on one line with single blanks between them.
    pub fn row<T: Display>(&mut self, values: impl IntoIterator<Item = T>) {
        self.writer.row(values.into_iter());
    }

    /// Lets `write!` and `writeln!` print. There is no result to unwrap.
    pub fn write_fmt(&mut self, text: Arguments<'_>) {
        fmt::Write::write_fmt(&mut self.writer, text).unwrap();
    }

    /// Sends what has been printed, as is needed before `process::exit` or `println!`.
    pub fn flush(&mut self) {
        self.writer.flush();
    }
}

/// Refusing.
impl Io {
    /// Refuses the input: sends the answers so far, names the line of the last token read and the
    /// `cause` on standard error, and exits with status 1.
    #[cold]
    pub fn fail(&mut self, cause: impl Display) -> ! {
        self.reader.fail(&cause, &mut self.writer)
    }

    /// [Refuses](Self::fail) the input with `cause` unless `condition` holds. `format_args!` makes
    /// a cause that costs nothing until it is shown.
    pub fn ensure(&mut self, condition: bool, cause: impl Display) {
        if !condition {
            self.fail(cause);
        }
    }

    /// Unwraps `result`, or [refuses](Self::fail) the input with its error.
    pub fn or_fail<T>(&mut self, result: Result<T, impl Display>) -> T {
        result.unwrap_or_else(|cause| self.fail(cause))
    }
}

// `Source` wants the name of a reader, and makes no use of it.
impl Source<Empty> for Io {
    #[inline]
    fn next_token(&mut self) -> Option<&str> {
        self.token()
    }

    fn is_empty(&mut self) -> bool {
        !self.has_more()
    }
}

impl Drop for Io {
    fn drop(&mut self) {
        #[cfg(not(cart_terse))]
        match panics::release() {
            // If the `Io` has no token left either, the input really is too short.
            Some(READ_PAST) if self.token().is_none() => self.reader.fail_at_end(&mut self.writer),
            Some(cause) => self.fail(cause),
            None => {}
        }
        self.writer.flush();
    }
}

/// Marks `value` if `seen` has a bit for it, and objects if it was marked before.
#[inline]
fn repeated(value: u32, seen: &mut [u32]) -> Option<String> {
    let (word, bit) = (seen.get_mut(value as usize / 32)?, 1 << (value % 32));
    *word ^= bit;
    (*word & bit == 0).then(|| format!("{} appears twice in a permutation", value))
}

#[inline]
fn outside<T: Ord + Display>(value: T, allowed: &RangeInclusive<T>) -> Option<String> {
    let is_outside = value < *allowed.start() || value > *allowed.end();
    is_outside
        .then(|| format!("{} is not between {} and {}", value, allowed.start(), allowed.end()))
}
