#[derived::unchanged]
fn main() {}
