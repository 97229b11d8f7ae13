//! The tree and its operations against the definition.

mod building;
mod dynamic;
mod inputs;
mod ranges;
mod reading;
mod variants;
mod vocabulary;
