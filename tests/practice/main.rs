//! `cart list`, `test`, `stress`, `gen` and `new`, as a user runs them, and the check of a bundle.

mod checking;
mod comparing;
mod competing;
mod course;
mod evidence;
mod helpers;
mod layouts;
mod limits;
mod listening;
mod own_project;
mod problems;
mod stressing;
mod support;
