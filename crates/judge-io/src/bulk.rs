//! Runs of integers, read a batch at a time.

use std::fmt::Display;
use std::ops::RangeInclusive;

use crate::failure::CUT_SHORT;
use crate::{Int, Io};

/// The most numbers in a batch. It keeps a batch and its text in the first-level cache.
pub(crate) const BATCH: usize = 512;
/// A scan runs past its limit by up to a block's tokens and an unrolled loop's.
const ROOM: usize = BATCH + 64;

/// Numbers that were read together.
pub(crate) struct Batch {
    pub values: [u64; ROOM],
    /// Offsets in the reader's buffer: where the scan began, then each token's end.
    pub ends: [u32; ROOM],
    /// How many to scan for next time. It shrinks where scans stop early, so little work is lost.
    limit: usize,
    /// The largest block that `keep_freed_memory` has freed.
    kept: usize,
}

impl Batch {
    pub const NEW: Self = Self { values: [0; ROOM], ends: [0; ROOM], limit: BATCH, kept: 0 };
}

fn count_line_breaks(bytes: &[u8]) -> usize {
    bytes.iter().filter(|&&byte| byte == b'\n').count()
}

impl Io {
    /// Reads `count` integers. Memory grows with what is really there, whatever `count` says.
    pub fn ints<T: Int>(&mut self, count: usize) -> Vec<T> {
        self.read_ints(count, |_, _| {})
    }

    /// Reads `count` integers, and refuses one outside `allowed`.
    pub fn ints_in<T: Int>(&mut self, count: usize, allowed: RangeInclusive<T>) -> Vec<T> {
        self.ints_unless(count, |value| outside(value, &allowed))
    }

    /// Reads a permutation of `1..=count`, and refuses a value that is out of range or repeated.
    pub fn permutation(&mut self, count: usize) -> Vec<u32> {
        // Zeroed pages cost nothing until they are used.
        let mut seen = vec![0u32; count.min(u32::MAX as usize) / 32 + 1];
        self.ints_unless(count, |value: u32| {
            outside(value as usize, &(1..=count)).or_else(|| {
                let (word, bit) = (&mut seen[value as usize / 32], 1 << (value % 32));
                *word ^= bit;
                (*word & bit == 0).then(|| format!("{} appears twice in a permutation", value))
            })
        })
    }

    /// Reads `count` queries of `WIDTH` integers each, and prints a line for each answer. An error
    /// from `answer` refuses the input at that query.
    ///
    /// Queries are answered in batches, so that their waits for memory overlap.
    ///
    /// ```no_run
    /// let (mut io, values) = (judge_io::stdio(), [3, 1, 2]);
    /// io.answer_each(10, |[l, r]| Ok(values[judge_io::range(l, r, 3, 0)?].iter().sum::<u32>()));
    /// ```
    pub fn answer_each<A: Int, const WIDTH: usize>(
        &mut self,
        count: usize,
        mut answer: impl FnMut([usize; WIDTH]) -> Result<A, String>,
    ) {
        assert!((1..=BATCH).contains(&WIDTH), "a query has 1 to {} numbers", BATCH);
        let mut answers = [A::from_bits(0); BATCH];
        let mut left = count;
        while left > 0 {
            let len = self.read_batch::<usize>(left, WIDTH);
            let (mut done, mut fault) = (0, None);
            for (slot, numbers) in
                answers.iter_mut().zip(self.batch.values[..len].chunks_exact(WIDTH))
            {
                let mut query = [0; WIDTH];
                query.iter_mut().zip(numbers).for_each(|(field, &bits)| *field = bits as usize);
                match answer(query) {
                    Ok(value) => *slot = value,
                    Err(cause) => {
                        fault = Some(cause);
                        break;
                    }
                }
                done += 1;
            }
            self.writer.ints(&answers[..done], b'\n');
            if let Some(cause) = fault {
                self.fail_in_batch((done + 1) * WIDTH, len, cause);
            }
            left -= done;
        }
    }

    /// Reads `count` integers, and refuses the first that `fault` has a cause for.
    fn ints_unless<T: Int>(
        &mut self,
        count: usize,
        mut fault: impl FnMut(T) -> Option<String>,
    ) -> Vec<T> {
        self.read_ints(count, |io, batch| {
            for (i, &value) in batch.iter().enumerate() {
                if let Some(cause) = fault(value) {
                    io.fail_in_batch(i + 1, batch.len(), cause);
                }
            }
        })
    }

    fn read_ints<T: Int>(&mut self, count: usize, mut check: impl FnMut(&mut Io, &[T])) -> Vec<T> {
        let mut values = Vec::with_capacity(count.min(1 << 20));
        while values.len() < count {
            let (start, len) = (values.len(), self.read_batch::<T>(count - values.len(), 1));
            values.extend(self.batch.values[..len].iter().map(|&bits| T::from_bits(bits)));
            check(self, &values[start..]);
        }
        self.keep_freed_memory(count.min(1 << 20) * 30);
        values
    }

    /// Once glibc has seen a block of up to 32 MB freed, it keeps twice that for reuse. Otherwise it
    /// returns each case's memory to the system, and page faults cost as much as solving the case.
    fn keep_freed_memory(&mut self, bytes: usize) {
        if bytes > self.batch.kept {
            self.batch.kept = bytes;
            // The block is never touched. Formatting its address keeps it from being optimised away.
            let block = Vec::<u8>::with_capacity(bytes);
            drop(format!("{:p}", block.as_ptr()));
        }
    }

    /// Reads 1 to `rows` rows of `width` integers into the batch, and returns how many integers.
    fn read_batch<T: Int>(&mut self, rows: usize, width: usize) -> usize {
        let (reader, batch) = (&mut self.reader, &mut self.batch);
        let limit = rows.min(batch.limit / width) * width;
        #[cfg(target_arch = "x86_64")]
        let (found, scanned, line_breaks) = crate::vector::scan(reader, batch, limit, T::LARGEST);
        #[cfg(not(target_arch = "x86_64"))]
        let (found, scanned, line_breaks) = (0, 0, 0);
        let len = limit.min(found) / width * width;
        batch.limit = if len == limit { batch.limit * 2 } else { len * 2 }.clamp(8, BATCH);
        if len != 0 {
            reader.unread.start = batch.ends[len] as usize;
            reader.line +=
                line_breaks - count_line_breaks(&reader.buffer[reader.unread.start..scanned]);
            reader.token_line = reader.line;
            return len;
        }
        for i in 0..width {
            self.batch.values[i] = match self.token().map(str::parse::<T>) {
                Some(Ok(value)) => value.widen() as u64,
                Some(Err(_)) => self.fail_to_parse(std::any::type_name::<T>()),
                None => self.fail(CUT_SHORT),
            };
        }
        width
    }

    /// Refuses the input at the line of the `nth` (from 1) of the batch's `len` integers.
    fn fail_in_batch(&mut self, nth: usize, len: usize, cause: String) -> ! {
        if nth < len {
            let after = self.batch.ends[nth] as usize..self.reader.unread.start;
            self.reader.token_line -= count_line_breaks(&self.reader.buffer[after]);
        }
        self.fail(cause)
    }
}

#[inline]
fn outside<T: Ord + Display>(value: T, allowed: &RangeInclusive<T>) -> Option<String> {
    let is_outside = value < *allowed.start() || value > *allowed.end();
    is_outside
        .then(|| format!("{} is not between {} and {}", value, allowed.start(), allowed.end()))
}
