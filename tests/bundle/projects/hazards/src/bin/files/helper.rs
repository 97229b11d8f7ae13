// A comment in the second file.
use modern::{self as library, z};

pub fn sum() -> u8 {
    use hazards::own::*;
    library::reexported() + z::f() + ::renamed::VERSION + SHARED
}
