//! Only an impl within a macro names the type that inference finds.

fn main() {
    let _stamped = e2018::Stamped::default();
}
