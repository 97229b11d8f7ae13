pub const PLACE: &str = include_str!("place.txt");
