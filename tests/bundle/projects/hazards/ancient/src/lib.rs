mod shapes {
    pub fn sides() -> u8 {
        4
    }
}

pub mod drawing {
    use shapes::sides;

    pub fn corners() -> String {
        let count: &ToString = &::shapes::sides();
        match sides() {
            0...9 => count.to_string(),
            _ => String::new(),
        }
    }
}
