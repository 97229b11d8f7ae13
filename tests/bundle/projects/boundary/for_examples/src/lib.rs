pub const SOURCE: &str = "a development dependency";
