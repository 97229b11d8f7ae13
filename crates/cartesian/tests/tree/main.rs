//! The tree and its operations against the definition.

mod building;
mod inputs;
mod reading;
mod variants;
