//! Which method runs depends on whether the library's type is `Debug`.

struct Probe<T>(T);

trait Shown {
    fn show(&self) -> &'static str {
        "debug"
    }
}

trait Hidden {
    fn show(&self) -> &'static str {
        "opaque"
    }
}

impl<T: std::fmt::Debug> Shown for Probe<T> {}
impl<T> Hidden for &Probe<T> {}

fn main() {
    println!("{} {}", (&Probe(modern::S)).show(), (&Probe(|| ())).show());
}
