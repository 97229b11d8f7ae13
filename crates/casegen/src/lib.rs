//! Seeded inputs in named shapes, and the frame of a problem's *kit*: its generator, its brute
//! force and, where several answers are right, its checker.
//!
//! A kit is the file `problems/ID/kit.rs`, built as the Cargo example `ID-kit`:
//!
//! ```no_run
//! use casegen::{shapes, Gen, Kit, Reader, Writer};
//!
//! fn generate(g: &mut Gen, input: &mut Writer) {
//!     let (n, q) = (g.len(1..=500_000), g.len_up_to(1..=500_000));
//!     input.line([n, q]);
//!     input.line(g.array(n, 0..=1_000_000_000));
//!     for _ in 0..q {
//!         let range = g.range(n);
//!         input.line([range.start, range.end]);
//!     }
//! }
//!
//! fn brute_force(input: &mut Reader, answer: &mut Writer) {
//!     let (n, q): (usize, usize) = (input.read(), input.read());
//!     let values: Vec<u32> = input.vec(n);
//!     for _ in 0..q {
//!         let (l, r): (usize, usize) = (input.read(), input.read());
//!         answer.line(values[l..r].iter().min());
//!     }
//! }
//!
//! fn main() {
//!     Kit::new(500_000, generate, brute_force).shapes(shapes::ARRAYS).shapes(shapes::RANGES).run();
//! }
//! ```
//!
//! # The one rule for generators
//!
//! Take every random choice from [`Gen`], and write a valid input for *any* results within the
//! bounds that you passed, whatever the shape. A failing input is shrunk by running the generator
//! again on simpler [`Choices`]: shorter lengths, fewer and smaller values. So it stays valid, and
//! no problem needs a shrinker of its own. Do not draw in a loop until a result suits you: while
//! shrinking, every draw may give the same one.
//!
//! [`Gen`] also works alone, for tests and benchmarks:
//!
//! ```
//! let values: Vec<u32> = casegen::Gen::new("sorted", 7).array(1000, 0..=u32::MAX);
//! assert!(values.is_sorted());
//! ```

mod choices;
mod generator;
mod kit;
pub mod shapes;
mod shrink;
mod text;

pub use choices::Choices;
pub use generator::{Gen, Int, SMALL_SIZE};
pub use kit::{Checker, Kit};
pub use text::{Reader, Writer};

#[cfg(test)]
mod tests;
