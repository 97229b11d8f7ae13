//! `cart list`, `test`, `stress`, `gen` and `new`, as a user runs them.

mod comparing;
mod layouts;
mod limits;
mod listening;
mod problems;
mod stressing;
mod support;
