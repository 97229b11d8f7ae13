pub const PLACE: &str = "p/q.rs";
