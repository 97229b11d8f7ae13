pub const SOURCE: &str = "an optional dependency";
