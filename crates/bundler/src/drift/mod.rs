//! Warns of the differences from Cargo's build that no lint finds.

mod code;
mod profile;

pub use self::code::in_code;
pub use self::profile::in_profile;
