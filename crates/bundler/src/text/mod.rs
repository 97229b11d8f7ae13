//! Source text as tokens with byte offsets, and edits to it.
//!
//! The bundler edits text and never prints a syntax tree, so code keeps the line breaks that its
//! authors chose, in macros too, and literals stay byte for byte what they were.

mod edits;
mod imports;
pub mod layout;
mod locals;
mod offsets;
pub mod panics;
mod tokens;

pub use edits::Edits;
pub use tokens::{TokenKind, Tokens};
