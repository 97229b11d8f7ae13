use super::{Apple as Fruit, BASE};

pub fn answer() -> String {
    format!("{BASE} {}", Fruit)
}
