include!(concat!(env!("OUT_DIR"), "/made.rs"));

pub const IS_PROBED: bool = cfg!(probed);
pub const NAME: &str = env!("CARGO_PKG_NAME");
