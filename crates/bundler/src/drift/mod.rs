//! Warns of the differences from Cargo's build that no lint finds.

mod code;
mod idle;
mod profile;

pub use self::code::in_code;
pub use self::idle::of_running_code;
pub use self::profile::in_profile;
