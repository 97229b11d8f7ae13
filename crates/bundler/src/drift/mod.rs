//! Warns of the differences from Cargo's build that the lints of editions miss.

mod code;
mod idle;
mod profile;
mod version;

pub use self::code::in_code;
pub use self::idle::of_running_code;
pub use self::profile::in_profile;
pub use self::version::too_new;
